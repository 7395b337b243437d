"""Bundles an application. programs/application/application.ts reads the arguments written here."""

load(":bundle.bzl", "BUNDLING_ATTRIBUTES", "add_bundling", "add_pairs", "add_scripts")
load(":checks.bzl", "check_groups")
load(":node_tool.bzl", "new_arguments", "run_tool", "tool_attribute")
load(":node_toolchain.bzl", "NODE_TOOLCHAIN")
load(":places.bzl", "output_directory", "place_of")
load(":providers.bzl", "CodeInfo", "merge_code")
load(":settings.bzl", "SettingInfo")

HOT = str(Label("//rules/private:hot"))

ApplicationInfo = provider(
    doc = "What ng_devserver needs to know of an ng_application.",
    fields = {
        "folder": "The folder of its directory that has the browser's files: `/browser`, or empty.",
        "flags": "List of the dev server's arguments, with paths under runfiles.",
        "files": "Depset of the files that those name.",
    },
)

def _as_released_impl(settings, attr):
    return {HOT: settings[HOT] and not attr.production}

# A production build is the same under a dev server.
_as_released = transition(implementation = _as_released_impl, inputs = [HOT], outputs = [HOT])

def _locale_flags(ctx, path_of):
    return ["--source-locale=" + ctx.attr.source_locale] + [
        "--translation=%s\t%s" % (locale, path_of(file))
        for target, locale in ctx.attr.translations.items()
        for file in target[DefaultInfo].files.to_list()
    ]

def _path(file):
    return file.path

def _short_path(file):
    return file.short_path

def _ng_application_impl(ctx):
    if not ctx.file.server and (ctx.file.ssr or ctx.attr.prerender):
        fail("ssr and prerender need server, the source that bootstraps the application on a server.")
    code = merge_code(ctx.attr.deps, user = ctx.label)
    directory = output_directory(ctx, code)
    is_hot = ctx.attr._hot[SettingInfo].value and not ctx.attr.production
    stamp = [ctx.actions.declare_file(ctx.label.name + ".stamp")] if is_hot else []
    has_server = ctx.file.server and not is_hot

    arguments = new_arguments(ctx)
    arguments.add(directory.path, format = "--out=%s")
    arguments.add_all(stamp, format_each = "--stamp=%s")
    arguments.add(place_of(ctx.file.entry_point), format = "--entry=%s")
    arguments.add(ctx.file.index_html, format = "--index=%s")
    arguments.add(str(ctx.attr.production), format = "--production=%s")
    arguments.add_all(ctx.files.assets, format_each = "--asset=%s")
    arguments.add(ctx.attr.assets_root, format = "--assets-root=%s")
    add_pairs(arguments, "asset-output", ctx.attr.asset_outputs)
    arguments.add(ctx.attr.budgets, format = "--budgets=%s")
    arguments.add(str(ctx.attr.stats_json), format = "--stats=%s")
    arguments.add(ctx.attr.missing_translation, format = "--missing-translation=%s")
    arguments.add_all(_locale_flags(ctx, _path))
    if has_server:
        arguments.add(place_of(ctx.file.server), format = "--server=%s")
        arguments.add_all(ctx.files.ssr, map_each = place_of, format_each = "--ssr=%s")
        arguments.add_all(ctx.attr.prerender, format_each = "--prerender=%s")
    scripts = add_scripts(arguments, code)
    arguments.add_all(ctx.files.assets, format_each = "--input=%s")
    styles = add_bundling(ctx, arguments, code)
    run_tool(
        ctx,
        ctx.file._bundler,
        arguments,
        inputs = depset([ctx.file.index_html] + styles + ctx.files.assets + ctx.files.translations, transitive = [scripts]),
        outputs = [directory] + stamp,
        mnemonic = "TrellisBundle",
        execution_requirements = {} if ctx.attr.production else {"supports-workers": "1"},
        progress_message = "Bundling %s" % ctx.label,
    )
    served = ApplicationInfo(
        folder = "/browser" if has_server else "",
        flags = _locale_flags(ctx, _short_path) +
                ["--polyfill=" + each for each in ctx.attr.polyfills] +
                ["--stamp=" + file.short_path for file in stamp] +
                ["--hot=" + file.short_path for file in code.hot.to_list()],
        files = depset(stamp + ctx.files.translations, transitive = [code.hot]),
    )
    return [DefaultInfo(files = depset([directory]), runfiles = ctx.runfiles([directory])), served] + check_groups(code)

_SOURCE = [".ts", ".mts"]

ng_application = rule(
    implementation = _ng_application_impl,
    doc = "Links and bundles an application into a directory that a web server can serve.",
    toolchains = [NODE_TOOLCHAIN],
    attrs = dict(BUNDLING_ATTRIBUTES, **{
        "asset_outputs": attr.string_dict(doc = "The output folder for a file or folder among `assets`, or under `node_modules/`."),
        "assets": attr.label_list(allow_files = True, doc = "Files to copy to the output."),
        "assets_root": attr.string(doc = "The folder of this package that stands for the output's root, such as `public`."),
        "budgets": attr.string(default = "[]", doc = "As in angular.json, in JSON. The macro takes a list."),
        "deps": attr.label_list(providers = [CodeInfo], cfg = _as_released, mandatory = True, doc = "The target that compiles `entry_point`, and the npm packages of `polyfills` and `styles`."),
        "entry_point": attr.label(allow_single_file = _SOURCE, mandatory = True, doc = "The source that starts the application."),
        "index_html": attr.label(allow_single_file = [".html"], mandatory = True, doc = "The page, to which scripts and styles are added."),
        "missing_translation": attr.string(default = "warning", values = ["error", "warning", "ignore"], doc = "What a message without a translation gives."),
        "prerender": attr.string_list(doc = "Routes to render while building."),
        "production": attr.bool(doc = "Minifies, drops development checks and hashes file names."),
        "server": attr.label(allow_single_file = _SOURCE, doc = "The source whose default export bootstraps the application on a server."),
        "source_locale": attr.string(default = "en-US", doc = "The locale in which the messages are written."),
        "ssr": attr.label(allow_single_file = _SOURCE, doc = "The source of the server itself."),
        "stats_json": attr.bool(doc = "Writes esbuild's metafile as `stats.json`."),
        "translations": attr.label_keyed_string_dict(allow_files = [".xlf", ".xliff", ".json"], doc = "The locale of each translation file. The output then has a folder for each locale."),
        "_allowlist_function_transition": attr.label(default = "@bazel_tools//tools/allowlists/function_transition_allowlist"),
        "_bundler": tool_attribute("application_bundler"),
        "_hot": attr.label(default = Label("//rules/private:hot")),
    }),
)

def ng_application_macro(name, budgets = [], **kwargs):
    """An `ng_application`.

    Args:
      name: The target's name.
      budgets: A list of dictionaries, as in angular.json. No attribute can hold one.
      **kwargs: The other attributes.
    """
    ng_application(name = name, budgets = json.encode(budgets), **kwargs)
