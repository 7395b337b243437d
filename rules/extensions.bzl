"""What a MODULE.bazel file uses. With a WORKSPACE file, use repositories.bzl."""

load("//rules/private:npm_repository.bzl", "npm_packages")

def _npm_impl(ctx):
    for module in ctx.modules:
        for tag in module.tags.packages:
            npm_packages(name = tag.name, package_lock = tag.package_lock)

npm = module_extension(
    implementation = _npm_impl,
    doc = "Makes the packages of a package-lock.json available as labels.",
    tag_classes = {
        "packages": tag_class(attrs = {
            "name": attr.string(default = "npm"),
            "package_lock": attr.label(mandatory = True),
        }),
    },
)
