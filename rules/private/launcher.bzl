"""Makes a node_tool the executable of a test or of a `bazel run` target."""

load(":node_toolchain.bzl", "node_of")
load(":packages.bzl", "add_packages")

_SCRIPT = """#!/bin/sh
if [ -d "$0.runfiles" ]; then cd "$0.runfiles"; else cd "${{RUNFILES_DIR:-$TEST_SRCDIR}}"; fi
{exports}cd {workspace} && exec {command} "$@"
"""

def _quote(text):
    return "'%s'" % text.replace("'", "'\\''")

def _runfiles_path(file):
    return file.short_path

def add_runfiles(arguments, flag, files):
    """Names a depset of files and directories by their paths under runfiles, and returns it."""
    arguments.add_all(files, map_each = _runfiles_path, format_each = "--%s=%%s" % flag, expand_directories = False)
    return files

def add_workspace(arguments, code, files):
    """Names what programs/runfiles.ts lays out as a workspace.

    Args:
      arguments: The Args to add to.
      code: A CodeInfo.
      files: Depset of further files.

    Returns:
      The depset of the runfiles that this needs.
    """
    own = add_runfiles(arguments, "file", depset(transitive = [files, code.scripts]))
    add_runfiles(arguments, "manifest", code.manifests)
    return depset(transitive = [own, code.manifests, add_packages(arguments, code)])

def launch(ctx, tool, arguments, files, runfiles = None, env = {}, node_options = []):
    """Writes a script that runs `tool` in the runfiles directory of the main workspace.

    Args:
      ctx: The rule's context.
      tool: The directory of a node_tool.
      arguments: Args from `new_arguments`, with paths under runfiles.
      files: Depset of what the tool reads.
      runfiles: Further runfiles.
      env: Environment variables to set.
      node_options: Flags for Node.

    Returns:
      The rule's DefaultInfo.
    """
    node = node_of(ctx)
    written = ctx.actions.declare_file(ctx.label.name + ".arguments")
    ctx.actions.write(written, arguments)
    script = ctx.actions.declare_file(ctx.label.name + ".sh")
    command = ["./" + node.short_path] + node_options + ["./%s/main.js" % tool.short_path, "@" + written.short_path]
    exports = "".join(["export %s\n" % _quote("%s=%s" % entry) for entry in env.items()])
    ctx.actions.write(script, is_executable = True, content = _SCRIPT.format(
        workspace = _quote(ctx.workspace_name),
        exports = exports,
        command = " ".join([_quote(word) for word in command]),
    ))
    own = ctx.runfiles([node, tool, written], transitive_files = files)
    return DefaultInfo(executable = script, runfiles = own.merge(runfiles) if runfiles else own)
