/**
 * Most generated code is plain JavaScript that names none of the file's imports. Lowering would
 * only parse it and print it again, so a name stands in for it meanwhile:
 *
 *     static ɵcmp = i0.ɵɵdefineComponent({template: _0beec7b5ea3f0fdb_0, dependencies: [NgIf]});
 *
 * The name is a digest of the text around it, which that text therefore cannot spell.
 */
import {hash} from 'node:crypto';
import type {Inert} from '../../../1-foundations/javascript/print.ts';
import type {Spliced} from '../splice.ts';

/** Shorter expressions cost less where they stand. */
const WORTHWHILE = 40;
const DIGEST_LENGTH = 16;

export class Concealed {
  readonly text: string;
  readonly #whole: string;
  readonly #prefix: string;
  readonly #hidden: readonly Inert[];

  constructor({text, inert}: Spliced) {
    this.#whole = text;
    this.#prefix = `_${hash('sha1', text).slice(0, DIGEST_LENGTH)}_`;
    this.#hidden = inert.filter(
      ({start, end, isStatement}) => isStatement || end - start >= WORTHWHILE,
    );
    let shown = '';
    let next = 0;
    for (const [index, {start, end}] of this.#hidden.entries()) {
      shown += text.slice(next, start) + this.#prefix + this.#suffixOf(index);
      next = end;
    }
    this.text = shown + text.slice(next);
  }

  /** Lowering may have moved the stand-ins, along with the fields that hold them. Null if it lost one. */
  restore(code: string): string | null {
    const [head, ...parts] = code.split(this.#prefix);
    if (parts.length !== this.#hidden.length) return null;
    let restored = head;
    for (const part of parts) {
      const index = Number.parseInt(part, 10);
      const {start, end} = this.#hidden[index];
      restored += this.#whole.slice(start, end) + part.slice(this.#suffixOf(index).length);
    }
    return restored;
  }

  #suffixOf(index: number): string {
    return this.#hidden[index].isStatement ? `${index};` : `${index}`;
  }
}
