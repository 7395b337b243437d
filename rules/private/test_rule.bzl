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

def _with_executables(ctx, text, targets):
    """Expands the `$(rootpath)` of each program, which Starlark refuses if it has several files."""
    programs = [target[DefaultInfo].files_to_run.executable for target in targets]
    for rest in text.split("$(rootpath ")[1:]:
        label = rest.partition(")")[0]
        paths = ctx.expand_location("$(rootpaths %s)" % label, targets).split(" ")
        own = [path for path in paths for program in programs if program and ("/" + path).endswith("/" + program.short_path.replace("../", "", 1))]
        if len(paths) > 1 and len(own) == 1:
            text = text.replace("$(rootpath %s)" % label, own[0])
    return text

def _expand(ctx, text, targets):
    # As for Bazel's own tests, `location` means the path under runfiles.
    for plural in ["", "s"]:
        text = text.replace("$(location%s " % plural, "$(rootpath%s " % plural)
    return ctx.expand_make_variables("env", ctx.expand_location(_with_executables(ctx, text, targets), targets), {})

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
