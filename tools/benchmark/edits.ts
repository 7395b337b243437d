/** The edits of the warm benchmark. They are made in memory, so the project is left as it is. */
import fs from 'node:fs';
import {median} from './measure.ts';

/** `addition` goes in at `offset`, or else at the end, with the round's number for each `#`. */
export interface PlannedEdit {
  readonly title: string;
  readonly path: string;
  readonly addition: string;
  readonly offset?: number;
}

export interface TimedEdit {
  readonly path: string;
  readonly text: string;
}

export function applyEdit(
  original: string,
  {addition, offset}: PlannedEdit,
  round: number,
): string {
  const at = offset ?? original.length;
  return `${original.slice(0, at)}\n${addition.replaceAll('#', String(round))}\n${original.slice(at)}`;
}

/** `plan` is the JSON of `{rounds, edits}`. Prints the median seconds of a rebuild after each edit. */
export async function timeEdits(
  plan: string,
  rebuild: (edit: TimedEdit) => unknown,
): Promise<void> {
  const {rounds, edits}: {rounds: number; edits: readonly PlannedEdit[]} = JSON.parse(plan);
  const medians: number[] = [];
  for (const edit of edits) {
    const {path} = edit;
    const original = fs.readFileSync(path, 'utf8');
    const seconds: number[] = [];
    for (let round = 0; round < rounds; round++) {
      const start = performance.now();
      await rebuild({path, text: applyEdit(original, edit, round)});
      seconds.push((performance.now() - start) / 1000);
    }
    medians.push(median(seconds));
  }
  console.log(JSON.stringify(medians));
}
