"""Places: paths from the workspace's root, as compiler/7-programs/worker/layout.ts gives them."""

def place_of(file):
    path = file.short_path
    return "external/" + path[len("../"):] if path.startswith("../") else path

def package_place(ctx):
    return "/".join([part for part in [ctx.label.workspace_root, ctx.label.package] if part])

def path_in_package(ctx, file):
    """A file's path from the rule's Bazel package, or None if it is in another."""
    prefix = package_place(ctx) + "/" if package_place(ctx) else ""
    place = place_of(file)
    return place[len(prefix):] if file.owner.package == ctx.label.package and place.startswith(prefix) else None
