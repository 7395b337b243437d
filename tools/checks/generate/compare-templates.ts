/** Like compare.ts, with the same arguments, for random templates. Each has a seed of its own. */
import {parseLongRun, runBatches} from './long-run.ts';
import {compareTemplates} from './template-batch.ts';

const run = parseLongRun();
const found = await runBatches(run, async ({compilers, workspace, done, size}) => {
  const {differences} = await compareTemplates(compilers, workspace, run.seed + done, size);
  return differences;
});
console.log(`${run.count} templates and hosts: ${found} differences`);
process.exitCode = found > 0 ? 1 : 0;
