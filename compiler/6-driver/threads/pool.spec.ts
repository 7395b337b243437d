import {shown} from '../../../tools/testing/build-result.ts';
import {Genes} from '../../../tools/testing/genes.ts';
import {tangledPaths, tangledProject} from '../../../tools/testing/tangled-project.ts';
import {typedFiles} from '../../../tools/testing/typed-files.ts';
import {tsconfig, Workspace} from '../../../tools/testing/workspace.ts';
import {defaultThreads} from '../../1-foundations/host/threads.ts';
import {Session} from '../session.ts';
import {StagePool} from './pool.ts';
import {assignThreads} from './shares.ts';

// A longer run: THREAD_SEEDS=200 jasmine compiler/6-driver/threads/pool.spec.ts
const SEEDS = Array.from({length: Number(process.env['THREAD_SEEDS'] ?? 6)}, (_, seed) => seed);

async function build({root}, threads, host) {
  const session = new Session({cwd: root, oneShot: true, threads});
  const building = session.compilation({project: root}, host).build({allErrors: true});
  return shown(await building.finally(() => session.close()), root);
}

describe('a build on threads', () => {
  for (const faults of [false, true]) {
    it(`gives the ${faults ? 'diagnostics' : 'outputs'} of one thread, in their order`, async () => {
      const paths = Object.assign({}, ...SEEDS.map((seed) => tangledPaths(`p${seed}-`)));
      using project = new Workspace({
        'tsconfig.json': tsconfig({declaration: true, sourceMap: true, paths}),
        ...typedFiles(new Genes(0)),
        ...Object.assign(
          {},
          ...SEEDS.map((seed) => tangledProject(new Genes(seed), {prefix: `p${seed}-`, faults})),
        ),
      });
      const run = spyOn(StagePool.prototype, 'run').and.callThrough();
      const alone = await build(project, 1);
      expect(run).not.toHaveBeenCalled();
      expect(faults ? alone.diagnostics.length : alone.outputs.length).toBeGreaterThan(200);
      expect(await build(project, faults ? 2 : 3)).toEqual(alone);
      expect(run).toHaveBeenCalled();
    });
  }

  it('stays on the thread of a host that has functions', async () => {
    using project = new Workspace({
      'tsconfig.json': tsconfig({lib: ['es2022']}),
      'a.ts': `import {Component} from '@angular/core'; @Component({templateUrl: 'x:y'}) export class A {}`,
      'found.html': 'from the host',
    });
    const host = new (class {
      resolveResource() {
        return project.pathOf('found.html');
      }
    })();
    expect((await build(project, 2, host)).outputs[0][2]).toContain('from the host');
  });
});

describe('the threads of a build', () => {
  const GIB = 2 ** 30;

  it('are by default as many as the work, the cores and the memory allow', () => {
    expect(defaultThreads(30, 2, 64 * GIB)).toBe(1);
    expect(defaultThreads(0.3, 16, 64 * GIB)).toBe(1);
    expect(defaultThreads(4.5, 16, 64 * GIB)).toBe(4);
    expect(defaultThreads(30, 4, 64 * GIB)).toBe(3);
    expect(defaultThreads(30, 16, 2 * GIB)).toBe(2);
    expect(defaultThreads(30, 64, 64 * GIB)).toBe(8);
  });

  it('get equal runs of neighbouring files', () => {
    expect(assignThreads(Array(12).fill(500), 2).join('')).toBe('001100110011');
  });
});
