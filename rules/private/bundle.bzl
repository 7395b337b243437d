"""What the actions that bundle scripts are given. programs/stage.ts lays it out."""

def add_scripts(arguments, code, jit = False):
    """Names the scripts and assets of some targets, their npm packages, and the linked files of those.

    Args:
      arguments: The Args to add to.
      code: A CodeInfo.
      jit: Whether TestBed must be able to compile the packages' classes again.

    Returns:
      The depset of the action's inputs.
    """
    linked = [package.linked_for_jit if jit else package.linked for package in code.packages.to_list() if package.linked]
    files = depset(transitive = [code.scripts, code.assets, code.npm_files])
    arguments.add_all(files, format_each = "--input=%s")

    # Last, since they take the places of the files that they were linked from.
    arguments.add_all(linked, format_each = "--input=%s")
    arguments.add_all(code.manifests, format_each = "--manifest=%s")
    return depset(linked, transitive = [files, code.manifests])
