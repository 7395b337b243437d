"""sass_library, and the action that runs Sass and PostCSS on a target's styles."""

load(":node_tool.bzl", "new_arguments", "run_tool")
load(":places.bzl", "join", "package_place")
load(":providers.bzl", "CodeInfo", "merge_code")

def is_sass(file):
    return file.extension in ["scss", "sass"]

def sheets_of(deps):
    return [dep[CodeInfo].sheets for dep in deps if CodeInfo in dep and dep[CodeInfo].sheets]

def plain_files_of(deps):
    """The CSS, images and fonts of the `sass_library` targets among some `deps`."""
    return [file for file in depset(transitive = sheets_of(deps)).to_list() if not is_sass(file)]

POSTCSS_ATTRIBUTE = attr.label(
    allow_files = True,
    doc = "A `.postcssrc.json`, `postcss.config.json` or `tailwind.config.js`, with the files that it reads. Its plugins go in `deps`.",
)

def compiles_inline_styles(ctx):
    return hasattr(ctx.attr, "inline_style_language") and (ctx.attr.inline_style_language != "css" or bool(ctx.files.postcss_config))

def compile_sass(ctx, files, code):
    """Runs Sass and PostCSS on each sheet but the partials of Sass, whose names start with an underscore.

    Args:
      ctx: The context of a rule with a `_sass` tool. The sheets may use the libraries in its `deps`.
      files: Files of any kind.
      code: A CodeInfo, whose npm packages the sheets may use, and in whose files Tailwind looks for classes.

    Returns:
      A list of at most one directory, which holds `x.css` at the place of `x.scss` or of `x.css`.
    """
    postcss = getattr(ctx.files, "postcss_config", [])
    entries = [file for file in files if is_sass(file) and not file.basename.startswith("_") or postcss and file.extension == "css"]
    inline = [file for file in ctx.files.srcs if file.extension in ["ts", "tsx", "mts", "cts"]] if compiles_inline_styles(ctx) else []
    if not entries and not inline:
        return []
    directory = ctx.actions.declare_directory(ctx.label.name + ".sass.trellis-places")
    if postcss:
        own = files + postcss + getattr(ctx.files, "index_html", [])
        below = [code.npm_files, code.sources, code.assets]
    else:
        own = [file for file in files if is_sass(file) or file.extension == "css"]
        below = [code.layouts, code.store] + [package.styles for package in code.packages.to_list()]
    inputs = depset(own + inline, transitive = sheets_of(ctx.attr.deps) + below)
    arguments = new_arguments(ctx)
    arguments.add(directory.path, format = "--out=%s")
    arguments.add_all(entries, format_each = "--entry=%s")
    arguments.add_all(postcss, format_each = "--postcss=%s")
    arguments.add_all(inline, format_each = "--inline=%s")
    arguments.add(getattr(ctx.attr, "inline_style_language", "css"), format = "--inline-language=%s")
    arguments.add_all(code.include_paths, format_each = "--include=%s")
    arguments.add_all(inputs, format_each = "--input=%s")
    run_tool(
        ctx,
        ctx.file._sass,
        arguments,
        inputs = inputs,
        outputs = [directory],
        mnemonic = "TrellisSass",
        progress_message = "Compiling the styles of %s" % ctx.label,
    )
    return [directory]

def _sass_library_impl(ctx):
    sheets = depset(ctx.files.srcs, transitive = sheets_of(ctx.attr.deps))
    folders = depset([join(package_place(ctx), path) for path in ctx.attr.include_paths])
    return [merge_code(ctx.attr.deps, user = ctx.label, sheets = sheets, include_paths = [folders]), DefaultInfo(files = sheets)]

sass_library = rule(
    implementation = _sass_library_impl,
    doc = "Style sheets for others to `@use`, with all that they use themselves. It goes in `deps`.",
    provides = [CodeInfo],
    attrs = {
        "deps": attr.label_list(providers = [CodeInfo], doc = "The `sass_library` targets and npm packages that `srcs` use."),
        "include_paths": attr.string_list(doc = "Folders of this package from which dependents can `@use` its sheets by name."),
        "srcs": attr.label_list(allow_files = True, doc = "Sass and CSS, with the images and fonts that they refer to."),
    },
)
