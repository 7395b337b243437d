"""Serves an application, and brings its pages up to date when ibazel has rebuilt it."""

load(":launcher.bzl", "launch")
load(":ng_application.bzl", "ApplicationInfo", "HOT")
load(":node_tool.bzl", "new_arguments", "tool_attribute")
load(":node_toolchain.bzl", "NODE_TOOLCHAIN")

def _hot_impl(_settings, _attr):
    return {HOT: True}

_hot = transition(implementation = _hot_impl, inputs = [], outputs = [HOT])

# Any other directory with an index.html can be served too.
_PLAIN = ApplicationInfo(folder = "", flags = ["--source-locale=en-US"], files = depset())

def _ng_devserver_impl(ctx):
    application = ctx.attr.application[0] if type(ctx.attr.application) == "list" else ctx.attr.application
    info = application[ApplicationInfo] if ApplicationInfo in application else _PLAIN
    arguments = new_arguments(ctx)
    arguments.add(ctx.file.application.short_path + info.folder, format = "--root=%s")
    arguments.add(ctx.attr.port, format = "--port=%s")
    arguments.add_all([file.short_path for file in ctx.files.proxy_config], format_each = "--proxy=%s")
    arguments.add_all(info.flags)
    files = depset([ctx.file.application] + ctx.files.proxy_config, transitive = [info.files])

    # On Bazel 4 this is how the application's checks are reached; see checks.bzl.
    groups = [application[OutputGroupInfo]] if OutputGroupInfo in application else []
    return [launch(ctx, ctx.file._server, arguments, files)] + groups

_ng_devserver = rule(
    implementation = _ng_devserver_impl,
    executable = True,
    toolchains = [NODE_TOOLCHAIN],
    attrs = {
        "application": attr.label(allow_single_file = True, cfg = _hot, mandatory = True),
        "port": attr.int(),
        "proxy_config": attr.label(allow_single_file = [".json"]),
        "_allowlist_function_transition": attr.label(default = "@bazel_tools//tools/allowlists/function_transition_allowlist"),
        "_server": tool_attribute("devserver"),
    },
)

def ng_devserver(name, application, port = 4200, tags = [], proxy_config = None, **kwargs):
    """Serves an `ng_application` on localhost.

    Args:
      name: The target to `bazel run` or `ibazel run`.
      application: An `ng_application`.
      port: The port. `--port=N` on the command line has the last word.
      tags: As on any rule.
      proxy_config: A JSON file that says which requests go to a back end, as for `ng serve`.
      **kwargs: Attributes common to all rules.
    """
    _ng_devserver(
        name = name,
        application = application,
        port = port,
        proxy_config = proxy_config,
        tags = tags + ["ibazel_notify_changes"],
        **kwargs
    )
