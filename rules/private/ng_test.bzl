"""Runs TestBed specs, written for Jasmine or Vitest, in jsdom or in Chromium."""

load(":bundle.bzl", "BUNDLING_ATTRIBUTES", "add_bundling", "add_scripts")
load(":checks.bzl", "check_groups")
load(":coverage.bzl", "counted_code", "counting", "instrumented_files")
load(":launcher.bzl", "add_runfiles", "add_workspace", "launch")
load(":node_tool.bzl", "new_arguments", "run_tool", "tool_attribute")
load(":node_toolchain.bzl", "NODE_TOOLCHAIN")
load(":places.bzl", "package_place")
load(":providers.bzl", "CodeInfo", "merge_code")
load(":specs.bzl", "compiled_specs")
load(":test_rule.bzl", "TEST_ATTRIBUTES", "environment_of", "runfiles_of")

def _has_package(code, name):
    return any([package.directory.endswith("node_modules/" + name) for package in code.packages.to_list()])

def _framework(ctx, code):
    is_vitest = _has_package(code, "vitest") and not _has_package(code, "@types/jasmine")
    return ctx.attr.framework or ("vitest" if is_vitest else "jasmine")

def _page_argument(file):
    return "--page=%s\t%s" % (file.path.rpartition("/programs/")[2], file.path)

def _bundle(ctx, code, specs, framework):
    directory = ctx.actions.declare_directory(ctx.label.name + ".bundle")
    arguments = new_arguments(ctx)
    arguments.add(directory.path, format = "--out=%s")
    arguments.add(framework, format = "--framework=%s")
    arguments.add("chromium" if ctx.attr.browser else "jsdom", format = "--host=%s")
    arguments.add_all(specs, format_each = "--spec=%s")
    arguments.add_all(ctx.files.setup_files, format_each = "--set-up=%s")
    arguments.add_all(ctx.files._page, map_each = _page_argument)
    scripts = add_scripts(arguments, code, jit = True)
    styles = add_bundling(ctx, arguments, code)

    # Last, since they take the places of the plain scripts.
    instrumented = counted_code(ctx).scripts
    arguments.add_all(instrumented, format_each = "--input=%s")
    run_tool(
        ctx,
        ctx.file._bundler,
        arguments,
        inputs = depset(styles + ctx.files._page, transitive = [scripts, instrumented]),
        outputs = [directory],
        mnemonic = "TrellisBundle",
        progress_message = "Bundling the specs of %s" % ctx.label,
    )
    return directory

def _browser_executable(ctx):
    executable = ctx.attr.browser[DefaultInfo].files_to_run.executable
    if not executable and len(ctx.files.browser) != 1:
        fail("browser must be one executable file. Put the rest of its files in the `data` of its target.")
    return executable or ctx.files.browser[0]

def _ng_test_impl(ctx):
    code = merge_code(ctx.attr.deps, user = ctx.label)
    specs = depset(compiled_specs(ctx.attr.deps))
    if not specs:
        fail("There are no specs. Add to `deps` a target that compiles a *.spec.ts file.")
    framework = _framework(ctx, code)
    runfiles = runfiles_of(ctx, ctx.attr.data)
    arguments = new_arguments(ctx)
    files = [
        add_runfiles(arguments, "bundle", depset([_bundle(ctx, code, specs, framework)])),
        add_runfiles(arguments, "counters", counted_code(ctx).counters),
    ]
    node_options = []
    if framework == "vitest":
        runner = ctx.file._vitest_runner
        arguments.add(package_place(ctx), format = "--directory=%s")
        files.append(add_runfiles(arguments, "spec", specs))
        files.append(add_workspace(arguments, code, runfiles.files))
    elif ctx.attr.browser:
        runner = ctx.file._chromium_runner
    else:
        runner = ctx.file._jsdom_runner
        node_options = ["--experimental-vm-modules", "--disable-warning=ExperimentalWarning"]
        arguments.add(str(_has_package(code, "@types/node")), format = "--node-globals=%s")
    if ctx.attr.browser:
        files.append(add_runfiles(arguments, "browser", depset([_browser_executable(ctx)])))
        arguments.add_all(ctx.attr.env.keys(), format_each = "--env=%s")
        runfiles = runfiles.merge(runfiles_of(ctx, [ctx.attr.browser]))

    launcher = launch(
        ctx,
        runner,
        arguments,
        depset(transitive = files),
        runfiles = runfiles,
        env = environment_of(ctx),
        node_options = node_options,
    )
    return [launcher, instrumented_files(ctx)] + check_groups(code)

ng_test = rule(
    implementation = _ng_test_impl,
    doc = "Runs Jasmine or Vitest specs with a DOM and with TestBed set up.",
    test = True,
    toolchains = [NODE_TOOLCHAIN],
    attrs = dict(
        dict(TEST_ATTRIBUTES, **BUNDLING_ATTRIBUTES),
        browser = attr.label(allow_files = True, doc = "A Chromium to run the specs in, such as `@rules_trellis//rules:host_chromium`. Without one they run in jsdom."),
        deps = attr.label_list(providers = [CodeInfo], aspects = [counting], doc = "The targets that compile the specs, and `@angular/platform-browser`."),
        framework = attr.string(values = ["", "jasmine", "vitest"], doc = "By default Vitest if `deps` reach it and not `@types/jasmine`, and otherwise Jasmine."),
        setup_files = attr.label_list(allow_files = [".ts", ".mts", ".js", ".mjs"], doc = "Sources of targets in `deps`, to run before the specs."),
        _bundler = tool_attribute("testbed_bundler"),
        _chromium_runner = tool_attribute("chromium_runner"),
        _jsdom_runner = tool_attribute("jsdom_runner"),
        _page = attr.label(default = Label("//rules/private:page_sources")),
        _vitest_runner = tool_attribute("vitest_runner"),
    ),
)
