"""A repository with a label for each package of a lock file."""

load(":npm_lock.bzl", "read_npm_lock")
load(":npm_mirror.bzl", "mirror")
load(":places.bzl", "join")
load(":pnpm_lock.bzl", "read_pnpm_lock")

_OTHER_LOCKS = {
    "bun.lock": "Bun's lock file",
    "bun.lockb": "Bun's lock file",
    "deno.lock": "Deno's lock file",
    "package.json": "a manifest and no lock file",
    "pnpm-workspace.yaml": "pnpm's settings and no lock file",
    "yarn.lock": "Yarn's lock file",
}

def _read(ctx, lock):
    text = "" if lock.basename in _OTHER_LOCKS else ctx.read(lock)
    if lock.basename.endswith((".yaml", ".yml")) and text:
        return read_pnpm_lock(ctx, lock)
    if "{" in text and '"lockfileVersion"' in text:
        # npm passes over a byte order mark.
        return read_npm_lock(ctx, lock, text[text.find("{"):])
    fail("%s is %s. Give package_lock a package-lock.json or a pnpm-lock.yaml.%s" % (
        ctx.attr.package_lock,
        _OTHER_LOCKS.get(lock.basename, "not a lock file of npm or pnpm"),
        " `pnpm import` writes one with the same versions." if lock.basename == "yarn.lock" else "",
    ))

def _npm_packages_impl(ctx):
    label = ctx.attr.package_lock
    installation = _read(ctx, ctx.path(label))

    # The repository has links into the user's node_modules, so it is out of date when that changes.
    if installation["record"] and not installation["record"].startswith("../"):
        name = join(label.name.rpartition("/")[0], installation["record"])
        ctx.read(label.same_package_label(name) if hasattr(label, "same_package_label") else label.relative(":" + name))
    mirror(ctx, label, installation)

npm_packages = repository_rule(
    implementation = _npm_packages_impl,
    doc = "Makes the packages of a package-lock.json or a pnpm-lock.yaml available as labels, such as `@npm//rxjs`.",
    attrs = {"package_lock": attr.label(mandatory = True, allow_single_file = True)},
)
