import {parseArgs} from 'node:util';
import {inputOf, verdictOn} from './fuzz.ts';
import {shrink} from './sentences.ts';
import {TARGETS} from './targets.ts';

const HELP = `Usage: node tools/checks/fuzz/main.ts [TARGET…] [--seconds 60] [--seed 0]

Feeds each target generated input, whole and damaged, and prints every kind of crash or hang with
a short input that causes it. The targets: ${Object.keys(TARGETS).join(', ')}.
`;

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {
    seconds: {type: 'string', default: '60'},
    seed: {type: 'string', default: '0'},
    help: {type: 'boolean', short: 'h'},
  },
});
const [seconds, firstSeed] = [Number(values.seconds), Number(values.seed)];
const isValid =
  seconds > 0 &&
  Number.isInteger(firstSeed) &&
  positionals.every((name) => Object.hasOwn(TARGETS, name));
if (values.help || !isValid) {
  console.log(HELP);
  process.exit(values.help ? 0 : 1);
}

/** Faults with the same message, numbers and quotations aside, are of one kind. */
const kindOf = (fault: string): string => fault.split('\n')[0].replace(/\d+|'.*'|`.*`/g, '');

for (const name of positionals.length > 0 ? positionals : Object.keys(TARGETS)) {
  const target = TARGETS[name];
  const counts = {accepted: 0, refused: 0, faults: 0};
  const kinds = new Set<string>();
  const end = Date.now() + seconds * 1000;
  let seed = firstSeed;
  for (; Date.now() < end; seed++) {
    const input = inputOf(target, seed);
    const verdict = verdictOn(target, input);
    counts[typeof verdict === 'string' ? verdict : 'faults']++;
    if (typeof verdict === 'string' || kinds.has(kindOf(verdict.fault))) continue;
    const kind = kindOf(verdict.fault);
    kinds.add(kind);
    const isAlike = (text: string): boolean => {
      const other = verdictOn(target, text);
      return typeof other !== 'string' && kindOf(other.fault) === kind;
    };
    // Every try at shortening a hang would wait for the deadline.
    const shortest = kind.includes('timed out') ? input : shrink(input, isAlike);
    console.log(`${name}, seed ${seed}: ${JSON.stringify(shortest)}\n${verdict.fault}\n`);
    process.exitCode = 1;
  }
  console.log(`${name}, seeds ${firstSeed} to ${seed - 1}:`, counts);
}
