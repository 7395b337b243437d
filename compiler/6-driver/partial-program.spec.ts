import {Program} from 'typescript/async';
import {shown} from '../../tools/testing/build-result.ts';
import {tsconfig, Workspace} from '../../tools/testing/workspace.ts';
import {Session} from './session.ts';

const PAGE = `import {Component} from '@angular/core'; import {Store} from './barrel';
  import {helper} from './helper'; import {Level} from './level';
  @Component({templateUrl: './page.html'}) export class Page {
    store = new Store(); global = GLOBAL;
    run(): void { helper(Level.low); }
  }`;
const FILES = {
  'tsconfig.json': tsconfig({lib: ['es2022']}),
  'page.ts': PAGE,
  'page.html': '{{store}}',
  'barrel.ts': "export * from './store';",
  'store.ts': `import {Item} from './item'; import {hidden} from './hidden';
    export class Store { item = new Item(); run(): void { hidden(); } }`,
  'item.ts': 'export class Item { size = 1; }',
  'hidden.ts': 'export const hidden = () => {};',
  'helper.ts': 'export const helper = (level: number) => {};',
  'level.ts': 'export const enum Level { low = 7 }',
  'globals.d.ts': "declare const GLOBAL: import('./behind').Behind;",
  'behind.ts': 'export interface Behind { size: number }',
  'other.ts': 'export const other = 1;',
};

describe('a new process, after a small edit', () => {
  let project, check;
  beforeEach(() => (check = spyOn(Program.prototype, 'getSemanticDiagnostics').and.callThrough()));
  afterEach(() => project[Symbol.dispose]());

  /** Also gives the project's files in each program that was asked for errors. */
  async function build(files, oneShot = true) {
    project.write(files);
    const programs = [];
    check.and.callFake(async function (...args) {
      const names = (await this.getSourceFileNames()).filter((each) =>
        each.startsWith(project.root),
      );
      programs.push(names.map((each) => each.slice(project.root.length + 1)).sort());
      return check.and.originalFn.apply(this, args);
    });
    const session = new Session({cwd: project.root, cache: '../cache', oneShot});
    const compilation = session.compilation({project: '.'});
    // As the Angular CLI does.
    if (!oneShot) await compilation.build({check: false});
    const result = await compilation.build().finally(() => session.close());
    const {diagnostics, outputs} = shown(result, project.root);
    const script = outputs.find(([path]) => path === 'out/page.js')?.[2];
    return {codes: diagnostics.match(/TS\d+/g) ?? [], script, programs};
  }
  async function start(files = {}) {
    project = new Workspace({...FILES, ...files});
    expect((await build({})).codes).toEqual([]);
  }

  it('checks a template among the files whose types it can see, and misses no error', async () => {
    await start();
    const seen = 'barrel.ts behind.ts globals.d.ts item.ts page.trellis-check.ts page.ts store.ts';
    for (const oneShot of [true, false]) {
      const {codes, script, programs} = await build(
        {'page.html': `{{store.item.size + ${Number(oneShot)}}}`},
        oneShot,
      );
      expect([codes, programs.map((each) => each.join(' '))]).toEqual([[], [seen]]);
      expect(script).toContain('helper(7');
    }
    for (const read of ['store.item.size.length', 'global.size.length'])
      expect((await build({'page.html': `{{${read}}}`})).codes).toEqual(['TS2339']);
  });

  it('checks a source among the files that its code uses', async () => {
    await start();
    const {codes, programs} = await build({'page.ts': PAGE.replace('Level.low', 'Level.low + 1')});
    expect([codes, programs.length]).toEqual([[], 1]);
    expect(programs[0]).toContain('helper.ts');
    expect(programs[0]).not.toContain('hidden.ts');
    expect((await build({'page.ts': PAGE.replace('Level.low', "'low'")})).codes).toEqual([
      'TS2345',
    ]);
  });

  it('keeps an error that only the whole program has', async () => {
    const referring = (value) => ({
      'other.ts': `/// <reference path="./absent.ts" />\nexport function f() { ${value}; }`,
    });
    project = new Workspace(FILES);
    for (const value of [1, 2]) expect((await build(referring(value))).codes).toEqual(['TS6053']);
  });

  it('sees a library that a source outside the part asks for', async () => {
    await start({
      'tsconfig.json': tsconfig({lib: ['es2022']}),
      'other.ts': '/// <reference lib="es2023.array" />\nexport {};',
      'item.ts': 'export class Item { list = [1].toSorted(); }',
    });
    const {codes} = await build({'page.html': '{{store.item.list.size}}'});
    expect(codes).toEqual(['TS2339']);
  });

  it('sees the types behind a second copy of a package', async () => {
    const copy = (folder) => ({
      [`${folder}/kit/package.json`]: '{"name": "kit", "version": "1.0.0"}',
      [`${folder}/kit/index.d.ts`]: 'export declare const size: number;',
    });
    await start({
      ...copy('node_modules'),
      ...copy('node_modules/user/node_modules'),
      'node_modules/user/index.d.ts': "export declare const size: typeof import('kit').size;",
      'item.ts': "import 'kit'; import {size} from 'user'; export class Item { size = size; }",
    });
    expect((await build({'page.html': '{{store.item.size.length}}'})).codes).toEqual(['TS2339']);
  });
});
