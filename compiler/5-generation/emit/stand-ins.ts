/**
 * Most generated code is plain JavaScript that names none of the file's imports. Lowering would
 * only parse it and print it again, so a name stands in for it meanwhile:
 *
 *     static ɵcmp = i0.ɵɵdefineComponent({template: ɵ$0, dependencies: [NgIf]});
 */
import type {Spliced} from './splice.ts';

const PREFIX = 'ɵ$';
/** Shorter expressions cost less where they stand. */
const WORTHWHILE = 40;

export class Concealed {
  readonly text: string;
  readonly #hidden: {readonly text: string; readonly isStatement: boolean}[] = [];

  constructor({text, inert}: Spliced) {
    let shown = '';
    let next = 0;
    for (const {start, end, isStatement} of inert) {
      if (!isStatement && end - start < WORTHWHILE) continue;
      shown += `${text.slice(next, start)}${PREFIX}${this.#hidden.length}${isStatement ? ';' : ''}`;
      this.#hidden.push({text: text.slice(start, end), isStatement});
      next = end;
    }
    this.text = shown + text.slice(next);
  }

  /** Null unless `code` has each stand-in once, as when the user's own text looks like one. */
  restore(code: string): string | null {
    const seen = new Set<number>();
    let restored = '';
    let next = 0;
    const standIn = /ɵ\$(\d+)/g;
    for (let match; (match = standIn.exec(code));) {
      const index = Number(match[1]);
      if (index >= this.#hidden.length || seen.has(index)) return null;
      seen.add(index);
      const {text, isStatement} = this.#hidden[index];
      restored += code.slice(next, match.index) + text;
      next = match.index + match[0].length + (isStatement ? ';'.length : 0);
    }
    return seen.size === this.#hidden.length ? restored + code.slice(next) : null;
  }
}
