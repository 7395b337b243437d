"""Turns folders with a TEST_CASES.json into tests."""

load(":tool_target.bzl", "tool_binary", "tool_test", "update_label")

# The modes that compile a case whole share their builds, so they share a target.
_MODES = {
    "full": ["full", "local", "declarations", "lowering", "run"],
    "linked": ["linked"],
    "partial": ["partial"],
}

def compliance_tests(name, srcs, deps, root = None, visibility = None, packages = None, **kwargs):
    """Declares `NAME_full`, `NAME_partial`, `NAME_linked`, their suite `NAME`, and `NAME.update`.

    Args:
      name: The test suite.
      srcs: Every file of the case folders.
      deps: The npm packages that the cases import.
      root: The directory that holds the folders, from the workspace's root. This package by default.
      visibility: Of all the targets.
      packages: The folder whose node_modules has the Angular in `deps`, if that is not above the cases.
      **kwargs: Attributes common to all tests, such as `shard_count`.
    """
    places = ["--root=" + (native.package_name() if root == None else root)]
    if packages:
        places.append("--packages=" + packages)
    for test, modes in _MODES.items():
        tool_test(
            name = "%s_%s" % (name, test),
            srcs = srcs,
            flags = places + ["--update=" + update_label(name)] + ["--mode=" + mode for mode in modes],
            tool = Label("//rules/private:compliance_runner"),
            visibility = visibility,
            deps = deps,
            **kwargs
        )
    native.test_suite(name = name, tests = ["%s_%s" % (name, test) for test in _MODES], visibility = visibility)
    tool_binary(
        name = name + ".update",
        flags = places,
        tool = Label("//rules/private:golden_updater"),
        visibility = visibility,
        deps = deps,
    )
