import fs from 'node:fs';
import {Program} from 'typescript/async';
import {tryEdits} from '../../../tools/checks/cache/edits.ts';
import {shown} from '../../../tools/testing/build-result.ts';
import {tsconfig, Workspace} from '../../../tools/testing/workspace.ts';
import {TypeScriptProcesses} from '../../1-foundations/typescript/processes.ts';
import {ParseCache} from '../../3-analysis/resolve/parse.ts';
import {Session} from '../session.ts';

const component = (name) => `import {Component, Optional} from '@angular/core';
  @Component({templateUrl: './${name}.html', styles: 'b {color: INK}'})
  export class C { one = 1; two = 2; constructor(@Optional() date: Date) {} }`;
const FILES = {
  'tsconfig.json': tsconfig({declaration: true, sourceMap: true, lib: ['es2022']}),
  'a.ts': component('a'),
  'a.html': '{{one}}',
  'b.ts': component('b'),
  'b.html': '{{two}}',
};

describe('a build with a cache', () => {
  let project, store, session;
  beforeAll(() => {
    store = new Workspace({});
    session = new Session({cwd: '/', cache: store.pathOf('cache')});
  });
  beforeEach(() => (project = new Workspace(FILES)));
  afterEach(() => project[Symbol.dispose]());
  afterAll(async () => {
    await session.close();
    store[Symbol.dispose]();
  });

  /** Also gives the project's files that were parsed, and those that TypeScript checked. */
  async function build({root} = project, host = {}, within = session) {
    const spies = [
      [ParseCache.prototype, 'factsOf'],
      [Program.prototype, 'getSemanticDiagnostics'],
    ].map(([owner, name]) =>
      jasmine.isSpy(owner[name]) ? owner[name] : spyOn(owner, name).and.callThrough(),
    );
    for (const spy of spies) spy.calls.reset();
    const compilation = within.compilation({project: root}, host);
    const result = shown(await compilation.build(), root);
    const watched = compilation.watchedPaths();
    await compilation.dispose();
    const [parsed, checked] = spies.map((spy) => {
      const paths = spy.calls
        .allArgs()
        .flat(2)
        .map((each) => each?.path ?? each ?? `${root}/all`);
      return [
        ...new Set(
          paths.filter((each) => each.startsWith(root)).map((each) => each.slice(root.length + 1)),
        ),
      ];
    });
    const scriptOf = (name) => result.outputs.find(([path]) => path === `out/${name}.js`)[2];
    return {result, parsed, checked, watched, scriptOf};
  }

  it('does only the work that an edit reaches, and loses none of it to a failed build', async () => {
    const first = await build();
    const again = await build();
    expect([again.result, again.parsed, again.checked]).toEqual([first.result, [], []]);
    expect(again.watched).toContain(project.pathOf('b.html'));

    project.write({'a.ts': 'const = ;'});
    expect((await build()).result.diagnostics).toContain('a.ts:1');
    project.write({'a.ts': FILES['a.ts'], 'a.html': '{{two}}'});
    const edited = await build();
    expect([edited.parsed, edited.checked]).toEqual([['a.ts'], ['a.trellis-check.ts']]);
    expect(edited.scriptOf('a')).toContain('ctx.two');
    expect(edited.scriptOf('b')).toBe(first.scriptOf('b'));
  });

  it('goes by content, even when size and time stay the same', async () => {
    fs.utimesSync(project.pathOf('a.html'), 1, 1);
    await build();
    project.write({'a.html': '{{six}}'});
    fs.utimesSync(project.pathOf('a.html'), 1, 1);
    expect((await build()).result.diagnostics).toContain("'six'");
  });

  it('asks the hooks of a host again, and still spares TypeScript its checks', async () => {
    const inked = (ink) => ({transformStyle: async ({text}) => text.replace('INK', ink)});
    expect((await build(project, inked('red'))).scriptOf('a')).toContain('color: red');
    expect((await build(project, inked('red'))).parsed).toEqual([]);
    const {scriptOf, checked} = await build(project, inked('blue'));
    expect(scriptOf('a')).toContain('color: blue');
    expect(checked).toEqual([]);

    const leadingTo = (name) => ({resolveResource: () => project.pathOf(name)});
    expect((await build(project, leadingTo('a.html'))).scriptOf('b')).toContain('ctx.one');
    expect((await build(project, leadingTo('a.html'))).parsed).toEqual([]);
    expect((await build(project, leadingTo('b.html'))).scriptOf('a')).toContain('ctx.two');
  });

  async function buildIn(workspace) {
    const own = new Session({cwd: workspace.root, cache: store.pathOf('moved')});
    return build(workspace, {}, own).finally(() => own.close());
  }

  it('serves another checkout, unless a path there leads out of it', async () => {
    const {result} = await buildIn(project);
    using moved = new Workspace(FILES);
    expect(await buildIn(moved)).toEqual(jasmine.objectContaining({result, parsed: []}));

    const absolute = {'c.ts': `export const c: 1 = null! as typeof import('${project.root}/d').d;`};
    project.write({...absolute, 'd.ts': 'export const d = 1;'});
    moved.write({...absolute, 'd.ts': 'export const d = 1;'});
    expect((await buildIn(project)).result.diagnostics).toBe('');
    project.write({'d.ts': 'export const d = 2;'});
    expect((await buildIn(moved)).result.diagnostics).toContain('error');
  });

  it('stores only the result after a small edit, and serves it while nothing else changes', async () => {
    const directory = store.pathOf('amended');
    const once = (files) => {
      project.write(files);
      const own = new Session({cwd: project.root, cache: directory, oneShot: true});
      return build(project, {}, own).finally(() => own.close());
    };
    const first = await once({});
    const [name] = fs.readdirSync(directory);
    const entry = fs.readFileSync(`${directory}/${name}`);
    const edited = await once({'a.html': '{{two}}'});
    expect(fs.readFileSync(`${directory}/${name}`).equals(entry)).toBeTrue();
    expect(await once({})).toEqual(jasmine.objectContaining({result: edited.result, parsed: []}));
    const both = await once({'b.html': '{{one}}'});
    expect([both.scriptOf('a'), both.scriptOf('b')]).toEqual([
      edited.scriptOf('a'),
      jasmine.stringContaining('ctx.one'),
    ]);
    expect((await once(FILES)).result).toEqual(first.result);
  });

  it('lets TypeScript read the disk unasked only while it reads what is on record', async () => {
    const start = spyOn(TypeScriptProcesses.prototype, 'startPrograms').and.callThrough();
    const once = async (files) => {
      project.write(files);
      start.calls.reset();
      const own = new Session({oneShot: true, cache: store.pathOf('once')});
      const {result} = await build(project, {}, own).finally(() => own.close());
      return [start.calls.first()?.object.programsReadDisk, result.diagnostics.match(/TS\d+/)?.[0]];
    };
    expect(await once({})).toEqual([false, undefined]);
    expect(await once({'a.html': '{{six}}'})).toEqual([true, 'TS2339']);
    const withSix = FILES['a.ts'].replace('two', 'six');
    expect(await once({'a.ts': withSix})).toEqual([true, undefined]);
    expect(await once({'a.ts': `import {} from 'late'; ${withSix}`})).toEqual([false, 'TS2307']);
    expect(await once({'node_modules/late/index.d.ts': 'export {};'})).toEqual([false, undefined]);
    expect(await once({})).toEqual([undefined, undefined]);
  });

  it('serves one compilation after another in a session of single builds', async () => {
    const own = new Session({oneShot: true, cache: store.pathOf('several')});
    const codeAfter = async (files) => {
      project.write(files);
      const compilation = own.compilation({project: project.root});
      const {diagnostics} = await compilation.build();
      await compilation.save();
      return diagnostics.at(0)?.code;
    };
    try {
      expect(await codeAfter({})).toBeUndefined();
      expect(await codeAfter({'a.ts': `import {} from 'late'; ${FILES['a.ts']}`})).toBe('TS2307');
      expect(await codeAfter({'a.ts': FILES['a.ts'], 'a.html': '{{six}}'})).toBe('TS2339');
    } finally {
      await own.close();
    }
  });

  it('leaves alone the outputs of the command that are as they should be', () => {
    const run = () => expect(project.run('--cache', store.pathOf('command')).status).toBe(0);
    run();
    const script = project.read('out/a.js');
    project.write({'out/a.js': script.replace('one', 'two')});
    fs.utimesSync(project.pathOf('out/b.js'), 1, 1);
    run();
    expect(project.read('out/a.js')).toBe(script);
    expect(fs.statSync(project.pathOf('out/b.js')).mtimeMs).toBe(1000);
  });

  it('reads again the text of an old file that it had only hashed', async () => {
    const later = Date.now() + 60_000;
    spyOn(Date, 'now').and.returnValue(later);
    const once = () => {
      const own = new Session({cwd: project.root, cache: store.pathOf('old'), oneShot: true});
      return build(project, {}, own).finally(() => own.close());
    };
    const first = await once();
    project.write({'a.html': '{{two}}'});
    const edited = await once();
    expect(edited.scriptOf('a')).toBe(
      first.scriptOf('a').replace('ctx.one', 'ctx.two').replace('{{one}}', '{{two}}'),
    );
  });

  it('warns, and gives its result, when the cache cannot be written', async () => {
    const warn = spyOn(process, 'emitWarning');
    const own = new Session({cache: project.pathOf('a.html/cache')});
    const {scriptOf} = await build(project, {}, own).finally(() => own.close());
    expect(scriptOf('a')).toContain('ctx.one');
    expect(warn).toHaveBeenCalledOnceWith(jasmine.stringContaining('a.html/cache'));
  });

  it('equals a cold one after each of some random edits', async () => {
    const counts = await tryEdits({seed: 0, edits: 4, processEvery: 0});
    expect(counts.withOutputs).toBeGreaterThan(0);
  });
});
