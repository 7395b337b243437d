"""Builds an npm package in the Angular Package Format."""

load(":checks.bzl", "check_groups")
load(":node_tool.bzl", "new_arguments", "run_tool", "tool_attribute")
load(":node_toolchain.bzl", "NODE_TOOLCHAIN")
load(":places.bzl", "package_place")
load(":providers.bzl", "CodeInfo", "merge_code")

_MODE = str(Label("//rules:compilation_mode"))

def _partial_impl(_settings, _attr):
    return {_MODE: "partial"}

_partial = transition(implementation = _partial_impl, inputs = [], outputs = [_MODE])

def _ng_package_impl(ctx):
    code = merge_code(ctx.attr.entry_points)
    directory = ctx.actions.declare_directory(ctx.label.name)
    files = depset(transitive = [code.scripts, code.typings])
    arguments = new_arguments(ctx)
    arguments.add(directory.path, format = "--out=%s")
    arguments.add(ctx.file.package_json, format = "--package-json=%s")
    arguments.add(package_place(ctx), format = "--directory=%s")
    arguments.add_all([str(target.label) for target in ctx.attr.entry_points], format_each = "--entry=%s")
    arguments.add_all(ctx.files.files, format_each = "--file=%s")
    arguments.add_all(files, format_each = "--input=%s")
    arguments.add_all(code.manifests, format_each = "--manifest=%s")
    run_tool(
        ctx,
        ctx.file._packager,
        arguments,
        inputs = depset([ctx.file.package_json] + ctx.files.files, transitive = [files, code.manifests]),
        outputs = [directory],
        mnemonic = "TrellisPackage",
        progress_message = "Packaging %s" % ctx.label,
    )
    return [DefaultInfo(files = depset([directory]), runfiles = ctx.runfiles([directory]))] + check_groups(code)

ng_package = rule(
    implementation = _ng_package_impl,
    doc = "A directory for `npm publish`: partial FESM bundles, typings and `exports`.",
    toolchains = [NODE_TOOLCHAIN],
    attrs = {
        "entry_points": attr.label_list(
            providers = [CodeInfo],
            cfg = _partial,
            mandatory = True,
            allow_empty = False,
            doc = "Targets with an `index.ts`, whose `package_name` is the package's name or starts with it.",
        ),
        "files": attr.label_list(allow_files = True, doc = "Files of this Bazel package to copy, such as a README or Sass."),
        "package_json": attr.label(allow_single_file = [".json"], mandatory = True),
        "_allowlist_function_transition": attr.label(default = "@bazel_tools//tools/allowlists/function_transition_allowlist"),
        "_packager": tool_attribute("packager"),
    },
)
