"""Runs TestBed specs on Node, in jsdom."""

load(":bundle.bzl", "add_scripts")
load(":checks.bzl", "check_groups")
load(":jasmine_node_test.bzl", "compiled_specs")
load(":launcher.bzl", "launch")
load(":node_tool.bzl", "new_arguments", "run_tool", "tool_attribute")
load(":node_toolchain.bzl", "NODE_TOOLCHAIN")
load(":providers.bzl", "CodeInfo", "merge_code")

def _ng_test_impl(ctx):
    code = merge_code(ctx.attr.deps)
    specs = compiled_specs(ctx.attr.deps)
    if not specs:
        fail("There are no specs. Add to `deps` a target that compiles a *.spec.ts file.")
    bundle = ctx.actions.declare_file(ctx.label.name + ".bundle.mjs")
    bundling = new_arguments(ctx)
    bundling.add(bundle, format = "--out=%s")
    bundling.add_all(specs, format_each = "--spec=%s")
    run_tool(
        ctx,
        ctx.file._bundler,
        bundling,
        inputs = add_scripts(bundling, code, jit = True),
        outputs = [bundle],
        mnemonic = "TrellisBundle",
        progress_message = "Bundling the specs of %s" % ctx.label,
    )
    running = new_arguments(ctx)
    running.add(bundle.short_path, format = "--bundle=%s")
    return [launch(ctx, ctx.file._runner, running, depset([bundle]))] + check_groups(code)

ng_test = rule(
    implementation = _ng_test_impl,
    doc = "Runs Jasmine specs with a DOM and with TestBed set up.",
    test = True,
    toolchains = [NODE_TOOLCHAIN],
    attrs = {
        "deps": attr.label_list(providers = [CodeInfo], doc = "The targets that compile the specs, and `@angular/platform-browser`."),
        "_bundler": tool_attribute("testbed_bundler"),
        "_runner": tool_attribute("testbed_runner"),
    },
)
