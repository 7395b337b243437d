/** What the monorepo has beyond examples/consumer: a pnpm workspace, and a module with an npm workspace. */
import type {Files} from '../../../testing/workspace.ts';

/** A BUILD file, from the calls in it. */
export const build = (...calls: string[]): string =>
  [
    'load("@rules_trellis//rules:defs.bzl", "jasmine_node_test", "ng_application", "ng_module", "sass_library", "ts_config", "ts_library")',
    'package(default_visibility = ["//visibility:public"])',
    ...calls,
    '',
  ].join('\n');

/** A source that holds the type of each import's `version` to a number, and exports the values. */
export function reporting(expected: Record<string, number>): string {
  const entries = Object.entries(expected);
  const imports = entries.map(([name], index) => `import {version as v${index}} from '${name}';\n`);
  const values = entries.map(([name], index) => `'${name}': v${index}`);
  const checks = entries.map(
    ([, version], index) =>
      `const n${index}: ${version} = v${index}; const e${index}: 0 extends 1 & typeof v${index} ? never : 1 = 1;\n`,
  );
  return `${imports.join('')}${checks.join('')}export const report: Record<string, number> = {${values.join(', ')}};\n`;
}

export const AT_ROOT = {
  shape: 2,
  'shape-one': 1,
  'old-user': 1,
  'new-user': 2,
  plugin: 2,
  patched: 9,
  ghost: 3,
  packed: 4,
  copied: 7,
};
export const IN_SITE = {shape: 1, plugin: 1, '@acme/kit': 2, '@acme/plain': 1};
export const IN_MODULE = {shape: 1, 'new-user': 2, '@lib/built': 2, '@lib/plain': 1};

export const ROOT_DEPENDENCIES = {
  shape: '2.0.0',
  'shape-one': 'npm:shape@1.0.0',
  copied: 'file:third_party/copied',
  ...Object.fromEntries(
    'old-user new-user plugin patched ghost packed state untyped settings'
      .split(' ')
      .map((name) => [name, '1.0.0']),
  ),
};

const labels = (prefix: string, names: object): string =>
  Object.keys(names)
    .map((name) => `"@npm//${prefix}${name}"`)
    .join(', ');

const patchOf = (file: string, line: string): string =>
  `diff --git a/${file} b/${file}\n--- a/${file}\n+++ b/${file}\n@@ -1 +1 @@\n-${line}1;\n+${line}9;\n`;

const PNPM: Files = {
  'pnpm-workspace.yaml':
    'packages: [site, packages/*]\npatchedDependencies:\n  patched@1.0.0: patches/patched.patch\n',
  'patches/patched.patch':
    patchOf('index.js', 'export const version = ') +
    patchOf('index.d.ts', 'export const version: '),
  'third_party/copied/package.json':
    '{"name": "copied", "version": "7.0.0", "type": "module", "main": "index.js"}',
  'third_party/copied/index.js': 'export const version = 7;',
  'third_party/copied/index.d.ts': 'export const version: 7;',

  'root/BUILD.bazel': build(
    'ts_config(name = "config", src = "tsconfig.json", deps = ["@npm//settings"])',
    `ts_library(name = "root", srcs = ["index.ts"], tsconfig = ":config", deps = [${labels('', AT_ROOT)}])`,
  ),
  'root/tsconfig.json': '{"extends": "settings/tsconfig.json"}',
  'root/index.ts': reporting(AT_ROOT),

  'site/package.json': JSON.stringify({
    name: 'site',
    dependencies: {
      shape: '1.0.0',
      plugin: '1.0.0',
      '@acme/kit': 'workspace:*',
      '@acme/plain': 'workspace:*',
    },
    devDependencies: {'@types/site': '1.0.0'},
  }),
  'site/BUILD.bazel': build(
    `ts_library(name = "site", srcs = ["index.ts"], tsconfig = "//:tsconfig.json", deps = [${labels('site/node_modules/', {...IN_SITE, '@types/site': 1})}])`,
  ),
  'site/index.ts': `${reporting(IN_SITE)}const own: SiteNumber = 1;`,

  'packages/kit/package.json': JSON.stringify({
    name: '@acme/kit',
    type: 'module',
    exports: './src/index.ts',
    dependencies: {shape: '2.0.0'},
  }),
  'packages/kit/BUILD.bazel': build(
    'ts_library(name = "kit", srcs = ["src/index.ts"], deps = ["@npm//packages/kit/node_modules/shape"])',
  ),
  'packages/kit/src/index.ts': `export {version} from 'shape';`,
  'packages/plain/package.json': JSON.stringify({
    name: '@acme/plain',
    type: 'module',
    main: 'lib/main.js',
    dependencies: {shape: '1.0.0'},
  }),
  'packages/plain/lib/main.js': `export * from 'shape';`,
  'packages/plain/lib/main.d.ts': `export * from 'shape';`,
};

const MODULE: Files = {
  'modules/lib/MODULE.bazel': `module(name = "lib")
bazel_dep(name = "rules_trellis", version = "0.1.0")
npm = use_extension("@rules_trellis//rules:extensions.bzl", "npm")
npm.packages(package_lock = "//:package-lock.json")
use_repo(npm, "npm")
`,
  'modules/lib/WORKSPACE': '',
  'modules/lib/package.json': JSON.stringify({
    dependencies: {shape: '1.0.0', 'new-user': '1.0.0', state: '1.0.0', '@angular/core': '*'},
    workspaces: ['built', 'plain'],
  }),
  'modules/lib/built/package.json': JSON.stringify({
    name: '@lib/built',
    type: 'module',
    main: 'index.ts',
    dependencies: {shape: '2.0.0'},
  }),
  'modules/lib/built/BUILD.bazel': build(
    'ts_library(name = "built", srcs = ["index.ts"], deps = ["@npm//built/node_modules/shape"])',
  ),
  'modules/lib/built/index.ts': `export {version} from 'shape';`,
  'modules/lib/plain/package.json': JSON.stringify({
    name: '@lib/plain',
    type: 'module',
    dependencies: {shape: '1.0.0'},
  }),
  'modules/lib/plain/index.js': `export * from 'shape';`,
  'modules/lib/plain/index.d.ts': `export * from 'shape';`,
  'modules/lib/BUILD.bazel': build(
    `ng_module(name = "lib", package_name = "lib", srcs = ["index.ts"], deps = [${labels('', {...IN_MODULE, state: 1, '@angular/core': 1})}])`,
  ),
  'modules/lib/index.ts': `${reporting(IN_MODULE)}export {state} from 'state'; export {InjectionToken} from '@angular/core';`,
};

export const MODULE_IN_BZLMOD =
  'bazel_dep(name = "lib")\nlocal_path_override(module_name = "lib", path = "modules/lib")\n';
export const MODULE_IN_WORKSPACE = `local_repository(name = "lib", path = "modules/lib", repo_mapping = {"@npm": "@lib_npm"})
npm_packages(name = "lib_npm", package_lock = "@lib//:package-lock.json")
`;

const SCRIPTS: Files = {
  'scripts/BUILD.bazel': build(
    'genrule(name = "generate", outs = ["made.js", "made.d.ts"], cmd = "echo \'export const made = 8;\' > $(location made.js); echo \'export const made: 8;\' > $(location made.d.ts)")',
    'ts_library(name = "generated", srcs = [":generate"])',
    'ts_library(name = "scripts", srcs = ["index.ts", "kept.mjs", "kept.d.mts", "inner.mjs", "effect.js"], deps = [":generated", "@npm//untyped"])',
  ),
  'scripts/kept.mjs': `export {kept} from './inner.mjs';`,
  'scripts/inner.mjs': 'export const kept = 10;',
  'scripts/kept.d.mts': 'export const kept: 10;',
  'scripts/effect.js': 'globalThis.marked *= 2; export {};',
  'scripts/index.ts': `import 'untyped/effects/mark.js';
    import './effect.js';
    import data from 'untyped/data.json' with {type: 'json'};
    import {kept} from './kept.mjs';
    import {made} from './made';
    export const report = {size: data.size, kept, made, marked: Reflect.get(globalThis, 'marked')};`,
};

const SHEETS: Files = {
  'theme/base/BUILD.bazel': build(
    'sass_library(name = "base", srcs = ["tokens.scss"], include_paths = ["."], deps = ["@npm//old-user", "@npm//new-user"])',
  ),
  'theme/base/tokens.scss': `@use 'old-user'; @use 'new-user'; $both: old-user.$version * 10 + new-user.$version;`,
  'theme/BUILD.bazel': build(
    'sass_library(name = "theme", srcs = ["_index.scss"], deps = ["//theme/base"])',
  ),
  'theme/_index.scss': `@forward 'tokens';`,
};

export const EXPECTED = {
  root: AT_ROOT,
  site: IN_SITE,
  lib: IN_MODULE,
  scripts: {size: 6, kept: 10, made: 8, marked: 10},
  shared: [true, true],
};

/** The application is called after a folder of its sources, as in the Angular CLI's layout. */
const WHOLE: Files = {
  'whole/BUILD.bazel': build(
    'ts_library(name = "sources", srcs = ["main.ts", "app/seen.ts"], deps = ["//root", "//site", "//scripts", "@lib", "@npm//state", "@npm//@angular/core"])',
    'ng_application(name = "app", entry_point = "main.ts", index_html = "index.html", styles = ["styles.scss"], deps = [":sources", "//theme"])',
    'ts_library(name = "specs", srcs = ["seen.spec.ts"], deps = [":sources", "@npm//@types/jasmine"])',
    'jasmine_node_test(name = "test", deps = [":specs"])',
  ),
  'whole/index.html': '<!doctype html><title>Whole</title>',
  'whole/styles.scss': `@use 'theme'; p { order: theme.$both; }`,
  'whole/main.ts': `import {seen} from './app/seen'; console.log(JSON.stringify(seen));`,
  'whole/app/seen.ts': `import {InjectionToken} from '@angular/core';
    import * as lib from 'lib';
    import {state} from 'state';
    import {report as root} from '../../root';
    import {report as scripts} from '../../scripts';
    import {report as site} from '../../site';
    const shared = [lib.state === state, lib.InjectionToken === InjectionToken];
    export const seen: object = {root, site, lib: lib.report, scripts, shared};`,
  'whole/seen.spec.ts': `import {seen} from './app/seen';
    it('reaches the right versions', () => expect(seen).toEqual(${JSON.stringify(EXPECTED)}));`,
};

/** A flag and a transition of the user's own. */
const TRANSITION: Files = {
  'flavour/rules.bzl': `def _nothing(_ctx):
    return []
flag = rule(implementation = _nothing, build_setting = config.string(flag = True))
def _set(_settings, _attr):
    return {"//flavour:flavour": "other"}
def _forward(ctx):
    return [DefaultInfo(files = ctx.attr.dep[0][DefaultInfo].files)]
flavoured = rule(implementation = _forward, attrs = {
    "dep": attr.label(cfg = transition(implementation = _set, inputs = [], outputs = ["//flavour:flavour"])),
    "_allowlist_function_transition": attr.label(default = "@bazel_tools//tools/allowlists/function_transition_allowlist"),
})
`,
  'flavour/BUILD.bazel': `load(":rules.bzl", "flag", "flavoured")
flag(name = "flavour", build_setting_default = "")
flavoured(name = "greeting", dep = "//greeting")
`,
};

export const SOURCES: Files = {
  'tsconfig.json':
    '{"compilerOptions": {"strict": true, "module": "preserve", "target": "es2022"}}',
  ...PNPM,
  ...MODULE,
  ...SCRIPTS,
  ...SHEETS,
  ...WHOLE,
  ...TRANSITION,
};
