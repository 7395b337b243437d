"""The targets that npm_repository.bzl writes for each package."""

load(":node_tool.bzl", "new_arguments", "run_tool", "tool_attribute")
load(":node_toolchain.bzl", "NODE_TOOLCHAIN")
load(":providers.bzl", "CodeInfo", "NpmPackageInfo", "merge_code")

def _is_typing(file):
    name = file.basename
    return name.endswith((".d.ts", ".d.mts", ".d.cts")) or name == "package.json" or (
        name.startswith("tsconfig") and name.endswith(".json")
    )

def _is_style(file):
    return file.extension in ["scss", "sass", "css"] or file.basename == "package.json"

def _package_info(ctx, linked = None, linked_for_jit = None):
    files = ctx.files.srcs
    return NpmPackageInfo(
        directory = ctx.file.manifest.short_path.rpartition("/")[0],
        files = depset(files),
        typings = depset([file for file in files if _is_typing(file)]),
        styles = depset([file for file in files if _is_style(file)]),
        linked = linked,
        linked_for_jit = linked_for_jit,
    )

def _npm_files_impl(ctx):
    return [_package_info(ctx)]

def _link(ctx, name, flags):
    """Links the package once for all that use it, and only if one of them is built."""
    directory = ctx.actions.declare_directory(name + ".trellis-places")
    scripts = [file for file in ctx.files.srcs if file.extension in ["js", "mjs", "cjs"]]
    arguments = new_arguments(ctx)
    arguments.add_all(flags)
    if ctx.attr.angular_version:
        arguments.add(ctx.attr.angular_version, format = "--angular=%s")
    arguments.add(directory.path, format = "--out=%s")
    arguments.add_all(scripts, format_each = "--script=%s")
    run_tool(
        ctx,
        ctx.file._linker,
        arguments,
        inputs = scripts + [ctx.file.manifest],
        outputs = [directory],
        mnemonic = "TrellisLink",
        progress_message = "Linking %s" % ctx.label.package,
    )
    return directory

def _angular_files_impl(ctx):
    return [_package_info(ctx, _link(ctx, "linked", []), _link(ctx, "linked_for_jit", ["--jit=true"]))]

_FILES_ATTRIBUTES = {
    "angular_version": attr.string(),
    "manifest": attr.label(allow_single_file = True),
    "srcs": attr.label_list(allow_files = True),
}

# Two rules, since the linker is itself built from npm packages.
_npm_files = rule(implementation = _npm_files_impl, attrs = _FILES_ATTRIBUTES)

_angular_files = rule(
    implementation = _angular_files_impl,
    toolchains = [NODE_TOOLCHAIN],
    attrs = dict(_FILES_ATTRIBUTES, _linker = tool_attribute("linker")),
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

def npm_package(name, closure, uses_angular, angular_version):
    """Declares the package in this directory.

    Args:
      name: The target that stands for the package with its dependencies.
      closure: The Bazel packages of this npm package and of all that it can reach.
      uses_angular: Whether it may hold partial declarations.
      angular_version: The version of the @angular/core that it runs on, or "" if there is none.
    """
    declare_files = _angular_files if uses_angular else _npm_files
    declare_files(
        name = "npm_files",
        angular_version = angular_version,
        manifest = "package.json",
        # Labels cannot hold a colon, nor runfiles a space.
        srcs = native.glob(["**"], exclude = ["BUILD.bazel", "node_modules/**", "**/* *", "**/* */**", "**/*:*"]),
    )
    npm_group(name = name, first_only = True, members = [each + ":npm_files" for each in closure])
    native.exports_files(native.glob(["bin/node"], allow_empty = True))
