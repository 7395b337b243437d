/**
 * `node tools/checks/mutate/main.ts TSCONFIG [--count 100] [--seed 0] [--root DIR]`: puts mistakes into a
 * copy of a project, and compares what Trellis and the project's own ngc say of them. `--root` is the directory to
 * copy, when the project reaches outside that of its tsconfig.
 */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {parseArgs} from 'node:util';
import {formatDifference} from '../../../compiler/7-programs/verify/compare.ts';
import {findNgc, findReferenceNgc, Ngc} from '../../../compiler/7-programs/verify/ngc.ts';
import {Trellis} from '../../../compiler/7-programs/verify/trellis.ts';
import {Random} from '../generate/random.ts';
import {chooseBatches, possibleMutations} from './choose.ts';
import {copyProject} from './copy.ts';
import {describeMutation} from './mutation.ts';
import {Trial, type TrialVerdict} from './trial.ts';

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {
    count: {type: 'string', default: '100'},
    seed: {type: 'string', default: '0'},
    root: {type: 'string'},
  },
});
const [count, seed] = [Number(values.count), Number(values.seed)];
if (positionals.length !== 1 || ![count, seed].every(Number.isSafeInteger) || count < 1) {
  throw new Error('Give one tsconfig, a positive whole --count and a whole --seed.');
}

const tsconfig = path.resolve(positionals[0]);
const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'trellis-mutate-')));
const ngc = findNgc([path.dirname(tsconfig)]) ?? findReferenceNgc();
console.log(`Comparing with ngc ${ngc?.version}`);
const compilers = [new Ngc(ngc), new Trellis()] as const;
const verdicts: TrialVerdict[] = [];
try {
  const project = copyProject(
    tsconfig,
    path.resolve(values.root ?? path.dirname(tsconfig)),
    scratch,
  );
  const random = new Random(seed);
  const batches = chooseBatches(await possibleMutations(project, random), count, random);
  const trial = await Trial.of(compilers, project);
  for (const known of trial.baseline) console.log(`Left out, as it is there unmutated: ${known}`);
  for (const [index, batch] of batches.entries()) {
    const judged = await trial.judge(batch);
    verdicts.push(...judged);
    console.log(`Batch ${index + 1} of ${batches.length}: ${summaryOf(judged)}`);
    for (const {mutation, differences} of judged) {
      if (differences.length === 0) continue;
      const file = path.relative(path.dirname(project), mutation.edits[0].location.file.path);
      console.log(`${file}: ${describeMutation(mutation)}`);
      for (const each of differences.slice(0, 4))
        console.log(formatDifference(each, path.dirname(project)));
    }
  }
} finally {
  await Promise.all(compilers.map((compiler) => compiler.close()));
  fs.rmSync(scratch, {recursive: true});
}
console.log(summaryOf(verdicts));
process.exitCode = verdicts.some(({differences}) => differences.length > 0) ? 1 : 0;

function summaryOf(all: readonly TrialVerdict[]): string {
  const near = all.filter(({mutation}) => !mutation.reachesOthers);
  return [
    `${all.length} mutations`,
    `${all.filter(({differences}) => differences.length === 0).length} with equal diagnostics`,
    `${all.filter(({missed}) => missed).length} rejected by ngc alone`,
    `ngc rejects ${near.filter(({rejected}) => rejected).length} of the ${near.length} that stay in one class`,
  ].join(', ');
}
