"""The compiler as a worker, bundled when Bazel fetches it.

Bazel keeps a pool of workers for each path of the program. An action's output has another path
under each transition that sets a flag, and a file of a repository has one path under all of them.
A repository can watch a folder from Bazel 7.1 on. Before that there is the host configuration,
which also has one path, and the worker is a node_tool.
"""

load(":node_tool.bzl", "COMPILER_PACKAGES")
load(":npm_mirror.bzl", "read_index")

_BUILDER = Label("//rules/private:programs/build-tool.ts")
_MANIFEST = Label("//:package.json")

_BUILD = """package(default_visibility = ["//visibility:public"])

filegroup(name = "files", srcs = ["worker/main.js"] + glob(["worker/**"], exclude = ["worker/main.js"]))
"""

def _run(ctx, arguments):
    result = ctx.execute(arguments, working_directory = "_build")
    if result.return_code:
        fail("The compiler could not be bundled:\n" + result.stderr)

def _worker_repository_impl(ctx):
    for label in [_BUILDER, _MANIFEST, Label("//:package-lock.json")]:
        ctx.read(label)
    tools = read_index(ctx, Label("@rules_trellis_npm//:index.json"))
    compiler = ctx.path(Label("//compiler:BUILD.bazel")).dirname
    ctx.watch_tree(compiler)

    # Through links, the paths in the bundle are the same in every checkout.
    ctx.symlink(compiler, "_build/compiler")
    ctx.symlink(tools.root + "/node_modules", "_build/node_modules")
    ctx.template("_build/package.json", _MANIFEST)
    ctx.template("_build/build-tool.ts", _BUILDER)
    ctx.file("_build/arguments", "\n".join([
        "--out=../worker",
        "--entry=compiler/7-programs/worker/main.ts",
        "--esbuild=node_modules/esbuild",
    ] + ["--copy=" + location for name in COMPILER_PACKAGES for location in tools.closures[name]]))

    # The Node on PATH need not be one that runs TypeScript, if a toolchain brings another.
    esbuild = ctx.path("_build/node_modules/@esbuild").readdir()[0].get_child("bin").get_child("esbuild")
    _run(ctx, [esbuild, "build-tool.ts", "--outfile=build-tool.js"])
    _run(ctx, [tools.node, "build-tool.js", "@arguments"])
    ctx.delete("_build")
    ctx.file("BUILD.bazel", _BUILD, executable = False)

worker_repository = repository_rule(implementation = _worker_repository_impl)

# This function came with Bazel 7.1.
_IS_FETCHED = hasattr(native, "repo_name")

WORKER_ATTRIBUTE = attr.label(
    default = Label("@rules_trellis_worker//:files" if _IS_FETCHED else "//rules/private:worker"),
    cfg = "target" if _IS_FETCHED else "host",
)

def worker_script(files):
    """The path of the worker's entry point, from the files of `WORKER_ATTRIBUTE`."""
    return files[0].path if _IS_FETCHED else files[0].path + "/main.js"
