"""Writes the repository of an installation.

It mirrors node_modules with a BUILD file in each package, so that only the packages in use are
loaded. An installation is a dictionary, in which a location is a path from the lock file's folder:

  all          The locations for `:all_packages`, if those are not all of `packages`
  importers    For each folder with a package.json, the location of each package that it can name
  production   The names in the `dependencies` of the root's package.json
  record       The file in the user's node_modules that says what is installed, if that is in use
  packages     By location; see InstalledPackage in programs/pnpm/graph.ts
"""

load(":npm_package.bzl", "LAYOUT")
load(":places.bzl", "ancestors", "join", "repository_place")

HEADER = """load("@rules_trellis//rules/private:npm_package.bzl", "npm_choice", "npm_files", "npm_group")

package(default_visibility = ["//visibility:public"])

"""

# Between the name that modules share and the name of one of them; see npm_hub.bzl.
MODULE_SEPARATOR = "__of__"

# Apart from its package, whose thousands of headers Bazel would otherwise look at in every build.
_NODE = "_node/node"

_NOT_MIRRORED = ["node_modules", "BUILD", "BUILD.bazel"]

def call(rule, **attributes):
    return "%s(%s)\n" % (rule, ", ".join(["%s = %r" % pair for pair in attributes.items()]))

def _closure(packages, start):
    """What a package can reach, itself first. npm allows cycles and Bazel does not."""
    reached = [start]
    seen = {start: True}
    for index in range(len(packages)):
        if index == len(reached):
            break
        for location in packages[reached[index]]["edges"]:
            if location not in seen:
                seen[location] = True
                reached.append(location)
    return reached

def _place(repository, location):
    parts = []
    for part in join(repository.folder, location).split("/"):
        if part != "..":
            parts.append(part)
        elif parts:
            parts.pop()
        else:
            fail("%s links to %s, which is outside its Bazel repository." % (repository.lock, location))
    return join(repository.home, *parts)

def _files_package(repository, location):
    """The Bazel package with the files at a location. Its name tells their place: see `placeOf`."""
    place = _place(repository, location)
    return place if "node_modules/" in location else "folders.trellis-places/" + place

def _files(repository, locations):
    return ["//%s:npm_files" % _files_package(repository, location) for location in locations]

def _label(repository, importer, name):
    path = join(repository.folder, importer, "node_modules", name) if importer else name
    return "@%s//%s" % (repository.name, path)

def _link(repository, source, target):
    return "--link=%s\t%s" % (_place(repository, source), _place(repository, target))

def _uses_angular(package):
    return package["name"] == "@angular/core" or package["usesAngular"]

def _variant(repository, location):
    """What must agree, beside the version, for the packages of two lock files to be laid out as one.

    Angular and its libraries break when they exist twice, so there the dependencies do not count.
    """
    packages = repository.packages
    members = [location] if _uses_angular(packages[location]) else repository.closures[location]
    return hash(" ".join(sorted([
        "%s@%s%s" % (packages[each]["name"], packages[each]["version"], packages[each].get("patch", ""))
        for each in members
    ])))

def _angular_version(repository, location):
    if not _uses_angular(repository.packages[location]):
        return None
    reached = [repository.packages[each] for each in repository.closures[location]]
    return ([each["version"] for each in reached if each["name"] == "@angular/core"] + [""])[0]

def _mirror_package(ctx, repository, location):
    package = repository.packages[location]
    folder = _files_package(repository, location)
    place = _place(repository, location)
    directory = ctx.path(package["directory"]).realpath
    for child in [directory.get_child("package.json")] if package.get("isBuilt") else directory.readdir():
        if child.basename not in _NOT_MIRRORED:
            ctx.symlink(child, "%s/%s" % (folder, child.basename))
    fields = [place, package["name"], package["version"], str(_variant(repository, location)), repository.description]
    repository.layouts.setdefault(folder, []).extend(["--package=" + "\t".join(fields)] + [
        _link(repository, source, target)
        for source, target in package["links"].items()
    ])
    repository.builds.setdefault(folder, []).extend([
        call(
            "npm_files",
            name = "npm_files",
            place = place,
            angular = _angular_version(repository, location),
            is_built = package.get("isBuilt", False),
        ),
        call("npm_group", name = "closure", members = _files(repository, repository.closures[location])),
    ])

def _naming(repository, importer, name):
    """The lines of a layout by which a folder finds a package by its name."""
    source = join(importer, "node_modules", name)
    target = repository.importers[importer][name]
    return ["--label=%s\t%s" % (_place(repository, source), _label(repository, importer, name))] + (
        [_link(repository, source, target)] if source != target else []
    )

def _namings(repository, importers, locations):
    wanted = {location: True for location in locations}
    return [
        line
        for importer in importers
        for name, location in repository.importers.get(importer, {}).items()
        if location in wanted
        for line in _naming(repository, importer, name)
    ]

def _rivals(repository, importer, name):
    own = repository.importers[importer][name]
    return {
        _place(repository, other): "" if names[name] == own else _label(repository, other, name)
        for other, names in repository.importers.items()
        if name in names and other != importer and (not importer or other.startswith(importer + "/"))
    }

def _built_target(repository, location):
    """The default target of a workspace package's folder."""
    folder = _place(repository, location)[len(repository.home):].lstrip("/")
    return "%s//%s" % (str(repository.lock).partition("//")[0] or "@", folder)

def _declare_label(repository, source, location, layout, **attributes):
    folder = join(repository.folder, source)
    repository.layouts.setdefault(folder, []).extend(layout)
    repository.builds.setdefault(folder, []).append(call(
        "npm_group",
        name = "npm_package",
        deps = ["//%s:closure" % _files_package(repository, location)],
        home = repository.home,
        is_single = True,
        layouts = [LAYOUT],
        places = [_place(repository, source)],
        **attributes
    ))
    repository.labels.append(folder + ":npm_package")
    return "//%s:npm_package" % folder

def _declare_alias(repository, folder, actual):
    name = folder.rpartition("/")[2]
    if "node_modules/" not in folder or name not in ["closure", "npm_files", "npm_package"]:
        repository.builds.setdefault(folder, []).append(call("alias", name = name, actual = actual))
        repository.labels.append("%s:%s" % (folder, name))

def _declare_import(repository, importer, name):
    location = repository.importers[importer][name]
    source = join(importer, "node_modules", name)

    # Generated code may import what the package depends on, where the folder can name that too.
    layout = _namings(repository, ancestors(importer), repository.closures[location])
    built = {"built": _built_target(repository, location)} if repository.packages[location].get("isBuilt") else {}
    actual = _declare_label(repository, source, location, layout, rivals = _rivals(repository, importer, name), **built)
    _declare_alias(repository, join(repository.folder, source) if importer else name, actual)

def _declare_group(ctx, repository, name, importers, locations):
    wanted = {location: True for location in locations if not repository.packages[location].get("isBuilt")}
    layout = name + ".trellis-layout"
    ctx.file(layout, "\n".join(_namings(repository, importers, wanted)), executable = False)
    repository.builds.setdefault("", []).append(call(
        "npm_group",
        name = name,
        layouts = [layout],
        members = _files(repository, wanted),
        places = [
            _place(repository, join(importer, "node_modules", each))
            for importer in importers
            for each, location in repository.importers[importer].items()
            if location in wanted
        ],
    ))
    repository.labels.append(":" + name)

def _link_node(ctx, packages):
    """The Node release that the lock file pins for this platform, or else the one on PATH."""
    pinned = [
        ctx.path(package["directory"] + "/bin/node")
        for package in packages.values()
        if package["name"].startswith(("node-linux-", "node-darwin-", "node-bin-darwin-"))
    ]
    node = pinned[0] if pinned else ctx.which("node")
    if node:
        ctx.symlink(node, _NODE)

def mirror(ctx, lock, installation):
    """Writes the repository.

    Args:
      ctx: The context of the repository rule.
      lock: The label of the lock file. Its packages keep their place beside it.
      installation: See above.
    """
    packages = installation["packages"]
    importers = installation["importers"]
    repository = struct(
        name = ctx.name.replace("~", "+").rpartition("+")[2].partition(MODULE_SEPARATOR)[0],
        lock = lock,
        description = join(repository_place(lock), lock.package, lock.name),
        home = repository_place(lock),
        folder = join(lock.package, lock.name).rpartition("/")[0],
        packages = packages,
        importers = importers,
        closures = {location: _closure(packages, location) for location in packages},
        builds = {},
        layouts = {},
        labels = [],
    )
    for location in packages:
        _mirror_package(ctx, repository, location)
        if location.count("node_modules/") > 1 and "/.pnpm/" not in location:
            _declare_label(repository, location, location, [])
    for importer, names in importers.items():
        for name in names:
            _declare_import(repository, importer, name)
    _declare_group(ctx, repository, "all_packages", importers, installation.get("all", packages))
    _declare_group(ctx, repository, "dependencies", [""], [
        location
        for name in installation["production"]
        for location in repository.closures.get(importers[""].get(name), [])
    ])
    _link_node(ctx, packages)
    repository.builds[""].append(call("filegroup", name = "node", srcs = [_NODE]))

    for folder, lines in repository.layouts.items():
        ctx.file(join(folder, LAYOUT), "\n".join(lines), executable = False)
    for folder, calls in repository.builds.items():
        ctx.file(join(folder, "BUILD.bazel"), HEADER + "".join(calls), executable = False)

    # For other repository rules.
    ctx.file("index.json", executable = False, content = json.encode({
        "closures": {name: repository.closures[location] for name, location in importers[""].items()},
        "home": repository.home,
        "labels": repository.labels,
        "root": _place(repository, ""),
    }))

def read_index(ctx, label):
    """Reads the index.json of a repository.

    Args:
      ctx: The context of another repository rule.
      label: The file.

    Returns:
      A struct of the path of Node, the path that locations count from, and the root's packages' closures.
    """
    index = json.decode(ctx.read(label))
    directory = str(ctx.path(label).dirname)
    node = ctx.path(join(directory, _NODE))
    if not node.exists:
        fail("rules_trellis needs Node on PATH, since it pins one for Linux only.")
    return struct(node = node, root = join(directory, index["root"]), closures = index["closures"])
