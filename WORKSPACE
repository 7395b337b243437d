workspace(name = "rules_trellis")

load("//rules:repositories.bzl", "npm_packages", "offline_bazel_4", "trellis_setup")

offline_bazel_4()

trellis_setup()

npm_packages(
    name = "npm",
    package_lock = "//:package-lock.json",
)
