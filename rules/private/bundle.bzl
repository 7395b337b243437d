"""What the actions that bundle scripts are given. programs/stage.ts lays it out."""

load(":node_tool.bzl", "tool_attribute")
load(":places.bzl", "package_place")
load(":sass.bzl", "POSTCSS_ATTRIBUTE", "compile_sass", "plain_files_of")

# Code that builds into an application must load in its tests, so both rules take these.
BUNDLING_ATTRIBUTES = {
    "define": attr.string_dict(doc = "Global names, and the JavaScript that replaces each."),
    "external": attr.string_list(doc = "Imports and URLs to leave as they are written. Each may have one `*`."),
    "loader": attr.string_dict(doc = "What an import of a file with some extension gives: `text`, `binary`, `file`, `dataurl`, `base64` or `empty`."),
    "polyfills": attr.string_list(doc = "Modules to import first, such as `zone.js`."),
    "postcss_config": POSTCSS_ATTRIBUTE,
    "styles": attr.label_list(allow_files = True, doc = "Global CSS and Sass, in order, and the files that they refer to."),
    "_sass": tool_attribute("sass"),
}

def add_pairs(arguments, flag, entries):
    arguments.add_all(["--%s=%s\t%s" % (flag, key, value) for key, value in entries.items()])

def add_bundling(ctx, arguments, code):
    """Passes `BUNDLING_ATTRIBUTES` on to programs/bundling.ts, and compiles the global styles.

    Args:
      ctx: The context of a rule with those attributes.
      arguments: The Args to add to.
      code: The CodeInfo of its `deps`.

    Returns:
      The list of the inputs that this needs.
    """
    for file in ctx.files.styles:
        if file.extension in ["less", "styl"]:
            fail("%s in styles is neither CSS nor Sass. Compile it with a rule of its own, and list the CSS." % file.short_path)
    styles = plain_files_of(ctx.attr.deps) + ctx.files.styles + compile_sass(ctx, ctx.files.styles, code)
    arguments.add(package_place(ctx), format = "--directory=%s")
    arguments.add(json.encode(ctx.attr.define), format = "--define=%s")
    arguments.add_all(ctx.attr.external, format_each = "--external=%s")
    add_pairs(arguments, "loader", ctx.attr.loader)
    arguments.add_all(ctx.attr.polyfills, format_each = "--polyfill=%s")
    arguments.add_all(ctx.files.styles, format_each = "--style=%s")
    arguments.add_all(styles, format_each = "--input=%s")
    return styles

def add_scripts(arguments, code, jit = False):
    """Names the scripts and assets of some targets, their npm packages, and the linked files of those.

    Args:
      arguments: The Args to add to.
      code: A CodeInfo.
      jit: Whether TestBed must be able to compile the packages' classes again.

    Returns:
      The depset of the action's inputs.
    """
    linked = [package.linked_for_jit if jit else package.linked for package in code.packages.to_list() if package.linked]
    files = depset(transitive = [code.scripts, code.assets, code.npm_files])
    arguments.add_all(files, format_each = "--input=%s")

    # Last, since they take the places of the files that they were linked from.
    arguments.add_all(linked, format_each = "--input=%s")
    arguments.add_all(code.manifests, format_each = "--manifest=%s")
    return depset(linked, transitive = [files, code.manifests])
