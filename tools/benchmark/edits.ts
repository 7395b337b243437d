/** The edits of the warm benchmark. They are made in memory, so the project is left as it is. */
import fs from 'node:fs';
import {median} from './measure.ts';

export interface TimedEdit {
  readonly path: string;
  readonly text: string;
}

const ROUNDS = 9;

/**
 * Prints the median seconds of a rebuild after editing each file. A template gets a binding, so
 * that its check code changes, and a source gets an export, so that its `.d.ts` does.
 */
export async function timeEdits(
  paths: readonly string[],
  rebuild: (edit: TimedEdit) => unknown,
): Promise<void> {
  const medians: number[] = [];
  for (const path of paths) {
    const original = fs.readFileSync(path, 'utf8');
    const seconds: number[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      const addition = path.endsWith('.html')
        ? `<b [title]="'edit' + ${round}"></b>`
        : `export const edit${round} = ${round};`;
      const start = performance.now();
      await rebuild({path, text: `${original}\n${addition}\n`});
      seconds.push((performance.now() - start) / 1000);
    }
    medians.push(median(seconds));
  }
  console.log(JSON.stringify(medians));
}
