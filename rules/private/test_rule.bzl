"""What every test rule takes, and how that reaches the test."""

TEST_ATTRIBUTES = {
    "data": attr.label_list(allow_files = True, doc = "Files and programs that the test reads or runs."),
    "env": attr.string_dict(doc = "Environment variables. `$(rootpath LABEL)` and the like name files of `data`."),
    # Bazel looks for an attribute of this name.
    "_lcov_merger": attr.label(default = Label("//rules/private:lcov_merger"), executable = True, cfg = "exec"),
}

def runfiles_of(ctx, targets):
    """The files of some targets, with all that they need at run time.

    Args:
      ctx: The rule's context.
      targets: A list of targets.

    Returns:
      Runfiles.
    """
    runfiles = ctx.runfiles(transitive_files = depset(transitive = [target[DefaultInfo].files for target in targets]))
    for target in targets:
        runfiles = runfiles.merge(target[DefaultInfo].default_runfiles)
    return runfiles

def _expand(ctx, text, targets):
    # As for Bazel's own tests, `location` means the path under runfiles.
    for plural in ["", "s"]:
        text = text.replace("$(location%s " % plural, "$(rootpath%s " % plural)
    return ctx.expand_make_variables("env", ctx.expand_location(text, targets), {})

def environment_of(ctx):
    """The `env` of a test, with its locations and Make variables expanded.

    Args:
      ctx: The context of a rule with `TEST_ATTRIBUTES`.

    Returns:
      The values by name.
    """
    for name in ctx.attr.env:
        if not name.replace("_", "a").isalnum() or name[0].isdigit():
            fail("%r in env is no name for a variable. Use letters, digits and underscores." % name)

    # Bazel itself looks in `srcs` and `deps`, and some of its releases in `data`.
    targets = depset(ctx.attr.data).to_list()
    return {
        name: "$".join([_expand(ctx, part, targets) for part in value.split("$$")])
        for name, value in ctx.attr.env.items()
    }
