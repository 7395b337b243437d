"""ng_module and ts_library. compiler/7-programs/worker/target.ts reads the arguments written here."""

load(":checks.bzl", "check_groups")
load(":coverage.bzl", "instrumented_files")
load(":node_tool.bzl", "new_arguments", "run_script", "tool_attribute")
load(":node_toolchain.bzl", "NODE_TOOLCHAIN")
load(":packages.bzl", "claim_packages")
load(":places.bzl", "package_place", "path_in_package")
load(":providers.bzl", "CodeInfo", "code_of", "join_code")
load(":sass.bzl", "POSTCSS_ATTRIBUTE", "compile_sass", "compiles_inline_styles", "is_sass", "plain_files_of")
load(":settings.bzl", "SettingInfo")
load(":ts_config.bzl", "TsConfigInfo")
load(":worker_repository.bzl", "WORKER_ATTRIBUTE", "worker_script")

_OUTPUT_EXTENSIONS = {
    "cts": ("cjs", "d.cts"),
    "mts": ("mjs", "d.mts"),
    "ts": ("js", "d.ts"),
    "tsx": ("js", "d.ts"),
}

def is_script(file):
    return file.extension in ["js", "mjs", "cjs"]

def is_declaration(file):
    return file.basename.endswith((".d.ts", ".d.mts", ".d.cts"))

def untyped_scripts(scripts, declarations):
    """The scripts that no declaration file stands for. An import for their effects must find them."""
    declared = {file.short_path: True for file in declarations}
    return [
        file
        for file in scripts
        if "%sd.%sts" % (file.short_path[:-len(file.extension)], file.extension[:-2]) not in declared
    ]

def _with_owner(file):
    return "--typing=%s\t%s" % (file.path, "" if file.is_source else file.owner)

def _declare_outputs(ctx):
    scripts, typings = [], []
    listed = {path_in_package(ctx, file): True for file in ctx.files.srcs if is_script(file)}
    for file in ctx.files.srcs:
        if file.is_directory:
            fail("%s in srcs is a directory. Bazel must know each output beforehand, so list its files." % file.short_path)
        if is_declaration(file) or is_script(file) or file.extension == "json":
            continue
        if file.extension not in _OUTPUT_EXTENSIONS:
            fail("%s in srcs is not TypeScript, JavaScript or JSON. Templates and styles go in assets." % file.short_path)
        path = path_in_package(ctx, file)
        if path == None:
            fail("%s in srcs is in another package. Compile it there, and add that target to deps." % file.short_path)
        stem = path[:-len(file.extension)]
        script, typing = _OUTPUT_EXTENSIONS[file.extension]
        if stem + script in listed:
            fail("srcs has both %s and %s, which it is compiled to. Leave one out." % (path, stem + script))
        scripts.append(ctx.actions.declare_file(stem + script))
        typings.append(ctx.actions.declare_file(stem + typing))
    return scripts, typings

def _describe(ctx, deps, below, names, visible):
    """The arguments that both actions share."""
    arguments = new_arguments(ctx)
    arguments.add(str(ctx.label), format = "--label=%s")
    arguments.add(package_place(ctx), format = "--directory=%s")
    arguments.add(ctx.attr._mode[SettingInfo].value, format = "--mode=%s")
    if compiles_inline_styles(ctx):
        arguments.add("--inline-styles=true")
    if ctx.coverage_instrumented():
        arguments.add("--covered=true")
    if ctx.attr.package_name:
        arguments.add(ctx.attr.package_name, format = "--package-name=%s")
    if ctx.attr.tsconfig:
        has_info = TsConfigInfo in ctx.attr.tsconfig
        if not has_info and len(ctx.files.tsconfig) != 1:
            fail("tsconfig must be one file or a ts_config.")
        arguments.add(ctx.attr.tsconfig[TsConfigInfo].file if has_info else ctx.files.tsconfig[0], format = "--tsconfig=%s")
    arguments.add_all(ctx.files.srcs, format_each = "--src=%s")
    arguments.add_all(depset(names, transitive = [below.names]), format_each = "--named=%s")
    arguments.add_all(below.typings, map_each = _with_owner)
    arguments.add_all(visible, format_each = "--input=%s")
    for dep in deps:
        arguments.add_all(dep.provides, format_each = "--direct=%s")
        arguments.add_all(dep.importable, format_each = "--importable=%s")
        arguments.add_all(dep.ambient, format_each = "--ambient=%s")

    # Not an input: see compiler/7-programs/worker/memory-bound.ts.
    arguments.add(ctx.file._memory.path, format = "--memory-file=%s")
    return arguments

def _run_worker(ctx, arguments, **kwargs):
    run_script(
        ctx,
        worker_script(ctx.files._worker),
        arguments,
        tools = ctx.attr._worker[DefaultInfo].files,
        # One mnemonic, so that one worker keeps a target warm for both actions.
        mnemonic = "Trellis",
        execution_requirements = {"supports-workers": "1"},
        **kwargs
    )

def compile_library(ctx, deps):
    """Declares the actions of a library.

    Args:
      ctx: The context of a rule with `TS_LIBRARY_ATTRIBUTES` or `NG_MODULE_ATTRIBUTES`.
      deps: The CodeInfo of its `deps`.

    Returns:
      Its providers, with the CodeInfo first.
    """
    below = join_code(deps, layouts = [depset(claim_packages(ctx, deps))])
    scripts, typings = _declare_outputs(ctx)
    assets = getattr(ctx.files, "assets", [])
    assets = [file for file in assets if not is_sass(file)] + plain_files_of(ctx.attr.deps) + compile_sass(ctx, assets, below)
    names = ["%s\t%s" % (ctx.attr.package_name, package_place(ctx))] if ctx.attr.package_name else []
    visible = depset(assets + ctx.files.tsconfig, transitive = [below.npm_typings])
    inputs = depset(ctx.files.srcs, transitive = [visible, below.typings])

    manifest = ctx.actions.declare_file(ctx.label.name + ".manifest.json")
    compiling = _describe(ctx, deps, below, names, visible)
    compiling.add(manifest, format = "--manifest=%s")
    compiling.add_all(scripts + typings, format_each = "--out=%s")

    # For a dev server one action does it all, since a page must not get a template that has errors.
    hot = [ctx.actions.declare_file(ctx.label.name + ".hot.json")] if ctx.attr._hot[SettingInfo].value else []
    compiling.add_all(hot, format_each = "--hot=%s")
    _run_worker(
        ctx,
        compiling,
        inputs = inputs,
        outputs = scripts + typings + [manifest] + hot,
        progress_message = "Compiling %s" % ctx.label,
    )

    # The manifest puts the check after the compilation, so that no error is reported twice.
    marker = ctx.actions.declare_file(ctx.label.name + ".checked")
    checking = _describe(ctx, deps, below, names, visible)
    checking.add(marker, format = "--marker=%s")
    _run_worker(
        ctx,
        checking,
        inputs = depset([manifest], transitive = [inputs]),
        outputs = [marker],
        progress_message = "Checking %s" % ctx.label,
    )

    ambient = [file for file in ctx.files.srcs if is_declaration(file)]
    data = [file for file in ctx.files.srcs if file.extension == "json"]
    listed = [file for file in ctx.files.srcs if is_script(file)]
    provides = typings + ambient + data + untyped_scripts(listed, ambient)
    code = join_code(
        [below],
        provides = provides,
        own_scripts = scripts + listed,
        ambient = ambient,
        typings = [depset(provides)],
        scripts = [depset(scripts + listed + data)],
        assets = [depset(assets)],
        sources = [depset(ctx.files.srcs)],
        hot = [depset(hot)],
        manifests = [depset([manifest])],
        names = [depset(names)],
        checks = [depset((hot or [marker]) + [ctx.file._memory])],
    )
    return [code, DefaultInfo(files = depset(scripts + typings + listed)), instrumented_files(ctx, ["srcs"])] + check_groups(code)

def _compile_impl(ctx):
    return compile_library(ctx, [code_of(dep, ctx.label) for dep in ctx.attr.deps])

TS_LIBRARY_ATTRIBUTES = {
    "deps": attr.label_list(providers = [CodeInfo], doc = "The targets and npm packages that `srcs` import."),
    "package_name": attr.string(doc = "A name by which dependents import this package's `index.ts` and, below it, other files."),
    "srcs": attr.label_list(allow_files = True, allow_empty = False, mandatory = True, doc = "TypeScript, JSON, and JavaScript with its declaration files."),
    "tsconfig": attr.label(allow_files = [".json"], doc = "A tsconfig file or a `ts_config`."),
    "_hot": attr.label(default = Label("//rules/private:hot")),
    "_memory": attr.label(default = Label("//rules:worker_memory_mb"), allow_single_file = True),
    "_mode": attr.label(default = Label("//rules:compilation_mode")),
    "_worker": WORKER_ATTRIBUTE,
}

NG_MODULE_ATTRIBUTES = dict(
    TS_LIBRARY_ATTRIBUTES,
    assets = attr.label_list(allow_files = True, doc = "Templates, CSS and Sass, with the images and fonts that they refer to."),
    inline_style_language = attr.string(default = "css", values = ["css", "scss", "sass"], doc = "The language of `styles` in a decorator."),
    postcss_config = POSTCSS_ATTRIBUTE,
    _sass = tool_attribute("sass"),
)

ts_library = rule(
    implementation = _compile_impl,
    doc = "Compiles TypeScript to `.js` and `.d.ts` files, and type-checks it.",
    provides = [CodeInfo],
    toolchains = [NODE_TOOLCHAIN],
    attrs = TS_LIBRARY_ATTRIBUTES,
)

ng_module = rule(
    implementation = _compile_impl,
    doc = "A `ts_library` with templates and styles.",
    provides = [CodeInfo],
    toolchains = [NODE_TOOLCHAIN],
    attrs = NG_MODULE_ATTRIBUTES,
)
