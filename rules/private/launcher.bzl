"""Makes a node_tool the executable of a test or of a `bazel run` target."""

load(":node_toolchain.bzl", "node_of")
load(":packages.bzl", "add_packages")

_SCRIPT = """#!/bin/sh
if [ -d "$0.runfiles" ]; then cd "$0.runfiles"; else cd "${{RUNFILES_DIR:-$TEST_SRCDIR}}"; fi
cd {workspace} && exec {node} {main} {arguments} "$@"
"""

def _quote(text):
    return "'%s'" % text.replace("'", "'\\''")

def runfiles_path(file):
    return file.short_path

def add_workspace(arguments, code, files):
    """Names what programs/runfiles.ts lays out as a workspace.

    Args:
      arguments: The Args to add to.
      code: A CodeInfo.
      files: Depset of further files.

    Returns:
      The depset of the runfiles that this needs.
    """
    own = depset(transitive = [files, code.scripts])
    arguments.add_all(own, map_each = runfiles_path, format_each = "--file=%s", expand_directories = False)
    arguments.add_all(code.manifests, map_each = runfiles_path, format_each = "--manifest=%s")
    return depset(transitive = [own, code.manifests, add_packages(arguments, code)])

def launch(ctx, tool, arguments, files):
    """Writes a script that runs `tool` in the runfiles directory of the main workspace.

    Args:
      ctx: The rule's context.
      tool: The directory of a node_tool.
      arguments: Args from `new_arguments`, with paths under runfiles.
      files: Depset of what the tool reads.

    Returns:
      The rule's DefaultInfo.
    """
    node = node_of(ctx)
    written = ctx.actions.declare_file(ctx.label.name + ".arguments")
    ctx.actions.write(written, arguments)
    script = ctx.actions.declare_file(ctx.label.name + ".sh")
    ctx.actions.write(script, is_executable = True, content = _SCRIPT.format(
        workspace = _quote(ctx.workspace_name),
        node = _quote("./" + node.short_path),
        main = _quote("./%s/main.js" % tool.short_path),
        arguments = _quote("@" + written.short_path),
    ))
    return DefaultInfo(executable = script, runfiles = ctx.runfiles([node, tool, written], transitive_files = files))
