"""`bazel coverage`. Each library gets a copy of its scripts with counters, which all tests share."""

load(":node_tool.bzl", "new_arguments", "run_tool", "tool_attribute")
load(":node_toolchain.bzl", "NODE_TOOLCHAIN")
load(":providers.bzl", "CodeInfo")
load(":specs.bzl", "is_spec")

_CountersInfo = provider(
    doc = "The instrumented scripts of a target and of all that it depends on.",
    fields = {
        "scripts": "Depset of directories, which hold the scripts at their places.",
        "counters": "Depset of files. See CountedSource in programs/coverage/lcov.ts.",
    },
)

def _stem(file):
    return file.short_path[:-len(file.extension)] + {"cjs": "c", "cts": "c", "mjs": "m", "mts": "m"}.get(file.extension, "")

def _scripts_to_count(target, ctx):
    """The source of each script that is compiled from a written file and is no spec."""
    if CodeInfo not in target or not ctx.coverage_instrumented(target):
        return {}
    sources = {
        _stem(file): file
        for file in getattr(ctx.rule.files, "srcs", [])
        if file.is_source and file.extension in ["ts", "tsx", "mts", "cts"]
    }
    return {
        script: sources[_stem(script)]
        for script in target[CodeInfo].own_scripts
        if _stem(script) in sources and not is_spec(script)
    }

def _join(deps, scripts = [], counters = []):
    below = [dep[_CountersInfo] for dep in deps if _CountersInfo in dep]
    return _CountersInfo(
        scripts = depset(scripts, transitive = [each.scripts for each in below]),
        counters = depset(counters, transitive = [each.counters for each in below]),
    )

def _deps_of(rule):
    if rule.kind == "npm_choice":
        return rule.attr.choices.keys()
    built = [rule.attr.built] if rule.kind == "npm_group" and rule.attr.built else []
    return getattr(rule.attr, "deps", []) + built

def _counting_impl(target, ctx):
    deps = _deps_of(ctx.rule)
    sources = _scripts_to_count(target, ctx)
    if not sources:
        return [_join(deps)]
    scripts = ctx.actions.declare_directory(ctx.label.name + ".coverage.trellis-places")
    counters = ctx.actions.declare_file(ctx.label.name + ".coverage.json")
    arguments = new_arguments(ctx)
    arguments.add(scripts.path, format = "--out=%s")
    arguments.add(counters, format = "--counters=%s")
    arguments.add_all(["--script=%s\t%s" % (script.path, source.path) for script, source in sources.items()])
    run_tool(
        ctx,
        ctx.file._instrumenter,
        arguments,
        inputs = sources.keys(),
        outputs = [scripts, counters],
        mnemonic = "TrellisCoverage",
        progress_message = "Instrumenting %s" % ctx.label,
    )
    return [_join(deps, [scripts], [counters])]

counting = aspect(
    implementation = _counting_impl,
    # The last two lead from the label of a workspace package to its target.
    attr_aspects = ["deps", "built", "choices"],
    toolchains = [NODE_TOOLCHAIN],
    attrs = {"_instrumenter": tool_attribute("instrumenter")},
)

def counted_code(ctx):
    """The `scripts` and `counters` of a test whose `deps` have the aspect `counting`. Empty in a plain run."""
    return _join(ctx.attr.deps)

def instrumented_files(ctx, source_attributes = []):
    return coverage_common.instrumented_files_info(
        ctx,
        source_attributes = source_attributes,
        dependency_attributes = ["deps"],
        extensions = ["ts", "tsx", "mts", "cts"],
    )
