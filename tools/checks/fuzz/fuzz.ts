import {Random} from '../generate/random.ts';
import {withDeadline} from './deadline.ts';
import {damage, sentence} from './sentences.ts';
import type {FuzzTarget} from './targets.ts';

/** Inputs take about a millisecond, so this is a hang even on a busy machine. */
const DEADLINE_MS = 10_000;

export type FuzzVerdict = 'accepted' | 'refused' | {readonly fault: string};

/** Odd seeds give damaged input. */
export function inputOf({grammar, start, fragments}: FuzzTarget, seed: number): string {
  const random = new Random(seed);
  const text = sentence(random, grammar, start);
  return seed % 2 ? damage(random, text, fragments) : text;
}

export function verdictOn(target: FuzzTarget, text: string): FuzzVerdict {
  try {
    return withDeadline(DEADLINE_MS, () => target.run(text)) ? 'accepted' : 'refused';
  } catch (error) {
    return {fault: error instanceof Error ? `${error.message}\n${error.stack}` : String(error)};
  }
}
