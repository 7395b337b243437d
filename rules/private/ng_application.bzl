"""Bundles an application for the browser."""

load(":bundle.bzl", "add_scripts")
load(":checks.bzl", "check_groups")
load(":node_tool.bzl", "new_arguments", "run_tool", "tool_attribute")
load(":node_toolchain.bzl", "NODE_TOOLCHAIN")
load(":places.bzl", "output_directory", "package_place", "place_of")
load(":providers.bzl", "CodeInfo", "merge_code")
load(":sass.bzl", "compile_sass")

def _ng_application_impl(ctx):
    code = merge_code(ctx.attr.deps, user = ctx.label)
    directory = output_directory(ctx, code)
    styles = ctx.files.styles + compile_sass(ctx, ctx.files.styles, code)

    arguments = new_arguments(ctx)
    arguments.add(directory.path, format = "--out=%s")
    arguments.add(place_of(ctx.file.entry_point), format = "--entry=%s")
    arguments.add(ctx.file.index_html, format = "--index=%s")
    arguments.add(package_place(ctx), format = "--directory=%s")
    arguments.add(str(ctx.attr.production), format = "--production=%s")
    arguments.add_all(ctx.attr.polyfills, format_each = "--polyfill=%s")
    arguments.add_all(ctx.files.styles, format_each = "--style=%s")
    arguments.add_all(styles + ctx.files.assets, format_each = "--input=%s")
    arguments.add_all(ctx.files.assets, format_each = "--asset=%s")
    arguments.add(ctx.attr.assets_root, format = "--assets-root=%s")
    arguments.add(ctx.attr.source_locale, format = "--source-locale=%s")
    arguments.add(ctx.attr.missing_translation, format = "--missing-translation=%s")
    for target, locale in ctx.attr.translations.items():
        arguments.add_all(["--translation=%s\t%s" % (locale, file.path) for file in target[DefaultInfo].files.to_list()])
    scripts = add_scripts(arguments, code)
    run_tool(
        ctx,
        ctx.file._bundler,
        arguments,
        inputs = depset([ctx.file.index_html] + styles + ctx.files.assets + ctx.files.translations, transitive = [scripts]),
        outputs = [directory],
        mnemonic = "TrellisBundle",
        progress_message = "Bundling %s" % ctx.label,
    )
    return [DefaultInfo(files = depset([directory]), runfiles = ctx.runfiles([directory]))] + check_groups(code)

ng_application = rule(
    implementation = _ng_application_impl,
    doc = "Links and bundles an application into a directory that a web server can serve.",
    toolchains = [NODE_TOOLCHAIN],
    attrs = {
        "assets": attr.label_list(allow_files = True, doc = "Files to copy to the output."),
        "assets_root": attr.string(doc = "The folder of this package that stands for the output's root, such as `public`."),
        "deps": attr.label_list(providers = [CodeInfo], mandatory = True, doc = "The target that compiles `entry_point`, and the npm packages of `polyfills` and `styles`."),
        "entry_point": attr.label(allow_single_file = [".ts", ".mts"], mandatory = True, doc = "The source that starts the application."),
        "index_html": attr.label(allow_single_file = [".html"], mandatory = True, doc = "The page, to which scripts and styles are added."),
        "missing_translation": attr.string(default = "warning", values = ["error", "warning", "ignore"], doc = "What a message without a translation gives."),
        "polyfills": attr.string_list(doc = "Modules to import before the application, such as `zone.js`."),
        "production": attr.bool(doc = "Minifies, drops development checks and hashes file names."),
        "source_locale": attr.string(default = "en-US", doc = "The locale in which the messages are written."),
        "styles": attr.label_list(allow_files = True, doc = "Global CSS and Sass, in order, and the files that they refer to."),
        "translations": attr.label_keyed_string_dict(allow_files = [".xlf", ".xliff", ".json"], doc = "The locale of each translation file. The output then has a folder for each locale."),
        "_bundler": tool_attribute("application_bundler"),
        "_sass": tool_attribute("sass"),
    },
)
