/**
 * `node tools/checks/generate/compare-behaviour.ts [--count 5000] [--seed 0] [--size 100]`: runs
 * random programs of ordinary TypeScript as ngc and as Trellis compile them.
 */
import {parseLongRun, runBatches} from './long-run.ts';
import {compareBehaviour} from './ordinary/batch.ts';

const run = parseLongRun();
const total = {programs: 0, files: 0, thrown: 0, broken: 0, refused: 0};
const found = await runBatches(run, async ({compilers, workspace, index, size}) => {
  const seed = run.seed + index;
  const {settings, differences, programs, files, thrown, broken, refused} = await compareBehaviour(
    compilers,
    workspace,
    seed,
    size,
  );
  total.programs += programs;
  total.files += files;
  total.thrown += thrown;
  total.broken += broken.length;
  total.refused += refused.length;
  console.log(
    `Seed ${seed}: ${differences.length} differences in ${programs} programs; refused: ${refused.join(', ') || 'none'}`,
  );
  if (broken.length > 0)
    console.log(`ngc's output alone throws while loading: ${broken.join(', ')}`);
  if (differences.length > 0) console.log(JSON.stringify(settings.compilerOptions));
  return differences;
});
console.log(
  `${total.programs} programs of ${total.files} files were run, and ${total.thrown} of them throw while loading, ${total.broken} more only as ngc compiles them; ` +
    `${total.refused} more were refused with errors; ${found} differences`,
);
process.exitCode = found > 0 ? 1 : 0;
