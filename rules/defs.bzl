"""The rules of rules_trellis. docs/bazel-rules.md is their reference."""

load("//rules/private:jasmine_node_test.bzl", _jasmine_node_test = "jasmine_node_test")
load("//rules/private:node_toolchain.bzl", _node_toolchain = "node_toolchain")

jasmine_node_test = _jasmine_node_test
node_toolchain = _node_toolchain
