"""The Node binary that runs every action and test."""

NODE_TOOLCHAIN = str(Label("//rules:node_toolchain_type"))

def _node_toolchain_impl(ctx):
    return [platform_common.ToolchainInfo(node = ctx.file.node)]

node_toolchain = rule(
    implementation = _node_toolchain_impl,
    doc = "A Node binary, 22.18 or later, for a `toolchain` of type `@rules_trellis//rules:node_toolchain_type`.",
    attrs = {"node": attr.label(mandatory = True, allow_single_file = True)},
)

def node_of(ctx):
    return ctx.toolchains[NODE_TOOLCHAIN].node
