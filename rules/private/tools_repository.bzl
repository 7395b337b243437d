"""The npm packages that the rules themselves run on, apart from those of the user."""

load(":npm_repository.bzl", "npm_packages")

def tools_repository(name = "rules_trellis_npm"):
    npm_packages(name = name, package_lock = Label("//:package-lock.json"))
