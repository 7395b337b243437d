"""The repository for a name that several Bazel modules gave their npm packages.

The repositories of one module extension share their names, so `use_repo(npm, "npm")` gives every
module the same one. Each of its labels holds that label of every module, and the rules choose.
"""

load(":npm_mirror.bzl", "HEADER", "call")
load(":places.bzl", "join", "repository_name")

def _npm_hub_impl(ctx):
    choices, homes = {}, []
    for member in ctx.attr.members:
        index = json.decode(ctx.read(member))
        homes.append(index["home"])
        for label in index["labels"]:
            choices.setdefault(label, {})["@@%s//%s" % (repository_name(member), label)] = index["home"]
    builds = {"": [call("alias", name = "node", actual = "@@%s//:node" % repository_name(ctx.attr.members[0]))]}
    for label, groups in choices.items():
        folder, _, name = label.partition(":")
        builds.setdefault(folder, []).append(call("npm_choice", name = name, choices = groups, homes = homes))
    for folder, calls in builds.items():
        ctx.file(join(folder, "BUILD.bazel"), HEADER + "".join(calls), executable = False)

npm_hub = repository_rule(
    implementation = _npm_hub_impl,
    attrs = {"members": attr.label_list(allow_files = True, doc = "The index.json of each module's repository, the root's first.")},
)
