/** What the long runs against ngc share: their arguments, their batches and their report. */
import {parseArgs} from 'node:util';
import {type Difference, formatDifference} from '../../../compiler/7-programs/verify/compare.ts';
import type {Compiler} from '../../../compiler/7-programs/verify/compiler.ts';
import {findNgc, Ngc} from '../../../compiler/7-programs/verify/ngc.ts';
import {Trellis} from '../../../compiler/7-programs/verify/trellis.ts';
import {Workspace} from '../../testing/workspace.ts';

export interface Batch {
  readonly compilers: readonly [Compiler, Compiler];
  readonly workspace: Workspace;
  /** The number of batches before this one, and of the samples in them. */
  readonly index: number;
  readonly done: number;
  readonly size: number;
}

export interface LongRun {
  readonly count: number;
  readonly seed: number;
  /** Of a batch. */
  readonly size: number;
  /** A folder in which another Angular is installed, with its compiler. */
  readonly packages: string | undefined;
}

const SHOWN_PER_BATCH = 12;

export function parseLongRun(): LongRun {
  const {values} = parseArgs({
    options: {
      count: {type: 'string', default: '5000'},
      seed: {type: 'string', default: '0'},
      size: {type: 'string', default: '100'},
      packages: {type: 'string'},
    },
  });
  const [count, seed, size] = [values.count, values.seed, values.size].map(Number);
  if (![count, seed, size].every(Number.isSafeInteger) || count < 1 || size < 1 || seed < 0) {
    throw new Error(
      '--count and --size must be positive whole numbers, and --seed a whole number.',
    );
  }
  return {count, seed, size, packages: values.packages};
}

/** Prints the differences, keeps the files of a batch that has any, and returns their number. */
export async function runBatches(
  {count, size, packages}: LongRun,
  compare: (batch: Batch) => Promise<readonly (Difference | string)[]>,
): Promise<number> {
  const ngc = packages === undefined ? undefined : findNgc([packages]);
  if (packages !== undefined && !ngc) throw new Error(`${packages} has no @angular/compiler-cli.`);
  const compilers = [new Ngc(ngc), new Trellis()] as const;
  let total = 0;
  try {
    for (let index = 0, done = 0; done < count; index++, done += size) {
      const workspace = new Workspace({}, 'project', packages);
      const batch = {compilers, workspace, index, done, size: Math.min(size, count - done)};
      const differences = await compare(batch);
      total += differences.length;
      for (const difference of differences.slice(0, SHOWN_PER_BATCH)) {
        console.log(
          typeof difference === 'string'
            ? difference
            : formatDifference(difference, workspace.root),
        );
      }
      if (differences.length > 0) console.log(`The sources are kept in ${workspace.root}`);
      else workspace[Symbol.dispose]();
    }
  } finally {
    await Promise.all(compilers.map((compiler) => compiler.close()));
  }
  return total;
}
