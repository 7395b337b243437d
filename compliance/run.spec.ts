import {spawnSync} from 'node:child_process';
import {Trellis} from '../compiler/7-programs/verify/trellis.ts';
import {COMMAND, Workspace} from '../tools/testing/workspace.ts';
import {Suite} from './suite.ts';

describe('running compliance cases', () => {
  let compiler;
  beforeAll(() => (compiler = new Trellis()));
  afterAll(() => compiler.close());

  /** The text of each failure, by description. */
  async function failures(workspace, modes, used = compiler) {
    const suite = new Suite({
      root: workspace.root,
      compiler: used,
      modes,
      isCi: false,
      updateCommand: () => '',
    });
    const failed = {};
    for (const {description, run} of suite.tests()) {
      const faults = await run();
      if (faults.length > 0) failed[description] = faults.join('\n');
    }
    suite.close();
    return failed;
  }
  const running = (description, expectedOutput, compilationModeFilter = ['full compile']) => ({
    description,
    inputFiles: [`${description}.ts`],
    compilationModeFilter,
    expectations: {expectedOutput},
  });
  const text = jasmine.stringMatching;

  it('fails a case that prints other lines, fewer or more, or that throws afterwards', async () => {
    const cases = ['other', 'silent', 'longer', 'throwing'].map((name) => running(name, ['a']));
    using workspace = new Workspace({
      'TEST_CASES.json': JSON.stringify({
        cases: [...cases, running('commonjs', ['a'])].map((each) => ({
          ...each,
          compilerOptions: {module: 'commonjs'},
        })),
      }),
      'other.ts': "export {}; console.log('b');",
      'silent.ts': 'export {};',
      'longer.ts': "export {}; console.log('a'); setTimeout(() => console.log('late'));",
      'throwing.ts': "export {}; console.log('a'); Promise.reject(new Error('unheard'));",
      'commonjs.ts': "export const a = 'a'; console.log(a);",
    });
    expect(await failures(workspace, ['run'])).toEqual({
      other: text(/In the full build[^]*\n- a\n\+ b$/),
      silent: text(/\n- a$/),
      longer: text(/\n {2}a\n\+ late$/),
      throwing: text(/ended with code 1[^]*unheard/),
    });
  });

  it('runs what the linker wrote', async () => {
    using workspace = new Workspace({
      'TEST_CASES.json': JSON.stringify({cases: running('a', ['a'], ['linked compile'])}),
      'a.ts': "export {}; console.log('a');",
    });
    const faulty = {
      name: 'trellis',
      compile: (request) => compiler.compile(request),
      link: async () => ({reports: [], text: "console.log('b')"}),
    };
    expect(await failures(workspace, ['run'], faulty)).toEqual({a: text(/In the linked build/)});
  });

  it('refuses expected output that no mode would check', async () => {
    using workspace = new Workspace({
      'TEST_CASES.json': JSON.stringify({cases: running('a', ['a'], ['declaration-only emit'])}),
    });
    expect(await failures(workspace)).toEqual({
      'TEST_CASES.json': text(/cases\[0\] has expectedOutput/),
    });
  });

  it('takes a tree as Angular keeps it: a case with no inputs, and a golden with no version', async () => {
    using workspace = new Workspace({
      'TEST_CASES.json': JSON.stringify({
        cases: [{description: 'empty', inputFiles: []}, {description: 'blocks'}],
      }),
      'test.ts': `import {Component} from '@angular/core';
        @Component({template: '@if (true) {0.0.0-PLACEHOLDER}'}) export class A {}`,
      'test.js': '$r3$.ɵɵtext(0, "0.0.0-PLACEHOLDER") … $r3$.ɵɵconditionalCreate(',
    });
    const run = (...args) =>
      spawnSync(process.execPath, [COMMAND, 'compliance', workspace.root, ...args], {
        encoding: 'utf8',
      });
    expect(run('--update').status).toBe(0);
    const written = workspace.read('GOLDEN_PARTIAL.js');
    const golden = written.replace(/\bversion: "[^"]+"/g, 'version: "0.0.0-PLACEHOLDER"');
    expect(golden).not.toBe(written);
    workspace.write({'GOLDEN_PARTIAL.js': golden});
    const {status, stdout} = run('--mode', 'partial,linked');
    expect(stdout).toMatch(/^Warning: .*"empty" is skipped.*\n2 passed, 0 failed, 1 skipped\n$/);
    expect(status).toBe(0);
  });
});
