/**
 * Targets that go back and forth between rules_js and these rules. A few lines stand in for
 * rules_js: they give the same provider, and lay packages out in the same way.
 */
import type {Files} from '../../../testing/workspace.ts';
import {build, reporting} from './sources.ts';

const STAND_IN = `JsInfo = provider(fields = ["target", "sources", "types", "transitive_sources", "transitive_types", "npm_sources", "npm_package_store_infos"])

def _info(ctx, sources = [], types = [], npm = []):
    deps = [dep[JsInfo] for dep in ctx.attr.deps]
    return JsInfo(
        target = ctx.label,
        sources = depset(sources),
        types = depset(types),
        transitive_sources = depset(sources, transitive = [dep.transitive_sources for dep in deps]),
        transitive_types = depset(types, transitive = [dep.transitive_types for dep in deps]),
        npm_sources = depset(npm, transitive = [dep.npm_sources for dep in deps]),
        npm_package_store_infos = depset(),
    )

def _js_library(ctx):
    copies = [ctx.actions.declare_file(file.basename) for file in ctx.files.srcs]
    for file, copy in zip(ctx.files.srcs, copies):
        ctx.actions.expand_template(template = file, output = copy)
    return [_info(ctx, [each for each in copies if each.extension != "ts"], [each for each in copies if each.extension != "js"])]

js_library = rule(implementation = _js_library, attrs = {"srcs": attr.label_list(allow_files = True), "deps": attr.label_list(providers = [JsInfo])})

def _link(ctx, path, target):
    link = ctx.actions.declare_symlink(path)
    ctx.actions.symlink(output = link, target_path = target)
    return link

def _stored(release):
    return "%s/node_modules/%s" % (release, release.partition("@")[0])

def _store(ctx):
    directory = ctx.actions.declare_directory("node_modules/.aspect_rules_js/" + _stored(ctx.label.name))
    ctx.actions.run_shell(inputs = ctx.files.srcs, outputs = [directory], command = 'cp -L "$@"', arguments = [file.path for file in ctx.files.srcs] + [directory.path])
    modules = "node_modules/.aspect_rules_js/%s/node_modules/" % ctx.label.name
    links = [_link(ctx, modules + dep.label.name.partition("@")[0], "../../" + _stored(dep.label.name)) for dep in ctx.attr.deps]
    return [_info(ctx, npm = [directory] + links)]

def _linked(ctx):
    return [_info(ctx, npm = [_link(ctx, ctx.label.name, ".aspect_rules_js/" + _stored(ctx.attr.deps[0].label.name))])]

_store_rule = rule(implementation = _store, attrs = {"srcs": attr.label_list(allow_files = True), "deps": attr.label_list()})
_link_rule = rule(implementation = _linked, attrs = {"deps": attr.label_list()})

def stored(name, deps = []):
    _store_rule(name = name, srcs = native.glob(["packages/%s/*" % name]), deps = deps)

def linked(name, release):
    _link_rule(name = name, deps = [release])
`;

/** Runs Node in the output tree on a target's JsInfo, as the tools of rules_js do. */
const RUN = `load(":rules_js.bzl", "JsInfo")

def _run(ctx):
    info = ctx.attr.dep[JsInfo]
    files = depset(transitive = [info.transitive_sources, info.transitive_types, info.npm_sources])
    if [file for file in files.to_list() if file.is_source]:
        fail("Not in the output tree")
    out = ctx.actions.declare_file(ctx.label.name + ".json")
    ctx.actions.run_shell(
        inputs = files,
        outputs = [out],
        tools = [ctx.file._node],
        command = '"$1" "$2" > "$3"',
        arguments = [ctx.file._node.path, "%s/%s" % (out.dirname, ctx.attr.main), out.path],
        execution_requirements = {"no-sandbox": "1"},
        toolchain = None,
    )
    return [DefaultInfo(files = depset([out]))]

js_run = rule(implementation = _run, attrs = {"dep": attr.label(providers = [JsInfo]), "main": attr.string(), "_node": attr.label(default = "@npm//:node", allow_single_file = True)})
`;

export const THROUGH_RULES_JS = {wheel: 2, cart: 1, './legacy.js': 1};

const packageOf = (name: string, version: number, script: string, typing = script): Files => ({
  [`mixed/packages/${name}@${version}.0.0/package.json`]: JSON.stringify({
    name,
    version: `${version}.0.0`,
    type: 'module',
    main: 'index.js',
  }),
  [`mixed/packages/${name}@${version}.0.0/index.js`]: script,
  [`mixed/packages/${name}@${version}.0.0/index.d.ts`]: typing,
});

export const RULES_JS: Files = {
  'mixed/rules_js.bzl': STAND_IN,
  'mixed/run.bzl': RUN,
  'mixed/trellis.bzl': `load("@rules_trellis//rules:js_info.bzl", "js_info_rules")
load(":rules_js.bzl", "JsInfo")

_rules = js_info_rules(JsInfo)
js_import = _rules.js_import
ts_library = _rules.ts_library
`,
  'mixed/BUILD.bazel': `load(":rules_js.bzl", "js_library", "linked", "stored")
load(":run.bzl", "js_run")
load(":trellis.bzl", "js_import", mixed_library = "ts_library")
${build(
  'stored(name = "wheel@1.0.0")',
  'stored(name = "wheel@2.0.0")',
  'stored(name = "cart@1.0.0", deps = ["wheel@1.0.0"])',
  'linked(name = "node_modules/wheel", release = "wheel@2.0.0")',
  'linked(name = "node_modules/cart", release = "cart@1.0.0")',
  'mixed_library(name = "low", srcs = ["low.ts", "listed.js", "listed.d.ts"], deps = [":node_modules/cart"])',
  'js_library(name = "legacy", srcs = ["legacy.js", "legacy.d.ts"], deps = [":low"])',
  'mixed_library(name = "high", srcs = ["high.ts", "main.ts"], deps = [":legacy", ":node_modules/wheel", ":node_modules/cart"])',
  'js_run(name = "run", dep = ":high", main = "main.js")',
  'js_import(name = "polyfills", deps = [":node_modules/wheel"])',
  'ng_application(name = "app", entry_point = "main.ts", index_html = "index.html", polyfills = ["wheel"], deps = [":high", ":polyfills"])',
  'ts_library(name = "specs", srcs = ["high.spec.ts"], deps = [":high", "@npm//@types/jasmine"])',
  'jasmine_node_test(name = "test", deps = [":specs"])',
)}`,
  ...packageOf('wheel', 1, 'export const version = 1;', 'export const version: 1;'),
  ...packageOf('wheel', 2, 'export const version = 2;', 'export const version: 2;'),
  ...packageOf('cart', 1, `export * from 'wheel';`),
  'mixed/index.html': '<!doctype html><title>Mixed</title>',
  'mixed/listed.js': `export * from 'cart';`,
  'mixed/listed.d.ts': `export * from 'cart';`,
  'mixed/low.ts': `export {version} from './listed.js';`,
  'mixed/legacy.js': `export * from './low.js';`,
  'mixed/legacy.d.ts': `export * from './low.js';`,
  'mixed/high.ts': reporting(THROUGH_RULES_JS),
  'mixed/main.ts': `import {report} from './high.js'; console.log(JSON.stringify(report));`,
  'mixed/high.spec.ts': `import {report} from './high.js';
    it('reaches the right versions', () => expect(report).toEqual(${JSON.stringify(THROUGH_RULES_JS)}));`,
};
