"""What a WORKSPACE file calls. With Bzlmod, use extensions.bzl."""

load("//rules/private:npm_repository.bzl", _npm_packages = "npm_packages")
load("//rules/private:offline.bzl", _offline_bazel_4 = "offline_bazel_4")
load("//rules/private:tools_repository.bzl", "tools_repository")

npm_packages = _npm_packages
offline_bazel_4 = _offline_bazel_4

# buildifier: disable=unnamed-macro
def trellis_setup():
    """Fetches the compiler's own npm packages and registers the default Node toolchain."""
    tools_repository()
    native.register_toolchains("@rules_trellis//rules:default_node_toolchain")
