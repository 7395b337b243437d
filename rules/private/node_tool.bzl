"""The programs behind the rules. Each is one directory: a bundle, and the packages left out of it."""

load(":node_toolchain.bzl", "NODE_TOOLCHAIN", "node_of")
load(":providers.bzl", "CodeInfo")

# This function came with Bazel 6.2, by when actions took a `toolchain`.
_IS_MODERN = hasattr(native, "module_name")

# Automatic execution groups must be told which toolchain an action's executable is from.
_FROM_TOOLCHAIN = {"toolchain": NODE_TOOLCHAIN} if _IS_MODERN else {}

# The compiler's packages that load binaries.
COMPILER_PACKAGES = ["oxc-parser", "oxc-transform", "typescript"]

def new_arguments(ctx):
    """Arguments that travel in a file, one `--flag=value` a line."""
    return ctx.actions.args().use_param_file("@%s", use_always = True).set_param_file_format("multiline")

def tool_attribute(name):
    return attr.label(default = Label("//rules/private:" + name), allow_single_file = True, cfg = "exec")

def run_script(ctx, path, arguments, **kwargs):
    """Runs a script in an action, with Node as a declared input."""
    ctx.actions.run(executable = node_of(ctx), arguments = [path, arguments], **dict(kwargs, **_FROM_TOOLCHAIN))

def run_tool(ctx, tool, arguments, **kwargs):
    """Runs a node_tool in an action."""
    run_script(ctx, tool.path + "/main.js", arguments, tools = [tool], **kwargs)

def _esbuild_directory(file):
    return file.dirname if file.path.endswith("/node_modules/esbuild/package.json") else None

def _node_tool_impl(ctx):
    directory = ctx.actions.declare_directory(ctx.label.name)
    arguments = new_arguments(ctx)
    arguments.add(directory.path, format = "--out=%s")
    arguments.add(ctx.file.entry_point, format = "--entry=%s")
    arguments.add_all(ctx.files._esbuild, map_each = _esbuild_directory, format_each = "--esbuild=%s")
    arguments.add_all(ctx.files.copied, format_each = "--copy=%s")
    ctx.actions.run(
        executable = node_of(ctx),
        arguments = ["--no-warnings", ctx.file._builder.path, arguments],
        inputs = depset(
            [ctx.file._builder, ctx.file._manifest, ctx.file.entry_point] + ctx.files.srcs,
            transitive = [each[DefaultInfo].files for each in ctx.attr.deps + ctx.attr.copied + [ctx.attr._esbuild]],
        ),
        outputs = [directory],
        mnemonic = "TrellisTool",
        progress_message = "Building the tool %s" % ctx.label,
        **_FROM_TOOLCHAIN
    )
    return [DefaultInfo(files = depset([directory]))]

_node_tool = rule(
    implementation = _node_tool_impl,
    toolchains = [NODE_TOOLCHAIN],
    attrs = {
        "copied": attr.label_list(providers = [CodeInfo]),
        "deps": attr.label_list(providers = [CodeInfo]),
        "entry_point": attr.label(mandatory = True, allow_single_file = True),
        "srcs": attr.label_list(allow_files = True),
        "_builder": attr.label(default = Label("//rules/private:programs/build-tool.ts"), allow_single_file = True),
        "_esbuild": attr.label(default = Label("@rules_trellis_npm//esbuild")),
        # Its `type` decides how esbuild imports CommonJS.
        "_manifest": attr.label(default = Label("//:package.json"), allow_single_file = True),
    },
)

def node_tool(name, entry_point, bundled = [], copied = []):
    """Declares a tool.

    Args:
      name: The directory's name.
      entry_point: A TypeScript file.
      bundled: The names of the npm packages to bundle, beyond the compiler's.
      copied: The names of those that load files of their own, such as binaries.
    """
    _node_tool(
        name = name,
        srcs = [":sources"],
        entry_point = entry_point,
        copied = ["@rules_trellis_npm//" + package for package in copied],
        deps = ["@rules_trellis_npm//" + package for package in bundled + [":dependencies"]],
    )
