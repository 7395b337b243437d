"""Runs Jasmine specs on Node."""

load(":checks.bzl", "check_groups")
load(":launcher.bzl", "add_workspace", "launch", "runfiles_path")
load(":node_tool.bzl", "new_arguments", "tool_attribute")
load(":node_toolchain.bzl", "NODE_TOOLCHAIN")
load(":providers.bzl", "CodeInfo", "merge_code")

def _is_spec(file):
    stem, _, extension = file.basename.rpartition(".")
    return extension in ["js", "mjs", "cjs"] and stem.endswith((".spec", "_spec", ".test", "_test"))

def compiled_specs(deps):
    return [file for dep in deps for file in dep[CodeInfo].own_scripts if _is_spec(file)]

def _jasmine_node_test_impl(ctx):
    code = merge_code(ctx.attr.deps)
    specs = ctx.files.srcs + compiled_specs(ctx.attr.deps)
    if not specs:
        fail("There are no specs. List them in `srcs`, or add to `deps` a target that compiles a *.spec.ts file.")
    arguments = new_arguments(ctx)
    arguments.add_all(specs, map_each = runfiles_path, format_each = "--spec=%s")
    data = [target[DefaultInfo].default_runfiles.files for target in ctx.attr.data]
    files = add_workspace(arguments, code, depset(ctx.files.srcs + ctx.files.data, transitive = data))
    return [launch(ctx, ctx.file._runner, arguments, files)] + check_groups(code)

jasmine_node_test = rule(
    implementation = _jasmine_node_test_impl,
    doc = "Runs Jasmine specs on Node, with sharding, `--test_filter` and JUnit XML.",
    test = True,
    toolchains = [NODE_TOOLCHAIN],
    attrs = {
        "data": attr.label_list(allow_files = True, doc = "Files that the specs read or import."),
        "deps": attr.label_list(providers = [CodeInfo], doc = "Libraries and npm packages. The specs that they compile are run."),
        "srcs": attr.label_list(allow_files = [".js", ".mjs", ".cjs", ".ts", ".mts"], doc = "Specs that Node runs as they are."),
        "_runner": tool_attribute("jasmine_runner"),
    },
)
