"""The build settings in //rules."""

SettingInfo = provider(doc = "The value of a build setting.", fields = ["value"])

def _setting_impl(ctx):
    value = ctx.build_setting_value
    if getattr(ctx.attr, "values", None) and value not in ctx.attr.values:
        fail("--%s must be one of %s, not %r." % (ctx.label, ", ".join(ctx.attr.values), value))
    return [SettingInfo(value = value)]

choice_setting = rule(
    implementation = _setting_impl,
    build_setting = config.string(flag = True),
    attrs = {"values": attr.string_list()},
)

bool_setting = rule(implementation = _setting_impl, build_setting = config.bool())

def _file_setting_impl(ctx):
    file = ctx.actions.declare_file(ctx.label.name + ".txt")
    ctx.actions.write(file, str(ctx.build_setting_value))
    return [DefaultInfo(files = depset([file]))]

# Its value is in a file, for what must stay out of the keys of actions.
int_setting = rule(implementation = _file_setting_impl, build_setting = config.int(flag = True))
