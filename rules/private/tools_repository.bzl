"""The npm packages that the rules themselves run on, apart from those of the user, and the worker."""

load(":npm_repository.bzl", "npm_packages")
load(":worker_repository.bzl", "worker_repository")

def tools_repository(name = "rules_trellis_npm"):
    npm_packages(name = name, package_lock = Label("//:package-lock.json"))
    worker_repository(name = "rules_trellis_worker")
