/**
 * Holds builds from the cache to cold ones. Build `dist/` first.
 *
 *   main.ts [--first 0] [--seeds 40] [--edits 50] [--process-every 1]
 */
import {parseArgs} from 'node:util';
import {tryEdits} from './edits.ts';

const {values} = parseArgs({
  options: {
    first: {type: 'string', default: '0'},
    seeds: {type: 'string', default: '40'},
    edits: {type: 'string', default: '50'},
    'process-every': {type: 'string', default: '1'},
  },
});
const [first, seeds, edits] = [values.first, values.seeds, values.edits].map(Number);
for (let seed = first; seed < first + seeds; seed++) {
  const counts = await tryEdits({seed, edits, processEvery: Number(values['process-every'])});
  console.log(`seed ${seed}: ${edits} edits agree`, JSON.stringify(counts));
}
