import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import * as esbuild from 'esbuild';
import {JSDOM} from 'jsdom';
import {
  COUNTER_APP,
  documentedScript,
  imagesIn,
  REPLACEMENTS,
  STYLE_FAULTS,
  STYLED_APP,
  STYLED_IMAGES,
} from '../../../tools/testing/counter-app.ts';
import {tsconfig, Workspace} from '../../../tools/testing/workspace.ts';
import {trellis} from './esbuild.ts';

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

const optionsOf = (w, plugin, more = {packages: 'external'}) => ({
  absWorkingDir: w.root,
  entryPoints: ['src/main.ts'],
  outdir: 'bundle',
  bundle: true,
  write: false,
  logLevel: 'silent',
  plugins: [trellis(plugin)],
  ...more,
});
const errorsOf = (build) =>
  build.then(
    () => [],
    ({errors}) => errors,
  );

async function until(condition) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 20));
}

describe('the esbuild plugin', () => {
  it('bundles a linked application that runs, with a map to its template', async () => {
    using w = new Workspace({...COUNTER_APP, 'build.mjs': documentedScript('build.js')});
    execFileSync(process.execPath, ['build.mjs'], {cwd: w.root});
    const [script, map] = [w.read('dist/main.js'), w.read('dist/main.js.map')];
    expect(script).not.toMatch(/minVersion|ngDevMode/);
    expect(JSON.parse(map).sources).toContain('../src/counter.html');

    const {window} = new JSDOM('<app-root></app-root>', {runScripts: 'outside-only'});
    window.eval(script);
    const button = () => window.document.querySelector('button');
    await until(() => button()?.textContent === '$0.00');
    button().click();
    await until(() => button().textContent === '$1.00');
    expect(window.getComputedStyle(button()).color).toBe('rgb(1, 2, 3)');
    window.close();
  });

  it('reports a type error at its place, unless told not to check', async () => {
    using w = new Workspace({
      ...COUNTER_APP,
      'src/counter.html': utf16('\n<p>é {{ nope | currency }}</p>'),
      'src/counter.scss': utf16(COUNTER_APP['src/counter.scss']),
    });
    const [error, ...rest] = await errorsOf(esbuild.build(optionsOf(w)));
    expect(rest).toEqual([]);
    expect(error.text).toMatch(/^TS2339: .*nope/);
    expect(error.location).toEqual(
      jasmine.objectContaining({file: 'src/counter.html', line: 2, column: 9, length: 4}),
    );
    expect(await errorsOf(esbuild.build(optionsOf(w, {check: false})))).toEqual([]);
  });

  it('watches templates and the files that styles import, through an error', async () => {
    using w = new Workspace(COUNTER_APP);
    const options = optionsOf(w, {check: false});
    let latest = '';
    const note = ({errors, outputFiles}) => void (latest = errors[0]?.text ?? outputFiles[0].text);
    options.plugins.push({name: 'note', setup: (build) => build.onEnd(note)});
    const context = await esbuild.context(options);
    const shows = async (files, text) => {
      expect(latest).not.toContain(text);
      w.write(files);
      await until(() => latest.includes(text));
    };
    try {
      await context.watch();
      await until(() => latest.includes('rgb(1, 2, 3)'));
      await shows({'src/counter.html': 'Edited'}, 'Edited');
      await shows({'src/_theme.scss': '$accent: $missing;'}, 'Undefined variable');
      await shows({'src/_theme.scss': '$accent: tomato;'}, 'tomato');
      for (const [how, replace] of Object.entries(REPLACEMENTS)) {
        replace(w.pathOf('src'));
        await shows({'src/counter.html': `Once ${how}`}, `Once ${how}`);
        await shows({'src/_theme.scss': `$accent: ${how}-color;`}, `${how}-color`);
      }
    } finally {
      await context.dispose();
    }
  });

  it('finishes every kind of style, bundles a worker, and passes over stale scripts', async () => {
    using w = new Workspace(STYLED_APP);
    const more = {
      packages: 'external',
      format: 'esm',
      minify: true,
      write: true,
      entryNames: 'js/[name]',
    };
    const context = await esbuild.context(optionsOf(w, {check: false}, more));
    try {
      await context.rebuild();
      const script = w.read('bundle/js/main.js');
      expect(imagesIn(script, (url) => w.read(`bundle/${url}`))).toEqual(STYLED_IMAGES);
      for (const text of [
        'from the source',
        'color:orchid',
        '@media print',
        '#part',
        '/served.png',
      ]) {
        expect(script).toContain(text);
      }
      expect(script).not.toMatch(/STALE|@import|a comment|in the worker/);
      expect(script).toMatch(/\.outer\[_ng[^\]]*\] +\.inner\[_ng/);
      const worker = /"([^"]*sum\.worker-\w+\.js)"/.exec(script)[1];
      expect(w.read(`bundle/js/${worker}`)).toMatch(/from the source.*in the worker/);

      const noWorker = {
        'src/main.ts': `new Worker(new URL('./none', import.meta.url)); export {};`,
      };
      for (const [files, position] of [...STYLE_FAULTS, [noWorker, 'src/main.ts:']]) {
        w.write({...STYLED_APP, ...files});
        const places = (await errorsOf(context.rebuild())).map(
          ({location}) => `${location.file}:${location.line}:${location.column + 1}`,
        );
        expect(places).toEqual([jasmine.stringContaining(position)]);
      }
    } finally {
      await context.dispose();
    }
  });

  it('bundles the workers that are started from outside the tsconfig, or says why not', async () => {
    const starting = (name) => `new Worker(new URL('./${name}', import.meta.url));`;
    using w = new Workspace({
      'tsconfig.app.json': '{"extends": "./tsconfig.json", "files": ["src/other.ts"]}',
      'src/other.ts': 'export {};',
      'src/main.ts': `import './view.jsx'; export const worker: Worker = ${starting('outer')}`,
      'src/view.jsx': `console.log(<b />); ${starting('third')}`,
      'src/outer.ts': `console.log(<string>'the outer one'); ${starting('inner')}`,
      'src/inner.ts': `console.log('the inner one' as string);`,
      'src/third.js': `console.log('the third one');`,
    });
    await esbuild.build(optionsOf(w, {check: false}, {format: 'esm', write: true}));
    const startedBy = (text, name) =>
      w.read(`bundle/${new RegExp(`"([^"]*${name}-\\w+\\.js)"`).exec(text)[1]}`);
    const main = w.read('bundle/main.js');
    expect(startedBy(main, 'third')).toContain('the third one');
    expect(startedBy(startedBy(main, 'outer'), 'inner')).toContain('the inner one');

    const errors = await errorsOf(esbuild.build(optionsOf(w, {check: false}, {format: 'iife'})));
    expect(errors.map(({text}) => text)).toContain(jasmine.stringContaining("format: 'esm'"));
    const neutral = optionsOf(w, {check: false}, {platform: 'neutral'});
    expect(await errorsOf(esbuild.build(neutral))).toEqual([]);
  });

  it('finishes global sheets, unless a later plugin may be there for them', async () => {
    using w = new Workspace({
      ...STYLED_APP,
      'src/main.ts': `import './card.css'; import 'only/theme.css';`,
      'src/global.scss': `@use 'styles/card'; .a { &-b { mask: url(dot.svg#part) } }`,
      'node_modules/only/package.json': '{"exports": {"./theme.css": {"style": "./t.css"}}}',
      'node_modules/only/t.css': '.only { top: 0 }',
    });
    const entryPoints = {main: 'src/main.ts', 'css/global': 'src/global.scss'};
    const options = optionsOf(
      w,
      {check: false},
      {entryPoints, external: ['@angular/*'], write: true},
    );
    await esbuild.build(options);
    const [main, global] = [w.read('bundle/main.css'), w.read('bundle/css/global.css')];
    expect({
      ...imagesIn(main, (url) => w.read(`bundle/${url}`)),
      ...imagesIn(global, (url) => w.read(`bundle/css/${url}`)),
    }).toEqual(STYLED_IMAGES);
    for (const text of ['orchid', '/served.png', '.only']) expect(main).toContain(text);
    expect(global).toContain('.svg#part');

    w.write({'src/global.scss': '\n.a { mask: url(none.svg) }'});
    const [{location}] = await errorsOf(esbuild.build(options));
    expect([location.file, location.line]).toEqual(['src/global.scss', 2]);

    const own = ({onLoad}) =>
      onLoad({filter: /css$/}, () => ({contents: '.own{top:0}', loader: 'css'}));
    options.plugins.push({name: 'own', setup: own});
    await esbuild.build({...options, external: ['@angular/*', 'only/*']});
    expect(w.read('bundle/css/global.css')).toContain('.own');
  });

  it('leaves the scripts that it does not change to a later plugin', async () => {
    using w = new Workspace({
      'tsconfig.app.json': '{"extends": "./tsconfig.json", "files": ["src/other.ts"]}',
      'src/other.ts': 'export {};',
      'src/main.ts': `import './outside'; import './plain.js';`,
      'src/outside.ts': 'alert(1);',
      'src/plain.js': 'alert(2);',
    });
    const options = optionsOf(w, {check: false});
    const setup = ({onLoad}) =>
      onLoad({filter: /(outside\.ts|plain\.js)$/}, () => ({contents: 'alert("later")'}));
    options.plugins.push({name: 'later', setup});
    const {outputFiles} = await esbuild.build(options);
    expect(outputFiles[0].text.match(/alert\(.*\)/g)).toEqual(['alert("later")', 'alert("later")']);
  });

  it('tells Angular that it is on a server, or asks the user to', async () => {
    using w = new Workspace({
      'src/main.ts': `import '@angular/platform-server'; declare const ngServerMode: boolean; alert(ngServerMode);`,
    });
    const bundle = (more) =>
      esbuild.build(optionsOf(w, {check: false}, {packages: 'external', ...more}));
    expect((await bundle({platform: 'node', minify: true})).outputFiles[0].text).toContain(
      'alert(!0)',
    );
    const asking = [jasmine.objectContaining({text: jasmine.stringContaining('ngServerMode')})];
    expect((await bundle({platform: 'node'})).warnings).toEqual(asking);
    expect(await errorsOf(bundle({minify: true}))).toEqual(asking);
  });

  it('leaves no native await to Zone.js', async () => {
    using w = new Workspace({
      'package.json': '{"dependencies": {"zone.js": "*"}}',
      'src/main.ts': 'export async function wait() { await 1; }',
    });
    const codeOf = async (options) =>
      (await esbuild.build(optionsOf(w, {check: false, ...options}))).outputFiles[0].text;
    expect(await codeOf({})).not.toContain('await 1');
    expect(await codeOf({zone: false})).toContain('await 1');
  });

  it('takes in an edit that is saved while it builds', async () => {
    using w = new Workspace({
      ...COUNTER_APP,
      'node_modules/sass/index.js': `const fs = require('node:fs');
        exports.NodePackageImporter = class {};
        exports.compileString = (_, {url}) => {
          const main = new URL('main.ts', url);
          if (!fs.readFileSync(main).includes('Saved')) fs.appendFileSync(main, 'alert("Saved");');
          return {css: '', loadedUrls: []};
        };`,
    });
    const {outputFiles} = await esbuild.build(optionsOf(w, {check: false}));
    expect(outputFiles[0].text).toContain('alert("Saved")');
  });

  it('takes a tsconfig that is valid only because it emits nothing', async () => {
    const noEmit = (options) => tsconfig({noEmit: true, rootDir: undefined, ...options});
    using w = new Workspace({
      'src/main.ts': `export {a} from './a.ts'; export {b} from './b.js';`,
      'src/a.ts': 'export const a: string = "from a";',
      'src/b.js': 'export const b = "from b";',
    });
    const bundle = () => esbuild.build(optionsOf(w, {check: false}));
    for (const options of [{}, {allowJs: true, outDir: undefined}]) {
      w.write({'tsconfig.json': noEmit({allowImportingTsExtensions: true, ...options})});
      expect((await bundle()).outputFiles[0].text).toMatch(/from a[^]*from b/);
    }
    w.write({'src/main.ts': 'export const load = (name: string) => import(`./${name}.ts`);'});
    expect((await errorsOf(bundle())).map(({text}) => text)).toEqual([
      jasmine.stringContaining('computed path'),
    ]);
  });

  it('refuses an Angular class in a JavaScript file of the project', async () => {
    using w = new Workspace({
      'tsconfig.json': tsconfig({allowJs: true}),
      'src/main.ts': `export {A} from './a.js';`,
      'src/a.js': `import {Injectable} from '@angular/core';\n@Injectable() export class A {}`,
    });
    const errors = await errorsOf(esbuild.build(optionsOf(w, {check: false})));
    expect(errors.map(({location, text}) => `${location.file}: ${text}`)).toEqual([
      jasmine.stringMatching(/^src\/a\.js: .*Make it a TypeScript file/),
    ]);
  });

  it('warns that PostCSS misses a global sheet if another plugin comes later', async () => {
    using w = new Workspace({
      'src/main.ts': `import './a.css'; import './b.css';`,
      'src/a.css': 'a { top: 0 }',
      'src/b.css': 'b { top: 0 }',
    });
    const [own, other] = [trellis({check: false}), {name: 'other', setup() {}}];
    const warningsWith = async (...plugins) =>
      (await esbuild.build(optionsOf(w, {}, {plugins}))).warnings.map(({text}) => text);
    expect(await warningsWith(own, other)).toEqual([]);
    w.write({'.postcssrc.json': '{}'});
    expect(await warningsWith(own, other)).toEqual([jasmine.stringContaining('.postcssrc.json')]);
    expect(await warningsWith(other, own)).toEqual([]);
  });

  it('compiles a source that is a symbolic link', async () => {
    using w = new Workspace({
      'tsconfig.app.json': '{"extends": "./tsconfig.json", "files": ["src/main.ts"]}',
      'src/empty.txt': '',
      'real.ts': `import {Injectable} from '@angular/core';\n@Injectable() export class A {}`,
    });
    fs.symlinkSync('../real.ts', w.pathOf('src/main.ts'));
    const {outputFiles} = await esbuild.build(optionsOf(w, {check: false}));
    expect(outputFiles[0].text).toContain('defineInjectable');
  });

  it('refuses an Angular class that the tsconfig leaves out, and a View Engine package', async () => {
    using w = new Workspace({
      'tsconfig.app.json': '{"extends": "./tsconfig.json", "files": ["src/other.ts"]}',
      'src/other.ts': 'export {};',
      'src/main.ts': `import './plain'; import './stray'; import 'old';`,
      'src/plain.ts': 'export const n: number = 1;',
      'src/stray.ts': `import {Pipe} from '@angular/core';\n@Pipe({name: 'p'}) export class P {}`,
      'node_modules/old/package.json': '{"name": "old", "version": "1.0.0"}',
      'node_modules/old/index.js': `import {Pipe} from '@angular/core'; class A {} A.decorators = [{type: Pipe}];`,
    });
    const errors = await errorsOf(esbuild.build(optionsOf(w, {}, {external: ['@angular/*']})));
    expect(errors.map(({text}) => text).sort()).toEqual([
      jasmine.stringMatching(/^TR4006: Package 'old' 1\.0\.0/),
      jasmine.stringMatching(/not part of tsconfig\.app\.json/),
    ]);
  });
});
