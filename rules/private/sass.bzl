"""sass_library, and the action that compiles the Sass among a target's assets."""

load(":node_tool.bzl", "new_arguments", "run_tool")
load(":providers.bzl", "CodeInfo", "merge_code")

def is_sass(file):
    return file.extension in ["scss", "sass"]

def _sheets_of(deps):
    return [dep[CodeInfo].sheets for dep in deps if CodeInfo in dep and dep[CodeInfo].sheets]

def compile_sass(ctx, files, code):
    """Compiles each Sass file but the partials, whose names start with an underscore.

    Args:
      ctx: The context of a rule with a `_sass` tool. The sheets may use the libraries in its `deps`.
      files: Files of any kind.
      code: A CodeInfo, whose npm packages the Sass files may use.

    Returns:
      A list of at most one directory, which holds `x.css` at the place of `x.scss`.
    """
    entries = [file for file in files if is_sass(file) and not file.basename.startswith("_")]
    if not entries:
        return []
    directory = ctx.actions.declare_directory(ctx.label.name + ".sass.trellis-places")
    inputs = depset(
        [file for file in files if is_sass(file) or file.extension == "css"],
        transitive = _sheets_of(ctx.attr.deps) + [code.layouts, code.store] + [package.styles for package in code.packages.to_list()],
    )
    arguments = new_arguments(ctx)
    arguments.add(directory.path, format = "--out=%s")
    arguments.add_all(entries, format_each = "--entry=%s")
    arguments.add_all(inputs, format_each = "--input=%s")
    run_tool(
        ctx,
        ctx.file._sass,
        arguments,
        inputs = inputs,
        outputs = [directory],
        mnemonic = "TrellisSass",
        progress_message = "Compiling the Sass of %s" % ctx.label,
    )
    return [directory]

def _sass_library_impl(ctx):
    sheets = depset(ctx.files.srcs, transitive = _sheets_of(ctx.attr.deps))
    return [merge_code(ctx.attr.deps, user = ctx.label, sheets = sheets), DefaultInfo(files = sheets)]

sass_library = rule(
    implementation = _sass_library_impl,
    doc = "Style sheets for others to `@use`, with all that they use themselves. It goes in `deps`.",
    provides = [CodeInfo],
    attrs = {
        "deps": attr.label_list(providers = [CodeInfo], doc = "The `sass_library` targets and npm packages that `srcs` use."),
        "srcs": attr.label_list(allow_files = True, doc = "Sass and CSS, with the images and fonts that they refer to."),
    },
)
