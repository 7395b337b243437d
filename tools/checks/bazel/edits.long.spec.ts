import fc from 'fast-check';
import {Builder} from '../../../compiler/7-programs/worker/builder.ts';
import {childrenOf} from '../../../compiler/7-programs/worker/memory.ts';
import {editions, MODULES} from './edits.ts';
import {Execroot} from './execroot.ts';
import {WorkerProcess} from './worker-process.ts';

const EDITS = Number(process.env.TRELLIS_EDITS ?? 200);
const SEED = Number(process.env.TRELLIS_SEED ?? 1);

describe('a warm worker', () => {
  it(`gives a cold build's outputs and diagnostics after each of ${EDITS} edits`, async () => {
    using root = new Execroot({'lib/index.ts': '', 'app/local.ts': ''});
    // With no bound, nothing but a fault could make it start again.
    await using worker = new WorkerProcess(root.root, Infinity);
    const numbers = fc.sample(fc.noBias(fc.nat(1e6)), {seed: SEED, numRuns: EDITS});
    const exitCodes = [];
    const processes = new Set();
    const directory = process.cwd();
    process.chdir(root.root);
    try {
      for (const files of editions(numbers)) {
        for (const {directory} of MODULES) root.remove(directory);
        root.write(files);
        const builders = new Map(MODULES.map((module) => [module, new Builder()]));
        const fresh = {handle: (request, module) => builders.get(module).handle(request)};
        const [warm, cold] = await Promise.all([
          root.build(worker, MODULES, 'warm'),
          root.build(fresh, MODULES, 'cold'),
        ]);
        for (const builder of builders.values()) await builder.reset();
        exitCodes.push(warm.exitCode);
        for (const pid of childrenOf(worker.pid)) processes.add(pid);
        throwUnless(warm).withContext(`edit ${exitCodes.length}`).toEqual(cold);
        throwUnless(warm.exitCode).withContext(warm.output).not.toBe(2);
      }
    } finally {
      process.chdir(directory);
    }
    expect(processes.size).withContext('TypeScript processes').toBe(2);
    for (const code of [0, 1]) {
      expect(exitCodes.filter((each) => each === code).length).toBeGreaterThan(EDITS / 10);
    }
  }, 3_000_000);
});
