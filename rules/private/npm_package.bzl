"""The targets that npm_mirror.bzl writes for each package."""

load(":node_tool.bzl", "new_arguments", "run_tool", "tool_attribute")
load(":node_toolchain.bzl", "NODE_TOOLCHAIN")
load(":providers.bzl", "CodeByModuleInfo", "CodeInfo", "NpmPackageInfo", "merge_code")

LAYOUT = "package.trellis-layout"

_SCRIPTS = ["js", "jsx", "mjs", "cjs"]

def _typings(files):
    """JSON, CSS and TypeScript, but for the source of a declaration file that stands beside it."""
    paths = {file.path: True for file in files}
    return [
        file
        for file in files
        if file.extension in ["json", "css"] or file.extension in ["ts", "tsx", "mts", "cts"] and
                                                "%sd.%s" % (file.path[:-len(file.extension)], file.extension.rstrip("x")) not in paths
    ]

def _listing(ctx):
    """The names of the scripts, at the package's place. An import may resolve to one, which is never read."""
    start = len(ctx.file.manifest.dirname) + 1
    listing = ctx.actions.declare_file("scripts.trellis-places/%s/.trellis-listing" % ctx.attr.place)
    ctx.actions.write(listing, "\n".join([file.path[start:] for file in ctx.files.srcs if file.extension in _SCRIPTS]))
    return listing

def _is_style(file):
    return file.extension in ["scss", "sass", "css"] or file.basename == "package.json"

def _package_info(ctx, manifest, files, linked = None, linked_for_jit = None):
    return NpmPackageInfo(
        directory = manifest.short_path.rpartition("/")[0],
        files = depset(files),
        typings = depset(_typings(files) + [_listing(ctx)]),
        styles = depset([file for file in files if _is_style(file)]),
        layout = ctx.file.layout,
        linked = linked,
        linked_for_jit = linked_for_jit,
    )

def _npm_files_impl(ctx):
    return [_package_info(ctx, ctx.file.manifest, ctx.files.srcs)]

def _built_files_impl(ctx):
    """A workspace package's code comes from its target. This is the package.json that leads there."""
    manifest = ctx.actions.declare_file("compiled.trellis-places/%s/package.json" % ctx.attr.place)
    arguments = new_arguments(ctx)
    arguments.add(ctx.file.manifest, format = "--manifest=%s")
    arguments.add(manifest, format = "--out=%s")
    run_tool(
        ctx,
        ctx.file._tool,
        arguments,
        inputs = [ctx.file.manifest],
        outputs = [manifest],
        mnemonic = "TrellisManifest",
        progress_message = "Reading the package.json of %s" % ctx.attr.place,
    )
    return [_package_info(ctx, manifest, [manifest])]

def _link(ctx, name, flags):
    """Links the package once for all that use it, and only if one of them is built."""
    directory = ctx.actions.declare_directory(name + ".trellis-places")
    scripts = [file for file in ctx.files.srcs if file.extension in ["js", "mjs", "cjs"]]
    arguments = new_arguments(ctx)
    arguments.add_all(flags)
    arguments.add(directory.path, format = "--out=%s")
    if ctx.attr.angular:
        arguments.add(ctx.attr.angular, format = "--angular=%s")
    arguments.add_all(scripts, format_each = "--script=%s")
    run_tool(
        ctx,
        ctx.file._linker,
        arguments,
        inputs = scripts + [ctx.file.manifest],
        outputs = [directory],
        mnemonic = "TrellisLink",
        progress_message = "Linking %s" % ctx.attr.place,
    )
    return directory

def _angular_files_impl(ctx):
    linked = [_link(ctx, "linked", []), _link(ctx, "linked_for_jit", ["--jit=true"])]
    return [_package_info(ctx, ctx.file.manifest, ctx.files.srcs, *linked)]

_FILES_ATTRIBUTES = {
    "layout": attr.label(allow_single_file = True),
    "manifest": attr.label(allow_single_file = True),
    "place": attr.string(),
    "srcs": attr.label_list(allow_files = True),
}

# Several rules, since the tools are themselves built from npm packages.
_npm_files = rule(implementation = _npm_files_impl, attrs = _FILES_ATTRIBUTES)

_built_files = rule(
    implementation = _built_files_impl,
    toolchains = [NODE_TOOLCHAIN],
    attrs = dict(_FILES_ATTRIBUTES, _tool = tool_attribute("workspace_package")),
)

_angular_files = rule(
    implementation = _angular_files_impl,
    toolchains = [NODE_TOOLCHAIN],
    attrs = dict(
        _FILES_ATTRIBUTES,
        angular = attr.string(doc = "The version of the @angular/core that the package runs on."),
        _linker = tool_attribute("linker"),
    ),
)

def npm_files(name, place, angular, is_built):
    """Declares the files of the package in this directory.

    Args:
      name: The target.
      place: Where the package is laid out.
      angular: The version of its Angular, "" if that is not installed, or None if it uses none.
      is_built: Whether it is a workspace package that a target compiles.
    """
    attributes = dict(
        name = name,
        layout = LAYOUT,
        manifest = "package.json",
        place = place,
        # Labels cannot hold a colon, nor runfiles a space.
        srcs = native.glob(["**"], exclude = ["BUILD.bazel", LAYOUT, "node_modules/**", "**/* *", "**/* */**", "**/*:*"]),
    )
    if is_built:
        _built_files(**attributes)
    elif angular == None:
        _npm_files(**attributes)
    else:
        _angular_files(angular = angular, **attributes)
    native.exports_files(native.glob(["bin/node"], allow_empty = True))

def _npm_group_impl(ctx):
    packages = [member[NpmPackageInfo] for member in ctx.attr.members]
    built = ctx.attr.built[CodeInfo] if ctx.attr.built else None
    code = merge_code(
        ctx.attr.deps + ([ctx.attr.built] if built else []),
        provides = built.provides if built else [],
        ambient = built.ambient if built else [],
        importable = ctx.attr.places,
        installed = struct(home = ctx.attr.home, rivals = ctx.attr.rivals) if ctx.attr.is_single else None,
        packages = [depset(packages)],
        layouts = [depset([package.layout for package in packages] + ctx.files.layouts)],
        npm_typings = [package.typings for package in packages],
        npm_files = [package.files for package in packages],
    )
    files = [package.files for package in packages] + [dep[DefaultInfo].files for dep in ctx.attr.deps]
    return [code, DefaultInfo(files = depset(transitive = files))]

npm_group = rule(
    implementation = _npm_group_impl,
    provides = [CodeInfo],
    attrs = {
        "built": attr.label(providers = [CodeInfo], doc = "The target that compiles a workspace package."),
        "deps": attr.label_list(providers = [CodeInfo], doc = "Other groups."),
        "home": attr.string(doc = "The place of the repository that has the lock file."),
        "is_single": attr.bool(doc = "Whether it stands for one package, which the others are there for."),
        "layouts": attr.label_list(allow_files = True),
        "members": attr.label_list(providers = [NpmPackageInfo]),
        "places": attr.string_list(doc = "Where the packages that a dependent may import are found."),
        "rivals": attr.string_dict(doc = "By folder, the label of what the package's name means there; empty if it means this."),
    },
)

def _npm_choice_impl(ctx):
    choices = ctx.attr.choices.keys()
    chosen = [(home, choice[CodeInfo]) for choice, home in ctx.attr.choices.items()]
    return [
        choices[0][CodeInfo],
        CodeByModuleInfo(code = dict([(home, None) for home in ctx.attr.homes] + chosen)),
        DefaultInfo(files = depset(transitive = [choice[DefaultInfo].files for choice in choices])),
    ]

npm_choice = rule(
    implementation = _npm_choice_impl,
    doc = "Stands for one group in each Bazel module that has it, and for the first in those with no lock file.",
    provides = [CodeInfo],
    attrs = {
        "choices": attr.label_keyed_string_dict(providers = [CodeInfo], doc = "The place of each group's module."),
        "homes": attr.string_list(doc = "The places of all the modules that have a lock file."),
    },
)
