/** `node tools/generate/compare.ts [--count 5000] [--seed 0] [--size 100]`: a long run against ngc. */
import {parseArgs} from 'node:util';
import {formatDifference} from '../../compiler/verify/compare.ts';
import {Ngc} from '../../compiler/verify/ngc.ts';
import {Trellis} from '../../compiler/verify/trellis.ts';
import {Workspace} from '../testing/workspace.ts';
import {compareBatch} from './batch.ts';

const SHOWN_PER_BATCH = 12;

const {values} = parseArgs({
  options: {
    count: {type: 'string', default: '5000'},
    seed: {type: 'string', default: '0'},
    size: {type: 'string', default: '100'},
  },
});
const [count, firstSeed, size] = [values.count, values.seed, values.size].map(Number);
if (![count, firstSeed, size].every(Number.isSafeInteger) || count < 1 || size < 1) {
  throw new Error('--count and --size must be positive whole numbers, and --seed a whole number.');
}

const compilers = [new Ngc(), new Trellis()] as const;
const total = {emitted: 0, refused: 0, crashed: 0, differences: 0};
try {
  for (let done = 0, seed = firstSeed; done < count; done += size, seed++) {
    const workspace = new Workspace({});
    const batch = Math.min(size, count - done);
    const {differences, emitted, refused, crashed} = await compareBatch(
      compilers,
      workspace,
      seed,
      batch,
    );
    total.emitted += emitted;
    total.refused += refused.length;
    total.crashed += crashed.length;
    total.differences += differences.length;
    const others = [...refused, ...crashed.map((folder) => `ngc fails on ${folder}`)].join(', ');
    console.log(
      `Seed ${seed}: ${differences.length} differences, ${emitted} emitted${others && `; ${others}`}`,
    );
    for (const difference of differences.slice(0, SHOWN_PER_BATCH)) {
      console.log(formatDifference(difference, workspace.root));
    }
    if (differences.length > 0) console.log(`The programs are kept in ${workspace.root}`);
    else workspace[Symbol.dispose]();
  }
} finally {
  await Promise.all(compilers.map((compiler) => compiler.close()));
}
console.log(
  `${count} programs: ${total.emitted} emitted, ${total.refused} refused with errors, ` +
    `${total.crashed} on which ngc fails; ${total.differences} differences`,
);
process.exitCode = total.differences > 0 ? 1 : 0;
