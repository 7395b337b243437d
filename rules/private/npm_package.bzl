"""The targets that npm_repository.bzl writes for each package."""

load(":providers.bzl", "CodeInfo", "NpmPackageInfo", "merge_code")

def _is_typing(file):
    name = file.basename
    return name.endswith((".d.ts", ".d.mts", ".d.cts")) or name == "package.json" or (
        name.startswith("tsconfig") and name.endswith(".json")
    )

def _npm_files_impl(ctx):
    return [NpmPackageInfo(
        directory = ctx.file.manifest.short_path.rpartition("/")[0],
        files = depset(ctx.files.srcs),
        typings = depset([file for file in ctx.files.srcs if _is_typing(file)]),
        linked = None,
        linked_for_jit = None,
    )]

_npm_files = rule(
    implementation = _npm_files_impl,
    attrs = {
        "manifest": attr.label(allow_single_file = True),
        "srcs": attr.label_list(allow_files = True),
    },
)

def _npm_group_impl(ctx):
    packages = [member[NpmPackageInfo] for member in ctx.attr.members]
    code = merge_code(
        [],
        provides = [package.directory for package in (packages[:1] if ctx.attr.first_only else packages)],
        packages = [depset(packages)],
        npm_typings = [package.typings for package in packages],
        npm_files = [package.files for package in packages],
    )
    return [code, DefaultInfo(files = code.npm_files)]

npm_group = rule(
    implementation = _npm_group_impl,
    provides = [CodeInfo],
    attrs = {
        "first_only": attr.bool(doc = "Whether the other members are only there for the first to use."),
        "members": attr.label_list(providers = [NpmPackageInfo]),
    },
)

# buildifier: disable=unused-variable
def npm_package(name, closure, uses_angular):
    """Declares the package in this directory.

    Args:
      name: The target that stands for the package with its dependencies.
      closure: The Bazel packages of this npm package and of all that it can reach.
      uses_angular: Whether it may hold partial declarations.
    """
    _npm_files(
        name = "npm_files",
        manifest = "package.json",
        # Labels cannot hold a colon, nor runfiles a space.
        srcs = native.glob(["**"], exclude = ["BUILD.bazel", "node_modules/**", "**/* *", "**/* */**", "**/*:*"]),
    )
    npm_group(name = name, first_only = True, members = [each + ":npm_files" for each in closure])
    native.exports_files(native.glob(["bin/node"], allow_empty = True))
