import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import {Trellis} from '../compiler/7-programs/verify/trellis.ts';
import {COMMAND, Workspace} from '../tools/testing/workspace.ts';
import {Suite} from './suite.ts';

const component = (template) => `import {Component} from '@angular/core';
@Component({selector: 'x-a', template: '${template}'})
export class A { name = ''; }
`;
const manifest = (...cases) => JSON.stringify({cases});
const FOLDER = {
  'a/TEST_CASES.json': manifest({description: 'greets'}),
  'a/test.ts': component('Hello {{ name }}'),
  'a/test.js': '$r3$.ɵɵtextInterpolate1("Hello ", ctx.name)',
};

describe('the compliance suite', () => {
  let compiler;
  beforeAll(() => (compiler = new Trellis()));
  afterAll(() => compiler.close());

  async function withSuite(workspace, options, work) {
    const updateCommand = (folder) => `update ${folder}`;
    const suite = new Suite({
      root: workspace.root,
      compiler,
      isCi: false,
      updateCommand,
      ...options,
    });
    try {
      return await work(suite);
    } finally {
      suite.close();
    }
  }
  const update = (workspace, folder) =>
    withSuite(workspace, {}, (suite) => suite.updateGolden(folder));
  /** The text of each failure, by `mode description`. */
  const failures = (workspace, options) =>
    withSuite(workspace, options, async (suite) => {
      const failed = {};
      for (const {mode, description, run} of suite.tests()) {
        const faults = await run();
        if (faults.length > 0) failed[`${mode} ${description}`] = faults.join('\n');
      }
      return failed;
    });
  const text = jasmine.stringMatching;

  it('creates a missing golden, and fails a damaged one with a diff and the command', async () => {
    using workspace = new Workspace(FOLDER);
    expect(await failures(workspace)).toEqual({
      'partial GOLDEN_PARTIAL.js': text(/is missing.*update a$/),
    });
    expect([await update(workspace, 'a'), await update(workspace, 'a')]).toEqual([true, false]);
    const golden = workspace.read('a/GOLDEN_PARTIAL.js');
    const options = {modes: ['partial', 'linked']};

    const resaved = `\ufeff${golden.trimEnd()}\n`.replaceAll('\n', '\r\n');
    workspace.write({'a/GOLDEN_PARTIAL.js': resaved});
    expect(await failures(workspace, options)).toEqual({});
    workspace.write({'a/GOLDEN_PARTIAL.js': golden.replace('class A', 'class  A')});
    expect(Object.keys(await failures(workspace, options))).toEqual(['partial GOLDEN_PARTIAL.js']);
    workspace.write({'a/GOLDEN_PARTIAL.js': golden.replace('Hello', 'Bye')});
    expect(await failures(workspace, options)).toEqual({
      'partial GOLDEN_PARTIAL.js': text(/is stale[^]*\n-.*Bye[^]*\n\+.*Hello[^]*run: update a$/),
      'linked greets': text(/expects "Hello "/),
    });
  });

  it('fails a folder that is asked for and has no cases', async () => {
    using workspace = new Workspace(FOLDER);
    expect(await failures(workspace, {folders: ['a', 'b'], modes: []})).toEqual({
      'manifest TEST_CASES.json': text(/b\/TEST_CASES\.json does not exist/),
    });
  });

  it('holds a golden that ngc wrote to the same program, and not to the same text', async () => {
    using workspace = new Workspace(FOLDER);
    await update(workspace, 'a');
    const foreign = workspace
      .read('a/GOLDEN_PARTIAL.js')
      .replace(/^.*\n/, '')
      .replaceAll(', ', ',  ');
    workspace.write({'a/GOLDEN_PARTIAL.js': foreign});
    expect(await failures(workspace, {modes: ['partial']})).toEqual({});
    workspace.write({'a/GOLDEN_PARTIAL.js': foreign.replace('x-a', 'x-b')});
    expect(await failures(workspace, {modes: ['partial']})).toEqual({
      'partial GOLDEN_PARTIAL.js': text(/another program.\ntest.js: A.ɵcmp/),
    });
  });

  it('leaves a golden as it was when a case does not compile', async () => {
    using workspace = new Workspace({
      ...FOLDER,
      'a/GOLDEN_PARTIAL.js': 'old',
      'a/test.ts': 'let a: 1 = 2;',
    });
    await expectAsync(update(workspace, 'a')).toBeRejectedWithError(/greets: Unexpected[^]*TS2322/);
    expect(workspace.read('a/GOLDEN_PARTIAL.js')).toBe('old');
  });

  it('links the right part of a golden when two cases share a file', async () => {
    const withSpace = (preserveWhitespaces, expected) => ({
      description: expected,
      angularCompilerOptions: {preserveWhitespaces},
      expectations: {files: [{expected, generated: 'test.js'}]},
    });
    using workspace = new Workspace({
      'TEST_CASES.json': manifest(withSpace(true, 'kept.js'), withSpace(false, 'lost.js')),
      'test.ts': component('a   b'),
      'kept.js': 'ɵɵtext(0, "a   b")',
      'lost.js': 'ɵɵtext(0, "a b")',
    });
    await update(workspace, '.');
    expect(await failures(workspace, {modes: ['partial', 'linked']})).toEqual({});
  });

  it('fails a wrong or missing expected file, and reads x.local.js in local mode', async () => {
    const modes = ['full compile', 'linked compile', 'local compile'];
    using workspace = new Workspace({
      ...FOLDER,
      'a/TEST_CASES.json': manifest({
        description: 'greets',
        compilationModeFilter: modes,
        expectations: {failureMessage: 'No greeting'},
      }),
      'a/test.js': '\n$r3$.ɵɵtextInterpolate1("Hello ", ctx.other)',
    });
    const wrong = text(
      /^No greeting\n.*test.js:2 expects other\n.*\nThe output diverges at test.js:/,
    );
    expect(await failures(workspace, {modes: ['full', 'linked', 'local']})).toEqual({
      'full greets': wrong,
      'linked greets': wrong,
      'local greets': text(/test.local.js does not exist/),
    });
  });

  it('ends a remark in an expected file at any kind of line break', async () => {
    using workspace = new Workspace(FOLDER);
    for (const ending of ['\r\n', '\r']) {
      workspace.write({'a/test.js': `// NOTE: Wrong.${ending}ctx.other`});
      expect(await failures(workspace, {modes: ['full']})).toEqual({
        'full greets': text(/test.js:2 expects other/),
      });
    }
  });

  it('charges a diagnostic to the case that has it, and matches expected ones by place', async () => {
    const of = (description, file, expectedErrors) => ({
      description,
      inputFiles: [file],
      expectations: {files: [], expectedErrors},
    });
    const error = (location) => [{message: 'NG8001', location}];
    using workspace = new Workspace({
      'TEST_CASES.json': manifest(
        of('clean', 'good.ts'),
        of('surprised', 'bad.ts'),
        of('expecting', 'bad.ts', error('/bad.ts \\(2,41\\)')),
        of('misplaced', 'bad.ts', error('\\(9,9\\)')),
        of('disappointed', 'good.ts', error()),
        {...of('exact', 'bad.ts', error(',41\\)')), exactErrors: true},
      ),
      'good.ts': component(''),
      'bad.ts': component('<x-b /><x-c />'),
    });
    expect(await failures(workspace, {modes: ['full']})).toEqual({
      'full surprised': text(/Unexpected diagnostics:\n {2}\/bad.ts \(2,41\): NG8001/),
      'full exact': text(/^Unexpected diagnostics:\n {2}\/bad.ts \(2,48\)/),
      'full misplaced': text(/No diagnostic matches/),
      'full disappointed': text(/Reported: none/),
    });
  });

  it('checks source-map segments', async () => {
    const mapped = (expected) => ({
      description: expected,
      compilerOptions: {sourceMap: true},
      expectations: {files: [{expected, generated: 'test.js'}]},
    });
    using workspace = new Workspace({
      'TEST_CASES.json': manifest(mapped('right.js'), mapped('wrong.js')),
      'test.ts': component('<p>Hi</p>'),
      'right.js': 'i0.ɵɵtext(1, "Hi") // SOURCE: "/test.ts" "Hi"',
      'wrong.js': 'i0.ɵɵtext(1, "Hi") // SOURCE: "/test.ts" "<p>"',
    });
    expect(await failures(workspace, {modes: ['full']})).toEqual({
      'full wrong.js': text(/Line 1: no segment maps/),
    });
  });

  it('fails a stray focusTest in CI only, and a bad manifest without losing other folders', async () => {
    using workspace = new Workspace({
      ...FOLDER,
      'a/TEST_CASES.json': manifest({description: 'greets', focusTest: true}),
      'b/TEST_CASES.json': '{}',
    });
    const bad = {'manifest TEST_CASES.json': text(/b\/TEST_CASES.json: cases is missing/)};
    expect(await failures(workspace, {modes: []})).toEqual(bad);
    expect(await failures(workspace, {modes: [], isCi: true})).toEqual({
      ...bad,
      'manifest greets': text(/remove "focusTest"/),
    });
  });
});

describe('trellis compliance', () => {
  const run = (workspace, ...args) =>
    spawnSync(process.execPath, [COMMAND, 'compliance', '.', ...args], {
      cwd: workspace.root,
      encoding: 'utf8',
    });

  it('updates one folder alone, which ngc then confirms', () => {
    const other = Object.entries(FOLDER).map(([name, content]) => [
      name.replace('a/', 'a b/'),
      content,
    ]);
    using workspace = new Workspace({...FOLDER, ...Object.fromEntries(other)});
    expect(run(workspace, 'a', '--update').stdout).toBe(
      'Updated a\n1 updated, 0 unchanged, 0 failed\n',
    );
    expect(fs.readdirSync(workspace.pathOf('a')).sort()).toEqual([
      'GOLDEN_PARTIAL.js',
      'TEST_CASES.json',
      'test.js',
      'test.ts',
    ]);
    const {status, stdout} = run(workspace, '--compiler', 'ngc', '--mode', 'partial,linked');
    expect(stdout).toMatch(
      /run: trellis compliance \. 'a b' --update\n\n3 passed, 1 failed, 0 skipped\n$/,
    );
    expect(status).toBe(1);
  });

  it('fails when nothing would run', () => {
    using workspace = new Workspace(FOLDER);
    for (const args of [['nowhere'], ['--only', 'nothing']]) {
      expect(run(workspace, ...args)).toEqual(
        jasmine.objectContaining({
          status: 1,
          stderr: jasmine.stringMatching(/no TEST_CASES.json|No test matches/),
        }),
      );
    }
  });
});
