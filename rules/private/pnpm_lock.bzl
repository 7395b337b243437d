"""Reads pnpm-lock.yaml into an installation. Starlark has no YAML, so programs/pnpm does the work."""

load(":npm_mirror.bzl", "read_index")

_PROGRAM = [Label("//rules/private:programs/pnpm/%s.ts" % name) for name in ["main", "graph", "install", "lock"]]

def read_pnpm_lock(ctx, lock):
    """Finds or makes the installation of a pnpm-lock.yaml.

    Args:
      ctx: The context of the repository rule.
      lock: The file's path.

    Returns:
      An installation, as npm_mirror.bzl describes it.
    """

    # Naming each file has Bazel fetch again when one changes.
    program = [ctx.path(file) for file in _PROGRAM]
    tools = read_index(ctx, Label("@rules_trellis_npm//:index.json"))
    ctx.report_progress("Reading pnpm-lock.yaml")
    result = ctx.execute(
        [tools.node, "--no-warnings", program[0], lock, ctx.path("_install"), tools.root],
        timeout = 3600,
    )
    if result.return_code:
        fail("%s: %s" % (ctx.attr.package_lock, result.stderr))
    return json.decode(result.stdout)
