"""Reads package-lock.json into an installation, as npm_mirror.bzl describes it."""

load(":places.bzl", "ancestors", "join")

def _name_at(location):
    return location.rpartition("node_modules/")[2]

def _is_package(location, entry):
    """Whether an entry is an installed package, and not the project, a workspace or a link to one."""
    return "node_modules/" in location and not entry.get("link")

def _is_satisfied(locked, installed):
    """Whether the `packages` of node_modules/.package-lock.json have all that the lock file's ask for."""
    for location, entry in locked.items():
        if location in installed:
            if any([installed[location].get(key) != entry.get(key) for key in ["version", "integrity"]]):
                return False
        elif location and not entry.get("optional"):
            return False
    return True

def _dependency_names(entry):
    kinds = ["dependencies", "optionalDependencies", "peerDependencies"]
    return [name for kind in kinds for name in entry.get(kind, {})]

def _resolve(found, location, name):
    candidates = [join(folder, "node_modules", name) for folder in ancestors(location)]
    return [found[each] for each in candidates if each in found][:1]

def _linked_folders(ctx, project, locked):
    """The folder that each link of a workspace or a `file:` dependency leads to, if Bazel can reach it."""
    label = ctx.attr.package_lock
    depth = join(label.package, label.name).count("/")
    folders = {location: entry.get("resolved", "") for location, entry in locked.items() if entry.get("link")}
    return {
        location: folder
        for location, folder in folders.items()
        if folder.strip("./") and folder in locked and "node_modules/" not in folder and
           (folder + "/").count("../") <= depth and ctx.path(join(str(project), folder, "package.json")).exists
    }

def _package(locked, found, location, directory, **facts):
    entry = locked[location]
    return dict({
        "directory": "%s/%s" % (directory, location),
        "edges": [each for name in _dependency_names(entry) for each in _resolve(found, location, name)],
        "links": {},
        "name": entry.get("name", _name_at(location)),
        "usesAngular": "@angular/core" in _dependency_names(entry),
        "version": entry.get("version", ""),
    }, **facts)

_RECORD = "node_modules/.package-lock.json"

def _installed_in(ctx, directory):
    record = ctx.path("%s/%s" % (directory, _RECORD))
    return json.decode(ctx.read(record))["packages"] if record.exists else {}

def _install(ctx, lock, locked):
    """Runs `npm ci` on a copy of the manifests, leaving the source tree alone."""
    project = lock.dirname
    npm = ctx.which("npm")
    if not npm:
        fail("npm is not on PATH, and %s/node_modules does not match %s." % (project, ctx.attr.package_lock))
    folders = [location for location in locked if location and "node_modules/" not in location]
    tarballs = [
        entry["resolved"][len("file:"):]
        for entry in locked.values()
        if entry.get("resolved", "").startswith("file:")
    ]
    ctx.template("_install/package-lock.json", lock, executable = False)
    for path in ["package.json", ".npmrc"] + [folder + "/package.json" for folder in folders] + tarballs:
        if path.startswith("../"):
            fail("%s names %s, which is outside its folder. Run `npm ci` in %s." % (ctx.attr.package_lock, path, project))
        source = ctx.path("%s/%s" % (project, path))
        if path in tarballs:
            ctx.symlink(source, "_install/" + path)
        elif source.exists:
            ctx.template("_install/" + path, source, executable = False)
    ctx.report_progress("Running npm ci")
    result = ctx.execute(
        [npm, "ci", "--ignore-scripts", "--no-audit", "--no-fund"],
        working_directory = "_install",
        timeout = 3600,
    )
    if result.return_code:
        fail("`npm ci` failed for %s:\n%s" % (ctx.attr.package_lock, result.stderr))
    return ctx.path("_install")

def read_npm_lock(ctx, lock, text):
    """Finds or makes the installation of a package-lock.json.

    Args:
      ctx: The context of the repository rule.
      lock: The file's path.
      text: Its text.

    Returns:
      An installation.
    """
    locked = json.decode(text).get("packages")
    if locked == None:
        fail("%s has lockfileVersion 1. Run `npm install` with npm 7 or later." % ctx.attr.package_lock)
    directory = lock.dirname
    if not _is_satisfied(locked, _installed_in(ctx, directory)):
        directory = _install(ctx, lock, locked)
    installed = _installed_in(ctx, directory)
    stored = [location for location, entry in locked.items() if _is_package(location, entry) and location in installed]
    links = _linked_folders(ctx, lock.dirname, locked)
    found = dict({location: location for location in stored}, **links)
    packages = {location: _package(locked, found, location, directory) for location in stored}
    for folder in links.values():
        packages[folder] = _package(
            locked,
            found,
            folder,
            lock.dirname,
            isBuilt = any([ctx.path(join(str(lock.dirname), folder, name)).exists for name in ["BUILD", "BUILD.bazel"]]),
            links = {location: folder for location, target in links.items() if target == folder},
        )
    importers = {"": {}}
    for source, location in found.items():
        if source.count("node_modules/") == 1:
            importers.setdefault(source.partition("node_modules/")[0].rstrip("/"), {})[_name_at(source)] = location
    return {
        "all": stored,
        "importers": importers,
        "packages": packages,
        "production": locked[""].get("dependencies", {}).keys(),
        "record": _RECORD if directory == lock.dirname else None,
    }
