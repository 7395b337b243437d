import fs from 'node:fs';
import path from 'node:path';
import {REPOSITORY, Workspace} from '../../../tools/testing/workspace.ts';
import {Session} from '../../6-driver/session.ts';

const BASE = {target: 'es2022', module: 'es2022', moduleResolution: 'bundler', lib: ['es5']};
const config = (options = {}, rest = {}) =>
  JSON.stringify({compilerOptions: {...BASE, outDir: 'out', ...options}, ...rest}, null, 2);
const own = (version) => ({'node_modules/typescript/package.json': JSON.stringify({version})});
const LOOSE = {
  'src/a.ts': "import './a.css'; export const f = (x) => x + ambient;",
  'node_modules/@types/ambient/index.d.ts': 'declare const ambient: number;',
};

describe("a tsconfig, read as the project's own TypeScript reads it", () => {
  let session, workspace, compilation;
  beforeAll(() => (session = new Session()));
  afterAll(() => session.close());
  afterEach(async () => {
    await compilation.dispose();
    workspace[Symbol.dispose]();
  });

  function start(files) {
    workspace = new Workspace({'tsconfig.json': config(), ...files});
    // The repository's own packages would bring their types.
    fs.rmSync(workspace.pathOf('../node_modules'));
    compilation = session.compilation({project: workspace.root});
  }
  /** The codes of the diagnostics, or else the paths of the outputs. */
  async function result() {
    const {diagnostics, outputs} = await compilation.build();
    return diagnostics.length > 0
      ? diagnostics.map(({code}) => code)
      : outputs.map((each) => path.relative(workspace.root, each.path)).sort();
  }

  it('has the defaults of 5, and those of 6 once that is installed', async () => {
    start({...own('5.9.3'), ...LOOSE});
    expect(await result()).toEqual(['out/a.js']);
    workspace.write(own('6.0.3'));
    expect(await result()).toEqual(['TS5011']);
    workspace.write({'tsconfig.json': config({rootDir: '.'})});
    expect(await result()).toEqual(['TS2882', 'TS7006', 'TS2304']);
  });

  it("goes by the installed Angular where the only TypeScript is Trellis's", async () => {
    const core = (version) => ({
      'node_modules/@angular/core/package.json': JSON.stringify({name: '@angular/core', version}),
    });
    start({...own('7.1.2'), ...core('21.2.0'), ...LOOSE});
    expect(await result()).toEqual(['out/a.js']);
    workspace.write(core('22.3.0'));
    expect(await result()).toEqual(['TS5011']);
  });

  for (const declaration of [false, true]) {
    it(`lays outputs out from the directory of all sources, declaration ${declaration}`, async () => {
      const withTypings = (names) =>
        names.flatMap((name) => [...(declaration ? [`${name}.d.ts`] : []), `${name}.js`]);
      start({
        ...own('5.8.3'),
        'tsconfig.json': config({declaration}, {files: ['src/app/main.ts']}),
        'src/app/main.ts': "export * from './slow';",
        'src/app/slow.ts': 'export namespace N { export const n = 1; }',
        'src/lib/b.ts': 'export const b = 1;',
      });
      expect(await result()).toEqual(withTypings(['out/main', 'out/slow']));
      workspace.write({'src/app/main.ts': "export * from './slow'; export * from '../lib/b';"});
      expect(await result()).toEqual(withTypings(['out/app/main', 'out/app/slow', 'out/lib/b']));
    });
  }

  it("follows a package's own imports back from outDir, and guards an input there", async () => {
    start({
      ...own('5.8.3'),
      'package.json': JSON.stringify({imports: {'#b': './out/b.js'}}),
      'tsconfig.json': config({}, {files: ['src/a.ts']}),
      'src/a.ts': "export * from '#b';",
      'src/b.ts': 'export const b = 1;',
    });
    expect(await result()).toEqual(['out/a.js', 'out/b.js']);
    workspace.write({
      'package.json': '{}',
      'tsconfig.json': config({allowJs: true, outDir: 'src'}, {files: ['src/a.ts', 'src/c.js']}),
      'src/a.ts': 'export {};',
      'src/c.js': 'export {};',
    });
    expect(await result()).toEqual(['TS5055']);
  });

  it('refuses a transformer that a patched TypeScript would run, and no other plugin', async () => {
    const plugins = [{name: 'for-editors'}, {transform: 'checks/transform'}];
    const script = 'node_modules/typescript/lib/typescript.js';
    start({
      ...own('5.9.3'),
      'tsconfig.json': config({plugins}),
      'a.ts': '',
      [script]: '/*! TypeScript */',
    });
    expect(await result()).toEqual(['out/a.js']);
    workspace.write({[script]: '/// tsp-module:\n/// {}\n/// :tsp-module\n'});
    expect(await result()).toEqual(['TR1031']);
  });

  it('makes a script strict only where 5 does', async () => {
    start({...own('5.9.3'), 'a.ts': 'var a = 1;', 'b.ts': "'use strict'; var b = 1;"});
    const strictness = async () =>
      (await compilation.build()).outputs.map(({text}) => text.includes('use strict'));
    expect(await strictness()).toEqual([false, true]);
    workspace.write({'tsconfig.json': config({strict: true})});
    expect(await strictness()).toEqual([true, true]);
  });

  it('compiles the syntax that 5 takes and later releases refuse', async () => {
    start({
      ...own('5.9.3'),
      'tsconfig.json': config({module: 'esnext', rootDir: '.', declaration: true}),
      'a.ts': `import b from './b.json' assert {type: 'json'}; export const a = b;
        export module Old { export const c = 1; }`,
      'b.json': '1',
    });
    const {diagnostics, outputs} = await compilation.build();
    expect(diagnostics).toEqual([]);
    const textOf = (name) => outputs.find((each) => each.path.endsWith(name)).text;
    expect(textOf('a.js')).toMatch(/b\.json' assert \{[^]*Old\.c = 1/);
    expect(textOf('a.d.ts')).toContain('const c = 1');
    workspace.write(own('6.0.3'));
    expect(await result()).toEqual(['TS2880']);
  });

  it('resolves by baseUrl, and by node10, which does not read exports or JSON', async () => {
    const manifest = {types: 'old.d.ts', exports: {'.': './new.js'}};
    start({
      ...own('5.9.3'),
      'tsconfig.json': config({moduleResolution: 'node', baseUrl: 'src', paths: {'@b': ['b']}}),
      'node_modules/kit/package.json': JSON.stringify(manifest),
      'node_modules/kit/old.d.ts': 'export const old: 1;',
      'node_modules/kit/new.d.ts': 'export {};',
      'node_modules/kit/deep.d.ts': 'export const deep: 1;',
      'src/a.ts': `export {old} from 'kit'; export {deep} from 'kit/deep';
        export {b} from 'b'; export {b as c} from '@b';`,
      'src/b.ts': 'export const b = 1;',
    });
    expect(await result()).toEqual(['out/a.js', 'out/b.js']);
    workspace.write({'src/b.ts': "export {default as b} from './c.json';", 'src/c.json': '1'});
    expect(await result()).toEqual(['TS2732']);
  });

  it('refuses on 6 what 6 has deprecated, until the tsconfig says otherwise', async () => {
    const old = {baseUrl: '.', moduleResolution: 'node', esModuleInterop: false, rootDir: '.'};
    start({...own('6.0.3'), 'tsconfig.json': config(old), 'a.ts': 'export {};'});
    expect(await result()).toEqual(['TS5107', 'TS5101', 'TS5107']);
    workspace.write({'tsconfig.json': config({...old, ignoreDeprecations: '6.0'})});
    expect(await result()).toEqual(['out/a.js']);
    workspace.write(own('5.9.3'));
    expect(await result()).toEqual(['TS5103']);
  });

  it('passes over retired options that are off, in a base too', async () => {
    const withBase = (options) => config(options, {extends: './base.json'});
    start({
      ...own('5.9.3'),
      'base.json': config({importsNotUsedAsValues: 'remove', keyofStringsOnly: true}),
      'tsconfig.json': withBase({keyofStringsOnly: false, noStrictGenericChecks: false}),
      'a.ts': 'export {};',
    });
    expect(await result()).toEqual(['out/a.js']);
    workspace.write({'tsconfig.json': withBase({})});
    expect(await result()).toEqual(['TS5102']);
    workspace.write({'base.json': config({strictt: true})});
    expect(await result()).toEqual(['TS5025']);
  });

  it('gives one message, at its line, for each thing that 7 cannot do', async () => {
    start({...own('5.9.3'), 'tsconfig.json': '{"extends": "./base.json"}', 'a.ts': 'export {};'});
    const refusals = async (options) => {
      workspace.write({'base.json': `// é\n${config(options)}`});
      return (await compilation.build()).diagnostics.map(
        ({code, message, location: at}) =>
          `${code} ${at ? at.file.text.slice(at.start, at.end) : /'.*/.exec(message)}`,
      );
    };
    expect(await refusals({target: 'ES5'})).toEqual(['TR1030 "target": "ES5"']);
    expect(await refusals({module: 'umd', moduleResolution: 'node'})).toEqual([
      'TR1030 "module": "umd"',
    ]);
    expect(await refusals({outFile: 'all.js'})).toEqual(['TR1030 "outFile": "all.js"']);
    expect(await refusals({moduleResolution: undefined})).toEqual([
      "TR1030 'moduleResolution: classic', the default of TypeScript 5.",
    ]);
    const commonJs = {module: 'commonjs', moduleResolution: undefined};
    expect(await refusals(commonJs)).toEqual([
      "TR1030 'esModuleInterop: false', the default of TypeScript 5.",
    ]);
    expect(await refusals({...commonJs, noEmit: true})).toEqual([]);
    expect(await refusals({...commonJs, esModuleInterop: true})).toEqual([]);
  });

  it("checks against that TypeScript's own libraries", async () => {
    const library = (name) =>
      fs.readFileSync(path.join(REPOSITORY, 'tools/reference/node_modules/typescript/lib', name));
    const names = ['lib.es5.d.ts', 'lib.decorators.d.ts', 'lib.decorators.legacy.d.ts'];
    start({
      ...own('5.8.3'),
      ...Object.fromEntries(names.map((n) => [`node_modules/typescript/lib/${n}`, library(n)])),
      'node_modules/typescript/lib/lib.dom.d.ts': 'declare function since58(needed: 1): void;',
      'a.ts': '/// <reference lib="dom" />\nsince58(1);',
    });
    expect(await result()).toEqual(['out/a.js']);
    workspace.write({'a.ts': '/// <reference lib="dom" />\nsince58();'});
    const [{location}] = (await compilation.build()).diagnostics[0].related;
    expect(location.file.text.slice(location.start, location.end)).toBe('needed: 1');
    workspace.remove('node_modules/typescript/lib');
    expect(await result()).toEqual(['TS2304']);
  });
});
