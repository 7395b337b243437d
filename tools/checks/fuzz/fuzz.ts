import {Random} from '../generate/random.ts';
import {withDeadline} from './deadline.ts';
import {damage, sentence} from './sentences.ts';
import type {Target} from './targets.ts';

/** Inputs take about a millisecond, so this is a hang even on a busy machine. */
const DEADLINE_MS = 10_000;

export type Verdict = 'accepted' | 'refused' | {readonly fault: string};

/** Odd seeds give damaged input. */
export function inputOf({grammar, start, fragments}: Target, seed: number): string {
  const random = new Random(seed);
  const text = sentence(random, grammar, start);
  return seed % 2 ? damage(random, text, fragments) : text;
}

export function verdictOn(target: Target, text: string): Verdict {
  try {
    return withDeadline(DEADLINE_MS, () => target.run(text)) ? 'accepted' : 'refused';
  } catch (error) {
    return {fault: error instanceof Error ? `${error.message}\n${error.stack}` : String(error)};
  }
}
