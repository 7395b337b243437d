/** `node tools/checks/generate/compare.ts [--count 5000] [--seed 0] [--size 100]`: a long run against ngc. */
import {compareBatch} from './batch.ts';
import {parseLongRun, runBatches} from './long-run.ts';

const run = parseLongRun();
const total = {emitted: 0, refused: 0, crashed: 0};
const found = await runBatches(run, async ({compilers, workspace, index, size}) => {
  const seed = run.seed + index;
  const {differences, emitted, refused, crashed} = await compareBatch(
    compilers,
    workspace,
    seed,
    size,
  );
  total.emitted += emitted;
  total.refused += refused.length;
  total.crashed += crashed.length;
  const others = [...refused, ...crashed.map((folder) => `ngc fails on ${folder}`)].join(', ');
  console.log(
    `Seed ${seed}: ${differences.length} differences, ${emitted} emitted${others && `; ${others}`}`,
  );
  return differences;
});
console.log(
  `${run.count} programs: ${total.emitted} emitted, ${total.refused} refused with errors, ` +
    `${total.crashed} on which ngc fails; ${found} differences`,
);
process.exitCode = found > 0 ? 1 : 0;
