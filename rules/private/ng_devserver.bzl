"""Serves an application, and reloads its pages when ibazel has rebuilt it."""

load(":launcher.bzl", "launch")
load(":node_tool.bzl", "new_arguments", "tool_attribute")
load(":node_toolchain.bzl", "NODE_TOOLCHAIN")

def _ng_devserver_impl(ctx):
    arguments = new_arguments(ctx)
    arguments.add(ctx.file.application.short_path, format = "--root=%s")
    arguments.add(ctx.attr.port, format = "--port=%s")

    # On Bazel 4 this is how the application's checks are reached; see checks.bzl.
    groups = [ctx.attr.application[OutputGroupInfo]] if OutputGroupInfo in ctx.attr.application else []
    return [launch(ctx, ctx.file._server, arguments, depset([ctx.file.application]))] + groups

_ng_devserver = rule(
    implementation = _ng_devserver_impl,
    executable = True,
    toolchains = [NODE_TOOLCHAIN],
    attrs = {
        "application": attr.label(allow_single_file = True, mandatory = True),
        "port": attr.int(),
        "_server": tool_attribute("devserver"),
    },
)

def ng_devserver(name, application, port = 4200, tags = [], **kwargs):
    """Serves an `ng_application` on localhost.

    Args:
      name: The target to `bazel run` or `ibazel run`.
      application: An `ng_application`.
      port: The port. `--port=N` on the command line has the last word.
      tags: As on any rule.
      **kwargs: Attributes common to all rules.
    """
    _ng_devserver(name = name, application = application, port = port, tags = tags + ["ibazel_notify_changes"], **kwargs)
