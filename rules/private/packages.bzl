"""Brings npm packages to the programs that use them."""

load(":places.bzl", "ancestors", "join", "place_of", "repository_place")

def _directory(package):
    return package.directory

def _short_path(file):
    return file.short_path

def add_packages(arguments, code):
    """Names the npm packages that `layOutPackages` in programs/packages.ts takes from runfiles.

    Args:
      arguments: The Args to add to.
      code: A CodeInfo.

    Returns:
      The depset of the runfiles that this needs.
    """
    arguments.add_all(code.packages, map_each = _directory, format_each = "--package=%s")
    arguments.add_all(code.store, map_each = _short_path, format_each = "--package=%s", expand_directories = False)
    arguments.add_all(code.layouts, map_each = _short_path, format_each = "--package=%s")
    return code.npm_files

def write_layout(ctx, purpose, arguments):
    """Writes Args as a file that compiler/7-programs/worker/packages.ts reads, and returns it."""
    file = ctx.actions.declare_file("%s.%s.trellis-layout" % (ctx.label.name, purpose))
    ctx.actions.write(file, arguments.set_param_file_format("multiline"))
    return file

def _check_rivals(ctx, packages):
    """Fails on a label for a package that an import in some source does not mean."""
    listed = {package.importable[0]: True for package in packages}
    folders = {place_of(file).rpartition("/")[0]: True for file in ctx.files.srcs}
    for package in packages:
        rivals = package.installed.rivals
        name = package.importable[0].rpartition("node_modules/")[2]
        for folder in folders if rivals else []:
            nearest = [each for each in ancestors(folder) if each in rivals][:1]
            if nearest and rivals[nearest[0]] and join(nearest[0], "node_modules", name) not in listed:
                fail("%s has its own version of %s. In deps, use \"%s\"." % (nearest[0], name, rivals[nearest[0]]))

def claim_packages(ctx, deps):
    """Makes sure that a library's imports mean the npm packages in its `deps`, here and in its dependents.

    Args:
      ctx: The context of a rule with `srcs`.
      deps: The CodeInfo of its `deps`.

    Returns:
      A list of at most one layout, which links the packages of other repositories into the rule's own.
    """
    packages = [dep for dep in deps if dep.installed]
    _check_rivals(ctx, packages)
    home = repository_place(ctx.label)
    links = [
        "%s\t%s" % (join(home, package.importable[0][len(package.installed.home):].lstrip("/")), package.importable[0])
        for package in packages
        if package.installed.home != home
    ]
    return [write_layout(ctx, "links", ctx.actions.args().add_all(links, format_each = "--link=%s"))] if links else []
