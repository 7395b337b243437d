import {hasFailed, OUTSIDE_SPECS, type SpecOutcome} from './outcome.ts';
import type {SpecSelection} from './selection.ts';

/** The failures and the counts, for the test's log. The last line is worded as Jasmine's own. */
export function summarize(outcomes: readonly SpecOutcome[], {seed}: SpecSelection): string {
  const failed = outcomes.filter(hasFailed);
  const skipped = outcomes.filter((outcome) => outcome.skipped).length;
  const specs = outcomes.filter(({name}) => name !== OUTSIDE_SPECS).length;
  const counts = [count(specs, 'spec'), count(failed.length, 'failure')];
  return [
    ...failed.map(({name, failures}) => `FAILED ${name}\n${indent(failures.join('\n'))}\n`),
    ...(seed === null
      ? []
      : [`In random order. To repeat it: --test_env=TEST_RANDOM_SEED=${seed}`]),
    [...counts, ...(skipped > 0 ? [count(skipped, 'pending spec')] : [])].join(', '),
  ].join('\n');
}

const count = (number: number, noun: string): string =>
  `${number} ${noun}${number === 1 ? '' : 's'}`;

const indent = (text: string): string => text.replace(/^/gm, '  ');
