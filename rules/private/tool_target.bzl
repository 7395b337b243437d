"""Tests and `bazel run` targets that are a tool over some files, for the macros to build on."""

load(":launcher.bzl", "add_workspace", "launch")
load(":node_tool.bzl", "new_arguments")
load(":node_toolchain.bzl", "NODE_TOOLCHAIN")
load(":places.bzl", "place_of")
load(":providers.bzl", "CodeInfo", "merge_code")
load(":test_rule.bzl", "TEST_ATTRIBUTES", "environment_of", "runfiles_of")

def _launch_tool(ctx, data, env):
    arguments = new_arguments(ctx)
    arguments.add_all(ctx.attr.flags)
    arguments.add_all(ctx.files.pages, map_each = place_of, format_each = "--page=%s")
    own = depset(ctx.files.srcs + ctx.files.pages, transitive = [data.files])
    files = add_workspace(arguments, merge_code(ctx.attr.deps, user = ctx.label), own)
    return [launch(ctx, ctx.file.tool, arguments, files, runfiles = data, env = env)]

def _tool_test_impl(ctx):
    return _launch_tool(ctx, runfiles_of(ctx, ctx.attr.data), environment_of(ctx))

def _tool_binary_impl(ctx):
    return _launch_tool(ctx, ctx.runfiles(), {})

_ATTRIBUTES = {
    "deps": attr.label_list(providers = [CodeInfo]),
    "flags": attr.string_list(),
    "pages": attr.label_list(allow_files = [".md"]),
    "srcs": attr.label_list(allow_files = True),
    "tool": attr.label(allow_single_file = True, cfg = "exec"),
}

tool_test = rule(implementation = _tool_test_impl, test = True, toolchains = [NODE_TOOLCHAIN], attrs = dict(_ATTRIBUTES, **TEST_ATTRIBUTES))

tool_binary = rule(implementation = _tool_binary_impl, executable = True, toolchains = [NODE_TOOLCHAIN], attrs = _ATTRIBUTES)

def update_label(name):
    return "//%s:%s.update" % (native.package_name(), name)
