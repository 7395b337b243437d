import type {Expression} from '../../1-foundations/javascript/ast.ts';
import type {Inert, Printed} from '../../1-foundations/javascript/print.ts';
import type {SourceText, Span} from '../../1-foundations/text/source.ts';

/** Replaces a span with text. An empty span inserts; changes at one offset keep their order. */
export interface Change extends Span {
  readonly pieces: readonly (string | Printed | Span)[];
}

export interface SpliceOrigin {
  readonly file: SourceText;
  readonly offset: number;
}

/** From `at` on, `length` characters were copied from the origin. Generated code has length 0. */
interface Anchor extends SpliceOrigin {
  readonly at: number;
  readonly length: number;
}

/** A file's text with changes applied, and the way back from any offset in it. */
export class Spliced {
  readonly text: string;
  readonly changes: readonly Change[];
  readonly inert: Inert[] = [];
  readonly noted: Expression[] = [];
  readonly #anchors: Anchor[] = [];

  /** A piece that is a span copies that part of the file. */
  constructor(file: SourceText, changes: readonly Change[]) {
    let text = '';
    const copy = (start: number, end: number): void => {
      if (start >= end) return;
      this.#anchors.push({at: text.length, file, offset: start, length: end - start});
      text += file.text.slice(start, end);
    };
    let next = 0;
    for (const {start, end, pieces} of changes.toSorted(
      (a, b) => a.start - b.start || a.end - b.end,
    )) {
      // A change inside text that an earlier one removed goes with that text.
      if (start < next) continue;
      copy(next, start);
      next = end;
      for (const piece of pieces) {
        if (typeof piece === 'string') text += piece;
        else if ('start' in piece) copy(piece.start, piece.end);
        else {
          for (const {offset, location} of piece.mappings) {
            this.#anchors.push({
              at: text.length + offset,
              file: location.file,
              offset: location.start,
              length: 0,
            });
          }
          for (const {start, end, isStatement} of piece.inert)
            this.inert.push({start: text.length + start, end: text.length + end, isStatement});
          for (const node of piece.noted ?? []) this.noted.push(node);
          text += piece.text;
        }
      }
    }
    copy(next, file.text.length);
    this.text = text;
    this.changes = changes;
  }

  originOf(offset: number): SpliceOrigin | undefined {
    const anchors = this.#anchors;
    let low = 0;
    let high = anchors.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (anchors[middle].at <= offset) low = middle + 1;
      else high = middle;
    }
    if (low === 0) return undefined;
    const anchor = anchors[low - 1];
    if (offset - anchor.at > anchor.length) return undefined;
    return {file: anchor.file, offset: anchor.offset + offset - anchor.at};
  }
}

/** The file with further changes, which come first where they share an offset with earlier ones. */
export function withChanges(
  file: SourceText,
  spliced: Spliced | null,
  changes: readonly Change[],
): Spliced | null {
  return changes.length > 0
    ? new Spliced(file, [...changes, ...(spliced?.changes ?? [])])
    : spliced;
}
