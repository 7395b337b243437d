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

int_setting = rule(implementation = _setting_impl, build_setting = config.int(flag = True))
