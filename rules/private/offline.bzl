"""Stand-ins for what Bazel 4 downloads before it resolves any toolchain or runs any test."""

def _forward(*rules):
    return "".join(["def %s(**kwargs):\n    native.%s(**kwargs)\n" % (rule, rule) for rule in rules])

_STAND_INS = {
    "remote_coverage_tools": {
        "BUILD": "".join([
            'filegroup(name = "%s", visibility = ["//visibility:public"])\n' % name
            for name in ["coverage_report_generator", "lcov_merger"]
        ]),
    },
    "rules_cc": {
        "cc/BUILD": "",
        "cc/defs.bzl": _forward("cc_binary", "cc_library", "cc_test", "cc_toolchain", "cc_toolchain_suite"),
    },
    "rules_java": {
        "java/BUILD": "",
        "java/defs.bzl": _forward("java_binary", "java_import", "java_library", "java_runtime", "java_test", "java_toolchain"),
    },
}

def _stand_in_impl(ctx):
    for path, content in ctx.attr.files.items():
        ctx.file(path, content, executable = False)

_stand_in = repository_rule(implementation = _stand_in_impl, attrs = {"files": attr.string_dict()})

def offline_bazel_4():
    """Lets Bazel 4 build and test with no access to GitHub. It does nothing on later versions."""
    if native.bazel_version.partition(".")[0] not in ["", "4"]:
        return
    for name, files in _STAND_INS.items():
        if not native.existing_rule(name):
            _stand_in(name = name, files = files)
