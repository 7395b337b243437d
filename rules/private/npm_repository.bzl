"""A repository with a label for each package of a package-lock.json.

It mirrors node_modules, with a BUILD file in each package, so that only the packages in use are
loaded and Node finds one from another wherever Bazel lays the files out.
"""

load(":npm_lock.bzl", "angular_version_for", "closures", "dependency_names", "is_package", "is_satisfied", "name_at")

_HEADER = 'package(default_visibility = ["//visibility:public"])\n\n'
_NOT_MIRRORED = ["node_modules", "BUILD", "BUILD.bazel"]

def _installed_in(ctx, directory):
    record = ctx.path("%s/node_modules/.package-lock.json" % directory)
    return json.decode(ctx.read(record))["packages"] if record.exists else {}

def _install(ctx, project, locked):
    """Runs `npm ci` on a copy of the manifests, leaving the source tree alone."""
    npm = ctx.which("npm")
    if not npm:
        fail("npm is not on PATH, and %s/node_modules does not match %s." % (project, ctx.attr.package_lock))
    folders = [location for location in locked if location and "node_modules/" not in location]
    tarballs = [
        entry["resolved"][len("file:"):]
        for entry in locked.values()
        if entry.get("resolved", "").startswith("file:")
    ]
    for path in ["package.json", "package-lock.json", ".npmrc"] + [folder + "/package.json" for folder in folders] + tarballs:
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

def _find_node(ctx, packages, prefix):
    """The Node release that the lock file pins for this platform, or else the one on PATH."""
    for location in packages:
        if name_at(location).startswith(("node-linux-", "node-darwin-", "node-bin-darwin-")):
            return "//%s%s:bin/node" % (prefix, location)
    if ctx.which("node"):
        ctx.symlink(ctx.which("node"), "_host/node")
    return "_host/node"

def _group(name, prefix, locations):
    return "npm_group(name = %r, members = %r)\n\n" % (name, ["//%s%s:npm_files" % (prefix, each) for each in locations])

def _npm_packages_impl(ctx):
    lock_path = ctx.path(ctx.attr.package_lock)
    locked = json.decode(ctx.read(lock_path)).get("packages")
    if locked == None:
        fail("%s has lockfileVersion 1. Run `npm install` with npm 7 or later." % ctx.attr.package_lock)
    directory = lock_path.dirname
    if not is_satisfied(locked, _installed_in(ctx, directory)):
        directory = _install(ctx, directory, locked)
    installed = _installed_in(ctx, directory)
    packages = {
        location: entry
        for location, entry in locked.items()
        if is_package(location, entry) and location in installed
    }

    # The packages keep their place in the workspace, beside the lock file.
    lock = ctx.attr.package_lock
    prefix = "".join([part + "/" for part in (lock.package + "/" + lock.name).split("/")[:-1] if part])

    reachable = closures(packages)
    for location, closure in reachable.items():
        name = name_at(location)
        for child in ctx.path("%s/%s" % (directory, location)).readdir():
            if child.basename not in _NOT_MIRRORED:
                ctx.symlink(child, "%s%s/%s" % (prefix, location, child.basename))
        ctx.file(prefix + location + "/BUILD.bazel", "".join([
            'load("@rules_trellis//rules/private:npm_package.bzl", "npm_package")\n\n',
            _HEADER,
            "npm_package(name = %r, closure = %r, uses_angular = %r, angular_version = %r)\n" % (
                "npm_package",
                ["//" + prefix + each for each in closure],
                name == "@angular/core" or "@angular/core" in dependency_names(packages[location]),
                angular_version_for(packages, location),
            ),
        ]), executable = False)
        if location == "node_modules/" + name:
            ctx.file(name + "/BUILD.bazel", _HEADER + "alias(name = %r, actual = %r)\n" % (
                name.rpartition("/")[2],
                "//%s%s:npm_package" % (prefix, location),
            ), executable = False)

    ctx.file("BUILD.bazel", "".join([
        'load("@rules_trellis//rules/private:npm_package.bzl", "npm_group")\n\n',
        _HEADER,
        _group("all_packages", prefix, packages),
        _group("dependencies", prefix, {
            location: True
            for name in locked[""].get("dependencies", {})
            for location in reachable.get("node_modules/" + name, [])
        }),
        "filegroup(name = %r, srcs = [%r])\n" % ("node", _find_node(ctx, packages, prefix)),
    ]), executable = False)

npm_packages = repository_rule(
    implementation = _npm_packages_impl,
    doc = "Makes the packages of a package-lock.json available as labels, such as `@npm//rxjs`.",
    attrs = {"package_lock": attr.label(mandatory = True, allow_single_file = True)},
)
