"""Libraries that stand among targets of rules_js. docs/bazel-migration.md shows the set-up.

This file is handed the provider, so that rules_trellis need not depend on rules_js. It needs Bazel 6.
"""

load("//rules/private:compile.bzl", "NG_MODULE_ATTRIBUTES", "TS_LIBRARY_ATTRIBUTES", "compile_library")
load("//rules/private:node_toolchain.bzl", "NODE_TOOLCHAIN")
load("//rules/private:providers.bzl", "CodeInfo", "join_code")
load("//rules/private:rules_js.bzl", "codes_of", "js_info_of")

# buildifier: disable=name-conventions
def js_info_rules(JsInfo):
    """Makes the rules. A `.bzl` file must assign each one that it uses to a name of its own.

    Args:
      JsInfo: The provider of `@aspect_rules_js//js:providers.bzl`.

    Returns:
      A struct with `ng_module` and `ts_library`, which take JsInfo in `deps` and provide it, and
      `js_import`, which lets targets with JsInfo stand in the `deps` of the other rules.
    """
    deps = attr.label_list(providers = [[CodeInfo], [JsInfo]], doc = "Targets of either rule set.")

    def library_impl(ctx):
        providers = compile_library(ctx, codes_of(ctx, JsInfo))
        return providers + [js_info_of(ctx, providers[0], JsInfo)]

    def library(attributes):
        return rule(
            implementation = library_impl,
            provides = [CodeInfo, JsInfo],
            toolchains = [NODE_TOOLCHAIN],
            attrs = dict(attributes, deps = deps),
        )

    def import_impl(ctx):
        codes = codes_of(ctx, JsInfo)
        return [join_code(codes, **{
            field: [each for code in codes for each in getattr(code, field)]
            for field in ["provides", "importable", "own_scripts", "ambient"]
        })]

    return struct(
        js_import = rule(implementation = import_impl, provides = [CodeInfo], attrs = {"deps": deps}),
        ng_module = library(NG_MODULE_ATTRIBUTES),
        ts_library = library(TS_LIBRARY_ATTRIBUTES),
    )
