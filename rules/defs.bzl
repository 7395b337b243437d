"""The rules of rules_trellis. docs/bazel-rules.md is their reference."""

load("//rules/private:compile.bzl", _ng_module = "ng_module", _ts_library = "ts_library")
load("//rules/private:compliance_tests.bzl", _compliance_tests = "compliance_tests")
load("//rules/private:doc_examples.bzl", _doc_examples = "doc_examples")
load("//rules/private:jasmine_node_test.bzl", _jasmine_node_test = "jasmine_node_test")
load("//rules/private:ng_application.bzl", _ng_application = "ng_application_macro")
load("//rules/private:ng_devserver.bzl", _ng_devserver = "ng_devserver")
load("//rules/private:ng_package.bzl", _ng_package = "ng_package")
load("//rules/private:ng_test.bzl", _ng_test = "ng_test")
load("//rules/private:node_toolchain.bzl", _node_toolchain = "node_toolchain")
load("//rules/private:sass.bzl", _sass_library = "sass_library")
load("//rules/private:ts_config.bzl", _ts_config = "ts_config")

compliance_tests = _compliance_tests
doc_examples = _doc_examples
jasmine_node_test = _jasmine_node_test
ng_application = _ng_application
ng_devserver = _ng_devserver
ng_module = _ng_module
ng_package = _ng_package
ng_test = _ng_test
node_toolchain = _node_toolchain
sass_library = _sass_library
ts_config = _ts_config
ts_library = _ts_library
