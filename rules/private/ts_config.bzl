"""A tsconfig with the files that it needs."""

TsConfigInfo = provider(doc = "Marks a target whose files go with one tsconfig.", fields = ["file"])

def _ts_config_impl(ctx):
    return [
        DefaultInfo(files = depset([ctx.file.src] + ctx.files.deps)),
        TsConfigInfo(file = ctx.file.src),
    ]

ts_config = rule(
    implementation = _ts_config_impl,
    doc = "A tsconfig that extends others, for the `tsconfig` of `ng_module` and `ts_library`.",
    attrs = {
        "deps": attr.label_list(allow_files = True, doc = "What it extends, and any package.json that TypeScript must see."),
        "src": attr.label(mandatory = True, allow_single_file = [".json"]),
    },
)
