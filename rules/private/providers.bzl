"""What the rules tell one another."""

load(":places.bzl", "repository_place")

NpmPackageInfo = provider(
    doc = "One installed npm package, without its dependencies.",
    fields = {
        "directory": "Its path under runfiles.",
        "files": "Depset of all its files.",
        "typings": "Depset of what a compile action may read: TypeScript, JSON, CSS and the list of its scripts.",
        "styles": "Depset of what a Sass action may read: style sheets and manifests.",
        "layout": "The file that describes it. See compiler/7-programs/worker/packages.ts.",
        "linked": "The directory of its linked files, or None if it does not use Angular.",
        "linked_for_jit": "The same, keeping what TestBed needs to compile again.",
    },
)

CodeInfo = provider(
    doc = "A target that can stand in `deps`, with all that it depends on.",
    fields = {
        "provides": "List of the first-party files that a direct dependent may import.",
        "importable": "List of the places of the npm packages that it may import.",
        "installed": "For the label of one npm package, a struct: see `npm_group`. Otherwise None.",
        "typings": "Depset of the first-party declaration files.",
        "scripts": "Depset of the first-party files that run.",
        "assets": "Depset of the first-party templates, CSS and other assets, and of the CSS that Sass became.",
        "sources": "Depset of the first-party `srcs`, in which Tailwind looks for class names.",
        "hot": "Depset of the files, one a target, from which a dev server replaces templates and styles.",
        "own_scripts": "List of those that this target itself emits or lists.",
        "ambient": "List of its handwritten declaration files.",
        "sheets": "For a `sass_library`, a depset of its files and those of its deps. Otherwise None.",
        "include_paths": "Depset of the places of the folders in which Sass looks for sheets.",
        "manifests": "Depset of files, one a target. See Manifest in compiler/7-programs/worker/layout.ts.",
        "names": "Depset of `name<tab>directory` strings, one for each target with a `package_name`.",
        "checks": "Depset of the outputs of the type-checking actions.",
        "packages": "Depset of NpmPackageInfo.",
        "layouts": "Depset of the files that say where the packages and the links to them go.",
        "store": "Depset of the directories and links of the packages that rules_js installed.",
        "npm_typings": "Depset of the `typings` of the packages, with `layouts` and `store`.",
        "npm_files": "Depset of their `files`, with `layouts` and `store`.",
    },
)

CodeByModuleInfo = provider(
    doc = "A label of an npm repository whose name several Bazel modules use.",
    fields = {"code": "The CodeInfo that the label stands for, by the place of the module. None if its lock file lacks the package."},
)

_DEPSET_FIELDS = [
    "typings",
    "scripts",
    "assets",
    "sources",
    "hot",
    "include_paths",
    "manifests",
    "names",
    "checks",
    "packages",
    "layouts",
    "store",
    "npm_typings",
    "npm_files",
]

def code_of(dep, user):
    """The CodeInfo of a target, for the target with the label `user`."""
    by_module = dep[CodeByModuleInfo].code if user and CodeByModuleInfo in dep else {}
    return by_module.get(repository_place(user) if user else None, dep[CodeInfo]) or fail(
        "%s depends on %s, which only the lock file of another Bazel module has. Install it in this one." %
        (user, dep.label.package or dep.label.name),
    )

def join_code(codes, provides = [], importable = [], installed = None, own_scripts = [], ambient = [], sheets = None, **own):
    """Joins some CodeInfo with a target's own.

    Args:
      codes: A list of CodeInfo.
      provides: See CodeInfo.
      importable: See CodeInfo.
      installed: See CodeInfo.
      own_scripts: See CodeInfo.
      ambient: See CodeInfo.
      sheets: See CodeInfo.
      **own: Lists of depsets to add, by field.

    Returns:
      A CodeInfo.
    """
    for field in ["npm_typings", "npm_files"]:
        own[field] = own.get(field, []) + own.get("layouts", []) + own.get("store", [])
    return CodeInfo(
        provides = provides,
        importable = importable,
        installed = installed,
        own_scripts = own_scripts,
        ambient = ambient,
        sheets = sheets,
        **{
            field: depset(transitive = [getattr(code, field) for code in codes] + own.get(field, []))
            for field in _DEPSET_FIELDS
        }
    )

def merge_code(deps, user = None, **own):
    """`join_code` for the targets `deps` of the target with the label `user`."""
    return join_code([code_of(dep, user) for dep in deps], **own)
