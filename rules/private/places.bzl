"""Places: paths from the workspace's root, as compiler/7-programs/worker/layout.ts gives them."""

def join(*parts):
    return "/".join([part for part in parts if part])

def place_of(file):
    path = file.short_path
    return "external/" + path[len("../"):] if path.startswith("../") else path

def repository_name(label):
    return label.repo_name if hasattr(label, "repo_name") else label.workspace_name

def repository_place(label):
    return "external/" + repository_name(label) if repository_name(label) else ""

def package_place(ctx):
    return join(repository_place(ctx.label), ctx.label.package)

def ancestors(place):
    """A folder and those above it, the nearest first."""
    parts = place.split("/") if place else []
    return ["/".join(parts[:length]) for length in range(len(parts), -1, -1)]

def path_in_package(ctx, file):
    """A file's path from the rule's Bazel package, or None if it is in another."""
    prefix = package_place(ctx) + "/" if package_place(ctx) else ""
    place = place_of(file)
    return place[len(prefix):] if file.owner.package == ctx.label.package and place.startswith(prefix) else None

def output_directory(ctx, code):
    """Declares the directory `NAME`, or `NAME.dist` where compiled files are in a folder `NAME`.

    Args:
      ctx: The rule's context.
      code: The CodeInfo of all that the rule depends on.

    Returns:
      The directory.
    """
    folder = join(package_place(ctx), ctx.label.name) + "/"
    for file in depset(transitive = [code.scripts, code.manifests]).to_list():
        if file.root.path == ctx.bin_dir.path and place_of(file).startswith(folder):
            return ctx.actions.declare_directory(ctx.label.name + ".dist")
    return ctx.actions.declare_directory(ctx.label.name)
