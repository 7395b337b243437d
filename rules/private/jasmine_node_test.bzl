"""Runs Jasmine specs on Node."""

load(":launcher.bzl", "launch", "runfiles_path")
load(":node_tool.bzl", "new_arguments", "tool_attribute")
load(":node_toolchain.bzl", "NODE_TOOLCHAIN")
load(":providers.bzl", "CodeInfo", "merge_code")

def _package_directory(package):
    return package.directory

def is_spec(file):
    stem, _, extension = file.basename.rpartition(".")
    return extension in ["js", "mjs", "cjs"] and stem.endswith((".spec", "_spec", ".test", "_test"))

def add_workspace(arguments, code, files):
    """Names what tools/runfiles.ts lays out as a workspace.

    Args:
      arguments: The Args to add to.
      code: A CodeInfo.
      files: Depset of further files.

    Returns:
      The depset of the runfiles that this needs.
    """
    own = depset(transitive = [files, code.scripts])
    arguments.add_all(own, map_each = runfiles_path, format_each = "--file=%s", expand_directories = False)
    arguments.add_all(code.aliases, map_each = runfiles_path, format_each = "--aliases=%s")
    arguments.add_all(code.packages, map_each = _package_directory, format_each = "--package=%s")
    return depset(transitive = [own, code.aliases, code.npm_files])

def _jasmine_node_test_impl(ctx):
    code = merge_code(ctx.attr.deps)
    specs = ctx.files.srcs + [file for dep in ctx.attr.deps for file in dep[CodeInfo].own_scripts if is_spec(file)]
    if not specs:
        fail("There are no specs. List them in `srcs`, or add to `deps` a target that compiles a *.spec.ts file.")
    arguments = new_arguments(ctx)
    arguments.add_all(specs, map_each = runfiles_path, format_each = "--spec=%s")
    data = [target[DefaultInfo].default_runfiles.files for target in ctx.attr.data]
    files = add_workspace(arguments, code, depset(ctx.files.srcs + ctx.files.data, transitive = data))
    return [launch(ctx, ctx.file._runner, arguments, files)]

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
