"""Finds the project's own specs."""

load("//rules:defs.bzl", "jasmine_node_test")

# The runners copy what a test declares into a folder of its own, so a sandbox would hide nothing
# more. It would cost each test a link to every file of every npm package.
UNSANDBOXED = ["no-sandbox"]

def project_specs(name, split = [], long = []):
    """Declares a test for each folder of this package that has a `*.spec.ts` file at any depth.

    Specs in an `e2e` folder run Bazel themselves, so .ci/run starts them outside it. Those named
    `*.long.spec.ts` get a test of their own with the tag `long`, which .bazelrc leaves out.

    Args:
      name: The test of the specs that are in no folder, and the suffix of the others' names.
      split: The folders that get a test for each of their own folders.
      long: The folders whose specs are all long.
    """
    groups = {}
    for spec in native.glob(["**/*.spec.ts"], exclude = ["**/node_modules/**", "**/e2e/**"], allow_empty = True):
        folders = spec.split("/")[:-1]
        depth = 2 if folders and folders[0] in split else 1
        tags = ("long",) if spec.endswith(".long.spec.ts") or "/".join(folders[:depth]) in long else ()
        groups.setdefault(("_".join(folders[:depth] + list(tags) + [name]), tags), []).append(spec)
    for (test, tags), specs in groups.items():
        jasmine_node_test(
            name = test,
            # Jasmine times each spec, so this only has to be enough for a slow machine.
            timeout = "eternal",
            srcs = specs,
            data = ["//:project", "//examples:files"],
            tags = UNSANDBOXED + list(tags),
            deps = ["@npm//:all_packages"],
        )
