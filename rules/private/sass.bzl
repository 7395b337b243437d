"""Compiles the Sass among a target's assets."""

load(":node_tool.bzl", "new_arguments", "run_tool")

def is_sass(file):
    return file.extension in ["scss", "sass"]

def compile_sass(ctx, files, code):
    """Compiles each Sass file but the partials, whose names start with an underscore.

    Args:
      ctx: The context of a rule with a `_sass` tool.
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
        transitive = [package.styles for package in code.packages.to_list()],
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
