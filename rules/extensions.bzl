"""What a MODULE.bazel file uses. With a WORKSPACE file, use repositories.bzl."""

load("//rules/private:npm_hub.bzl", "npm_hub")
load("//rules/private:npm_mirror.bzl", "MODULE_SEPARATOR")
load("//rules/private:npm_repository.bzl", "npm_packages")

def _npm_impl(ctx):
    locks = {}
    for module in ctx.modules:
        owner = module.name or "root"
        for tag in module.tags.packages:
            if owner in locks.setdefault(tag.name, {}):
                fail("The module %s has two npm.packages named %r. Give one of them another `name`." % (owner, tag.name))
            locks[tag.name][owner] = tag.package_lock
    for name, by_module in locks.items():
        is_shared = len(by_module) > 1
        for owner, lock in by_module.items():
            npm_packages(name = name + MODULE_SEPARATOR + owner if is_shared else name, package_lock = lock)
        if is_shared:
            npm_hub(name = name, members = ["@%s%s%s//:index.json" % (name, MODULE_SEPARATOR, owner) for owner in by_module])

npm = module_extension(
    implementation = _npm_impl,
    doc = "Makes the packages of a package-lock.json or a pnpm-lock.yaml available as labels.",
    tag_classes = {
        "packages": tag_class(attrs = {
            "name": attr.string(default = "npm"),
            "package_lock": attr.label(mandatory = True),
        }),
    },
)
