/** `node tools/generate/compare-templates.ts [--count 5000] [--seed 0]`: a long run against ngc. */
import {parseArgs} from 'node:util';
import {formatDifference} from '../../compiler/verify/compare.ts';
import {Ngc} from '../../compiler/verify/ngc.ts';
import {Trellis} from '../../compiler/verify/trellis.ts';
import {Workspace} from '../testing/workspace.ts';
import {compareTemplates} from './template-batch.ts';

const BATCH_SIZE = 100;
const SHOWN_PER_BATCH = 8;

const {values} = parseArgs({
  options: {count: {type: 'string', default: '5000'}, seed: {type: 'string', default: '0'}},
});
const [count, first] = [values.count, values.seed].map(Number);
if (!Number.isSafeInteger(count) || !Number.isSafeInteger(first) || count < 1 || first < 0) {
  throw new Error('--count must be a positive whole number, and --seed a whole number.');
}

const compilers = [new Ngc(), new Trellis()] as const;
let total = 0;
try {
  for (let seed = first; seed < first + count; seed += BATCH_SIZE) {
    const workspace = new Workspace({});
    const size = Math.min(BATCH_SIZE, first + count - seed);
    const {differences} = await compareTemplates(compilers, workspace, seed, size);
    total += differences.length;
    for (const difference of differences.slice(0, SHOWN_PER_BATCH)) {
      console.log(formatDifference(difference, workspace.root));
    }
    if (differences.length > 0) console.log(`The components are kept in ${workspace.root}`);
    else workspace[Symbol.dispose]();
  }
} finally {
  await Promise.all(compilers.map((compiler) => compiler.close()));
}
console.log(`${count} templates and hosts: ${total} differences`);
process.exitCode = total > 0 ? 1 : 0;
