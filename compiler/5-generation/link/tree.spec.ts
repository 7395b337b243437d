import fs from 'node:fs';
import {originalPositionFor, sourceContentFor, TraceMap} from '@jridgewell/trace-mapping';
import {REPOSITORY, tsconfig, Workspace} from '../../../tools/testing/workspace.ts';
import {linkTreeOnThreads} from './threads.ts';
import {linkTree} from './tree.ts';

const pipe = (minVersion = '14.0.0') => `import * as i0 from '@angular/core';
export class A {
  static ɵpipe = i0.ɵɵngDeclarePipe({minVersion: "${minVersion}", version: "17.0.0", ngImport: i0, type: A, name: "é"});
}
//# sourceMappingURL=a.mjs.map
`;
const viewEngine = (decorator) => `import {${decorator}} from '@angular/core';
export class A {}
A.decorators = [{type: ${decorator}, args: [{}]}];
`;
const manifest = (name, version) => JSON.stringify({name, version});

const run = (w, options) => linkTree(w.pathOf('in'), w.pathOf('out'), options);
const list = (w, folder) => fs.readdirSync(w.pathOf(folder), {recursive: true}).sort();

describe('linking a tree', () => {
  it('links scripts, copies all else, and drops the maps that no longer fit', () => {
    const latin1 = Buffer.from('// caf\xe9', 'latin1');
    using w = new Workspace({
      'in/deep er/a.mjs': pipe(),
      'in/deep er/a.mjs.map': '{}',
      'in/a.d.ts': pipe(),
      'in/plain.js': latin1,
      'in/plain.js.map': '{}',
    });
    expect(run(w)).toEqual([]);
    expect(list(w, 'out')).toEqual([
      'a.d.ts',
      'deep er',
      'deep er/a.mjs',
      'plain.js',
      'plain.js.map',
    ]);
    expect(w.read('out/deep er/a.mjs')).toContain('ɵɵdefinePipe');
    expect(w.read('out/deep er/a.mjs')).not.toContain('sourceMappingURL');
    expect(w.read('out/a.d.ts')).toBe(pipe());
    expect(fs.readFileSync(w.pathOf('out/plain.js'))).toEqual(latin1);
  });

  it('reads a byte-order mark and UTF-16, and refuses a legacy code page', () => {
    using w = new Workspace({
      'in/clean.mjs': pipe(),
      'in/marked.mjs': `\ufeff${pipe()}`,
      'in/wide.mjs': Buffer.from(`\ufeff${pipe()}`, 'utf16le'),
      'in/legacy.mjs': Buffer.from(pipe().replaceAll('ɵ', '\\u0275'), 'latin1'),
    });
    expect(run(w).map(({code}) => code)).toEqual(['TR1001']);
    expect(w.read('out/marked.mjs')).toBe(w.read('out/clean.mjs'));
    expect(w.read('out/wide.mjs')).toBe(w.read('out/clean.mjs'));
  });

  it('leaves no older output for a script that fails, and links the others', () => {
    using w = new Workspace({'in/a.mjs': pipe('99.0.0'), 'in/b.mjs': pipe(), 'out/a.mjs': 'old'});
    expect(run(w).map(({code}) => code)).toEqual(['TR4004']);
    expect(list(w, 'out')).toEqual(['b.mjs']);
  });

  it('gives the same files and diagnostics on threads', async () => {
    const library = (name) =>
      fs.readFileSync(`${REPOSITORY}/node_modules/@angular/cdk/fesm2022/${name}`);
    using w = new Workspace({
      'in/bidi.mjs': library('bidi.mjs'),
      'in/bidi.mjs.map': library('bidi.mjs.map'),
      'in/portal.mjs': library('portal.mjs'),
      'in/a.js': 'ɵɵngDeclarePipe(',
      'in/z.js': `i0.ɵɵngDeclarePipe(${' '.repeat(99_999)}`,
      'in/notes.txt': 'kept',
    });
    const contents = (name) =>
      fs.readdirSync(w.pathOf(name)).map((each) => [each, w.read(`${name}/${each}`)]);
    const alone = run(w, {sourceMap: true});
    expect(alone.length).toBeGreaterThan(1);
    expect(await linkTreeOnThreads(w.pathOf('in'), w.pathOf('two'), {sourceMap: true}, 2)).toEqual(
      alone,
    );
    expect(contents('two')).toEqual(contents('out'));
  });

  it('can write in place, or into a directory inside the input', () => {
    using w = new Workspace({'in/a.mjs': pipe(), 'in/linked/stale.mjs': pipe()});
    fs.symlinkSync('.', w.pathOf('in/loop'));
    linkTree(w.pathOf('in'), w.pathOf('in/linked'));
    expect(list(w, 'in/linked')).toEqual(['a.mjs', 'stale.mjs']);
    linkTree(w.pathOf('in'), w.pathOf('in'));
    expect(w.read('in/a.mjs')).toBe(w.read('in/linked/a.mjs'));
    expect(w.read('in/a.mjs')).toContain('ɵɵdefinePipe');
  });
});

describe('a View Engine package', () => {
  it('is named once, with the remedy', () => {
    using w = new Workspace({
      'in/package.json': manifest('old-widgets', '3.1.0'),
      'in/extra/package.json': manifest('old-widgets/extra'),
      'in/extra/a.js': viewEngine('Component'),
      'in/b.js': viewEngine('NgModule'),
      'in/c.umd.js': `(function(e){function t(){}t.decorators=[{type:e.Pipe}]})(require("@angular/core"))`,
    });
    const [only, ...rest] = run(w);
    expect(rest).toEqual([]);
    expect(only.message).toMatch(/^Package 'old-widgets' 3\.1\.0 was built for View Engine/);
    expect(only.remedy).toContain('partial');
    expect(list(w, 'out')).toEqual(['extra', 'extra/package.json', 'package.json']);
  });

  it('is not suspected in code that has definitions, or needs none', () => {
    using w = new Workspace({
      'in/converted.js': `${viewEngine('Pipe')}A.ɵpipe = definePipe();`,
      'in/service.js': viewEngine('Injectable'),
      'in/quoted.js': `export default ${JSON.stringify(viewEngine('Component'))};`,
    });
    expect(run(w)).toEqual([]);
    expect(w.read('out/service.js')).toBe(viewEngine('Injectable'));
  });
});

describe('source maps through the linker', () => {
  /** The file and the rest of the line to which the first `generated` of a linked file leads. */
  function originOf(w, name, generated) {
    const before = w.read(name).split(generated, 1)[0].split('\n');
    const map = new TraceMap(w.read(`${name}.map`));
    const place = {line: before.length, column: before.at(-1).length};
    const {source, line, column} = originalPositionFor(map, place);
    return `${source}: ${sourceContentFor(map, source).split('\n')[line - 1].slice(column)}`;
  }

  it('lead to inline templates, external templates and TypeScript', () => {
    using w = new Workspace({
      'tsconfig.json': tsconfig(
        {outDir: 'in', sourceMap: true, inlineSources: true},
        {compilationMode: 'partial'},
      ),
      'a.html': '<h1>title</h1>\n  <hr [id]="outer">',
      'a.ts': `import {Component} from '@angular/core';
        @Component({selector: 'in-line', template: \`
          <p>\\u0041</p><br [id]="inner">\`})
        export class Inline { inner = ''; }
        @Component({selector: 'ex-ternal', templateUrl: './a.html'})
        export class External { outer = ''; }
        export function after() {}`,
    });
    expect(w.run('-p', '.', '--noCheck').stderr).toBe('');
    expect(run(w, {sourceMap: true})).toEqual([]);
    expect(w.read('out/a.js')).toMatch(/\n\/\/# sourceMappingURL=a\.js\.map\n$/);
    expect(originOf(w, 'out/a.js', 'ctx.inner')).toMatch(/^\.\.\/a\.ts: (\[id\]=")?inner"/);
    expect(originOf(w, 'out/a.js', 'ctx.outer')).toMatch(/^\.\.\/a\.html: (\[id\]=")?outer"/);
    expect(originOf(w, 'out/a.js', 'after')).toBe('../a.ts: after() {}');
  });

  it('lead to the published file when it has no map', () => {
    using w = new Workspace({'in/a.mjs': pipe().replace('}\n//', '} export const last = 1;\n//')});
    expect(run(w, {sourceMap: true})).toEqual([]);
    expect(originOf(w, 'out/a.mjs', 'last')).toBe('a.mjs: last = 1;');
  });

  it('come with a warning when its map is damaged', () => {
    using w = new Workspace({'in/a.mjs': pipe(), 'in/a.mjs.map': '{"mappings'});
    expect(run(w, {sourceMap: true}).map(({code}) => code)).toEqual(['TR4008']);
    expect(originOf(w, 'out/a.mjs', 'export')).toBe('a.mjs: export class A {');
  });
});

describe('trellis link', () => {
  it('exits with 0 when all is linked, and with 1 for an error or a wrong argument', () => {
    using w = new Workspace({'good/a.mjs': pipe(), 'bad/a.mjs': pipe('99.0.0')});
    expect(w.run('link', 'good', '--outDir', 'out').status).toBe(0);
    expect(w.read('out/a.mjs')).toContain('ɵɵdefinePipe');
    const failure = (pattern) =>
      jasmine.objectContaining({status: 1, stderr: jasmine.stringMatching(pattern)});
    expect(w.run('link', 'bad', '--outDir', 'out')).toEqual(
      failure(/bad\/a\.mjs:3:50 - error TR4004/),
    );
    expect(w.run('link', 'none', '--outDir', 'out')).toEqual(failure(/'none' is not a directory/));
  });
});
