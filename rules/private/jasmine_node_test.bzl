"""Runs Jasmine specs on Node."""

load(":checks.bzl", "check_groups")
load(":coverage.bzl", "counted_code", "counting", "instrumented_files")
load(":launcher.bzl", "add_runfiles", "add_workspace", "launch")
load(":node_tool.bzl", "new_arguments", "tool_attribute")
load(":node_toolchain.bzl", "NODE_TOOLCHAIN")
load(":providers.bzl", "CodeInfo", "merge_code")
load(":specs.bzl", "compiled_specs")
load(":test_rule.bzl", "TEST_ATTRIBUTES", "environment_of", "runfiles_of")

def _jasmine_node_test_impl(ctx):
    code = merge_code(ctx.attr.deps, user = ctx.label)
    specs = ctx.files.srcs + compiled_specs(ctx.attr.deps)
    if not specs:
        fail("There are no specs. List them in `srcs`, or add to `deps` a target that compiles a *.spec.ts file.")
    counted = counted_code(ctx)
    data = runfiles_of(ctx, ctx.attr.data)
    arguments = new_arguments(ctx)
    files = depset(transitive = [
        add_runfiles(arguments, "spec", depset(specs)),
        add_runfiles(arguments, "instrumented", counted.scripts),
        add_runfiles(arguments, "counters", counted.counters),
        add_workspace(arguments, code, depset(ctx.files.srcs, transitive = [data.files])),
    ])
    launcher = launch(ctx, ctx.file._runner, arguments, files, runfiles = data, env = environment_of(ctx))
    return [launcher, instrumented_files(ctx)] + check_groups(code)

jasmine_node_test = rule(
    implementation = _jasmine_node_test_impl,
    doc = "Runs Jasmine specs on Node, with sharding, `--test_filter`, JUnit XML and coverage.",
    test = True,
    toolchains = [NODE_TOOLCHAIN],
    attrs = dict(
        TEST_ATTRIBUTES,
        deps = attr.label_list(providers = [CodeInfo], aspects = [counting], doc = "Libraries and npm packages. The specs that they compile are run."),
        srcs = attr.label_list(allow_files = [".js", ".mjs", ".cjs", ".ts", ".mts"], doc = "Specs that Node runs as they are."),
        _runner = tool_attribute("jasmine_runner"),
    ),
)
