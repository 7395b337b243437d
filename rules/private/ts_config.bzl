"""A tsconfig with the files that it needs."""

load(":providers.bzl", "CodeInfo", "code_of")

TsConfigInfo = provider(doc = "Marks a target whose files go with one tsconfig.", fields = ["file"])

def _files_of(ctx, dep):
    code = code_of(dep, ctx.label) if CodeInfo in dep else None

    # An npm package is found only with the links that lead to it.
    return [code.npm_typings, code.typings] if code and code.importable else [dep[DefaultInfo].files]

def _ts_config_impl(ctx):
    return [
        DefaultInfo(files = depset([ctx.file.src], transitive = [files for dep in ctx.attr.deps for files in _files_of(ctx, dep)])),
        TsConfigInfo(file = ctx.file.src),
    ]

ts_config = rule(
    implementation = _ts_config_impl,
    doc = "A tsconfig that extends others, for the `tsconfig` of `ng_module` and `ts_library`.",
    attrs = {
        "deps": attr.label_list(allow_files = True, doc = "The files and npm packages that it extends, and any package.json that TypeScript must see."),
        "src": attr.label(mandatory = True, allow_single_file = [".json"]),
    },
)
