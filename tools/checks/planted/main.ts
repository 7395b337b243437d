/** `node tools/checks/planted/main.ts TSCONFIG [--count 1000] [--seed 0]`: what `trellis verify` misses. */
import path from 'node:path';
import {parseArgs} from 'node:util';
import {findNgc, Ngc} from '../../../compiler/7-programs/verify/ngc.ts';
import {Trellis} from '../../../compiler/7-programs/verify/trellis.ts';
import {unreportedFaults} from './trials.ts';

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {count: {type: 'string', default: '1000'}, seed: {type: 'string', default: '0'}},
});
const project = path.resolve(positionals[0] ?? 'tsconfig.json');
const count = Number(values.count);
const [expected, actual] = await Promise.all(
  [new Ngc(findNgc([project])), new Trellis()].map((compiler) =>
    compiler.compile({project}).finally(() => compiler.close()),
  ),
);
const missed = unreportedFaults(expected.outputs, actual.outputs, count, Number(values.seed));
console.log([...missed, `${count - missed.length} of ${count} faults were reported.`].join('\n'));
process.exitCode = missed.length > count / 100 ? 1 : 0;
