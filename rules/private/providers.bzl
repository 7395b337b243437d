"""What the rules tell one another."""

NpmPackageInfo = provider(
    doc = "One installed npm package, without its dependencies.",
    fields = {
        "directory": "Its path under runfiles.",
        "files": "Depset of all its files.",
        "typings": "Depset of what a compile action may read: declarations and manifests.",
        "styles": "Depset of what a Sass action may read: style sheets and manifests.",
        "linked": "The directory of its linked files, or None if it does not use Angular.",
        "linked_for_jit": "The same, keeping what TestBed needs to compile again.",
    },
)

CodeInfo = provider(
    doc = "A target that can stand in `deps`, with all that it depends on.",
    fields = {
        "provides": "List of what a direct dependent may import: typings, or npm package directories.",
        "typings": "Depset of the first-party declaration files.",
        "scripts": "Depset of the first-party files that run.",
        "own_scripts": "List of those that this target itself emits.",
        "ambient": "List of its handwritten declaration files.",
        "manifests": "Depset of files, one a target. See Manifest in compiler/7-programs/worker/layout.ts.",
        "names": "Depset of `name<tab>directory` strings, one for each target with a `package_name`.",
        "checks": "Depset of the outputs of the type-checking actions.",
        "packages": "Depset of NpmPackageInfo.",
        "npm_typings": "Depset of the `typings` of those packages.",
        "npm_files": "Depset of their `files`.",
    },
)

_DEPSET_FIELDS = ["typings", "scripts", "manifests", "names", "checks", "packages", "npm_typings", "npm_files"]

def merge_code(deps, provides = [], own_scripts = [], ambient = [], **own):
    """Joins the CodeInfo of `deps` with a target's own.

    Args:
      deps: Targets with CodeInfo.
      provides: See CodeInfo.
      own_scripts: See CodeInfo.
      ambient: See CodeInfo.
      **own: Lists of depsets to add, by field.

    Returns:
      A CodeInfo.
    """
    return CodeInfo(provides = provides, own_scripts = own_scripts, ambient = ambient, **{
        field: depset(transitive = [getattr(dep[CodeInfo], field) for dep in deps] + own.get(field, []))
        for field in _DEPSET_FIELDS
    })
