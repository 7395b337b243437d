import fs from 'node:fs';
import {tsconfig, Workspace} from '../../../tools/testing/workspace.ts';
import {DISK} from '../../1-foundations/host/disk.ts';
import {createCompilation} from './index.ts';

const FILES = {
  'a.ts': `import {Component} from '@angular/core';
@Component({templateUrl: './a.html', styleUrl: './a.scss'}) export class A { first = 1; second = 2; }`,
  'a.html': '{{first}}',
  'a.scss': 'b {color: $ink}',
};
const scriptOf = async (compilation, name = 'a.js') =>
  (await compilation.emit()).outputs.find(({path}) => path.endsWith(`/${name}`))?.text;

describe('createCompilation', () => {
  let project, compilation;
  const start = (files, options = {}) => {
    project = new Workspace(files);
    compilation = createCompilation({project: 'tsconfig.json', cwd: project.root, ...options});
  };
  afterEach(async () => {
    await compilation.close();
    project[Symbol.dispose]();
  });

  it('emits without writing, and sees later edits unasked', async () => {
    start(FILES);
    expect(await scriptOf(compilation)).toContain('ctx.first');
    project.write({'a.html': '{{second}}'});
    expect(await scriptOf(compilation)).toContain('ctx.second');
    expect(fs.existsSync(project.pathOf('out'))).toBeFalse();
    expect(compilation.watchedPaths()).toContain(project.pathOf('a.html'));
  });

  it("is not put off by a URL in a package's comment, where 'paths' maps every name", async () => {
    start({
      'tsconfig.json': tsconfig({paths: {'*': ['./*']}}),
      'a.ts': `export {b} from 'b';`,
      'node_modules/b/index.d.ts': `/** Taken from 'https://example.test/b#c'. */ export const b: 1;`,
    });
    expect(await scriptOf(compilation)).toContain('export');
  });

  it("compiles the import of a URL with a query, where 'paths' maps every name", async () => {
    start({
      'tsconfig.json': tsconfig({paths: {'*': ['./lib/*']}}),
      'urls.d.ts': `declare module 'https://example.test/known?v=1' { export const v: 1; }`,
      'lib/shape.ts': 'export class Shape {}',
      'a.ts': `export {Shape} from 'shape'; export {v} from 'https://example.test/known?v=1';`,
    });
    expect(await scriptOf(compilation)).toContain('https://example.test/known?v=1');
    project.write({'b.ts': `export * from 'https://example.test/unknown#part';`});
    expect((await compilation.diagnostics()).map(({code}) => code)).toEqual(['TS2307']);
  });

  it('gives diagnostics as plain data, and no type errors from analyze', async () => {
    start({...FILES, 'a.html': '\n{{third}}'});
    expect(await compilation.analyze()).toEqual([]);
    const [diagnostic, ...rest] = await compilation.diagnostics();
    expect(rest).toEqual([]);
    expect(structuredClone(diagnostic)).toEqual(
      jasmine.objectContaining({
        code: 'TS2339',
        place: {path: project.pathOf('a.html'), line: 2, column: 3, endLine: 2, endColumn: 8},
        formatted: jasmine.stringMatching(/^a\.html:2:3 - error TS2339/),
      }),
    );
    project.write({'a.html': '{{a[}}'});
    expect((await compilation.analyze())[0].code).toBe('NG5002');
  });

  it('looks only at the paths given to update, for one call', async () => {
    start({...FILES, 'b.ts': 'export const b = 1;'});
    await compilation.emit();
    project.write({
      'a.html': '{{second}}',
      'b.ts': 'export const b = 2;',
      'new/c.ts': 'export const c = 3;',
    });
    compilation.update(['a.html', 'new/c.ts']);
    const text = (await compilation.emit()).outputs.map((output) => output.text).join();
    expect(text).toMatch(/ctx\.second[^]*b = 1[^]*c = 3/);
    expect(await scriptOf(compilation, 'b.js')).toContain('b = 2');
  });

  it('lets the host load resources asynchronously', async () => {
    let ink = 'red';
    const loadResource = async (path) =>
      path.endsWith('.scss') ? fs.readFileSync(path, 'utf8').replace('$ink', ink) : undefined;
    start(FILES, {host: {loadResource}});
    expect(await scriptOf(compilation)).toMatch(/ctx\.first[^]*color: red/);
    ink = 'blue';
    expect(await scriptOf(compilation)).toContain('color: blue');
  });

  it('lets the host find resources and name modules', async () => {
    const host = {
      resolveResource: (url) =>
        url === 'theme:page' ? project.pathOf('themes/page.html') : undefined,
      moduleNameOf: (path) => (path.endsWith('/badge.ts') ? '@acme/badge' : undefined),
    };
    start(
      {
        'tsconfig.json': tsconfig({paths: {'@acme/badge': ['./badge.ts']}}),
        'themes/page.html': '<i badge></i>',
        'badge.ts': `import {Directive, NgModule} from '@angular/core';
          @Directive({selector: '[badge]', standalone: false}) export class Badge {}
          @NgModule({declarations: [Badge], exports: [Badge]}) export class Badges {}`,
        'a.ts': `import {Component} from '@angular/core'; import {Badges} from './badge';
          @Component({templateUrl: 'theme:page', imports: [Badges]}) export class A {}`,
      },
      {host},
    );
    expect(await scriptOf(compilation)).toContain('import * as i1 from "@acme/badge"');
  });

  it('compiles files that exist in memory alone', async () => {
    const inMemory = (path) => path === project.pathOf('virtual.ts');
    const fileSystem = {
      readFile: (path) =>
        inMemory(path) ? Buffer.from("export * from './a';") : DISK.readFile(path),
      kindOf: (path) => (inMemory(path) ? 'file' : DISK.kindOf(path)),
      readDirectory: DISK.readDirectory,
      realPath: DISK.realPath,
    };
    start(FILES, {host: {fileSystem}, files: ['virtual.ts']});
    expect(await scriptOf(compilation, 'virtual.js')).toContain('export * from');
    expect(await scriptOf(compilation)).toContain('ctx.first');
  });

  it('sees a newly added @types package', async () => {
    start({'tsconfig.json': tsconfig({types: ['*']}), 'a.ts': 'export const a = ANSWER;'});
    expect((await compilation.diagnostics()).map(({code}) => code)).toContain('TS2304');
    project.write({'node_modules/@types/answer/index.d.ts': 'declare const ANSWER: 42;'});
    expect((await compilation.diagnostics()).map(({code}) => code)).not.toContain('TS2304');
  });

  it("finds `types` from the tsconfig's directory, whatever the working directory", async () => {
    start(
      {
        'app/tsconfig.json': tsconfig({types: ['tool', 'plain', './own']}),
        'app/node_modules/tool/index.d.ts': 'declare const TOOL: 1;',
        'app/node_modules/@types/plain/index.d.ts': 'declare const PLAIN: 1;',
        'app/own.d.ts': 'declare const OWN: 1;',
        'app/a.ts': 'export const a = TOOL + PLAIN + OWN;',
      },
      {project: 'app', files: ['a.ts']},
    );
    expect(await compilation.diagnostics()).toEqual([]);
  });

  it('follows a package that is installed, redirected and removed', async () => {
    const manifest = (types) => ({'node_modules/names/package.json': JSON.stringify({types})});
    start({
      'a.ts': `import {Directive} from '@angular/core'; import {NAME} from 'names';
        @Directive({selector: NAME}) export class A {}`,
    });
    expect((await compilation.diagnostics())[0].code).toBe('TS2307');
    project.write({
      ...manifest('one.d.ts'),
      'node_modules/names/one.d.ts': "export declare const NAME: 'x-one';",
      'node_modules/names/two.d.ts': "export declare const NAME: 'x-two';",
    });
    expect(await scriptOf(compilation)).toContain('x-one');
    project.write(manifest('two.d.ts'));
    expect(await scriptOf(compilation)).toContain('x-two');
    project.write({'node_modules/names/two.d.ts': "export declare const NAME: 'x-new';"});
    expect(await scriptOf(compilation)).toContain('x-new');
    project.remove('node_modules');
    expect((await compilation.diagnostics())[0].code).toBe('TS2307');
  });

  it('sees a file appear in a package, where earlier programs found none', async () => {
    start({
      'a.ts': `import {Directive} from '@angular/core'; import {NAME} from 'names';
        @Directive({selector: NAME}) export class A { name: 'x-late' = NAME; }`,
      'node_modules/names/index.d.ts': "export * from './name';",
      'node_modules/names/name/index.d.ts': "export declare const NAME: 'x-early';",
    });
    // Each new source makes a new program, which inherits what the last was told.
    for (const name of ['b.ts', 'c.ts', 'd.ts']) {
      project.write({[name]: 'export {};'});
      expect((await compilation.diagnostics()).map(({code}) => code)).toEqual(['TS2322']);
    }
    project.write({'node_modules/names/name.d.ts': "export declare const NAME: 'x-late';"});
    expect(await compilation.diagnostics()).toEqual([]);
    expect(await scriptOf(compilation)).toContain('x-late');
  });

  it('resolves a name anew when `paths` or the options change', async () => {
    const mapped = (target) => ({'tsconfig.json': tsconfig({paths: {names: [target]}})});
    const exports = {custom: './custom.d.ts', default: './plain.d.ts'};
    start({
      'a.ts': `import {Directive} from '@angular/core'; import {NAME} from 'names';
        @Directive({selector: NAME}) export class A {}`,
      'one.ts': "export const NAME = 'x-one';",
      'two.ts': "export const NAME = 'x-two';",
      'node_modules/names/package.json': JSON.stringify({exports}),
      'node_modules/names/plain.d.ts': "export declare const NAME: 'x-plain';",
      'node_modules/names/custom.d.ts': "export declare const NAME: 'x-custom';",
    });
    for (const [files, selector] of [
      [{}, 'x-plain'],
      [mapped('./one.ts'), 'x-one'],
      [mapped('./two.ts'), 'x-two'],
      [{'tsconfig.json': tsconfig({customConditions: ['custom']})}, 'x-custom'],
      [{'tsconfig.json': tsconfig()}, 'x-plain'],
    ]) {
      project.write(files);
      expect(await scriptOf(compilation)).toContain(selector);
    }
  });

  it('describes a component', async () => {
    start({
      'a.ts': `import {Component, input, output} from '@angular/core';
        import {DatePipe} from '@angular/common';
        import {trigger} from '@angular/animations';
        declare const late: string;
        @Component({
          selector: 'app-a', template: '', imports: [DatePipe],
          animations: [trigger('fade', []), [[trigger('slide', [])]], trigger(late, [])],
        })
        export class A { size = input.required<number>({alias: 'big'}); done = output(); }`,
    });
    const description = await compilation.describeComponent('a.ts', 'A');
    expect(description).toEqual(
      jasmine.objectContaining({
        selector: 'app-a',
        inputs: [{name: 'big', property: 'size', required: true, signal: true}],
        outputs: [{name: 'done', property: 'done'}],
        animationTriggers: {names: ['fade', 'slide'], includesDynamic: true},
      }),
    );
    expect(description.scope.pipes.map(({name}) => name)).toEqual(['date']);
    expect(await compilation.describeComponent('a.ts', 'B')).toBeNull();
    project.write({'tsconfig.json': tsconfig({target: 'none'})});
    expect(await compilation.describeComponent('a.ts', 'A')).toBeNull();
  });

  it('starts again after close', async () => {
    start(FILES);
    const before = await scriptOf(compilation);
    await compilation.close();
    expect(await scriptOf(compilation)).toBe(before);
  });
});
