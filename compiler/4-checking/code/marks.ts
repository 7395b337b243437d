/**
 * The way back from check code to templates. Most files have no errors, so code is first written
 * with a `Marker` that records nothing, and written again with a `Trace` only when it is needed.
 */
import type {Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import type {Location, Span} from '../../1-foundations/text/source.ts';
import type {Locate} from '../locate.ts';

/** What follows from learning whether a value is a signal. */
export type Question = (isSignal: boolean) => Diagnostic | null;

export interface SpanMarker {
  /** An error that starts in `code`, and in no mark inside it, is shown at `span`. */
  at(locate: Locate, span: Span, code: string): string;
  /** Errors in `code` are dropped, whatever marks are inside. */
  silent(code: string): string;
  /** `code` is one argument of a call. */
  argument(code: string): string;
  /** `code` fails exactly when its operand is a signal. */
  ask(code: string, question: Question): string;
}

export const UNMARKED: SpanMarker = {
  at: (_locate, _span, code) => code,
  silent: (code) => code,
  argument: (code) => code,
  ask: (code) => code,
};

type Mark =
  | {readonly kind: 'place'; readonly locate: Locate; readonly span: Span}
  | {readonly kind: 'silent'}
  | {readonly kind: 'argument'}
  | {readonly kind: 'question'; readonly question: Question};

interface Range {
  readonly mark: Mark;
  readonly parent: Range | null;
  readonly start: number;
  end: number;
}

// Noncharacters, which Unicode sets aside for a program's own use.
const [OPEN, BODY, CLOSE] = '\ufdd0\ufdd1\ufdd2';
const BRACKETS = /\ufdd0(\d+)\ufdd1|\ufdd2/g;

/** Users' text with no character that could pass for a mark. */
export function withoutMarks(text: string): string {
  return text.replace(/[\ufdd0-\ufdd2]/g, (found) => `\\u${found.charCodeAt(0).toString(16)}`);
}

/** Brackets marked code with characters that `index` takes out again. */
export class Trace implements SpanMarker {
  readonly #marks: Mark[] = [];
  /** In the order in which they open. */
  readonly #ranges: Range[] = [];

  at(locate: Locate, span: Span, code: string): string {
    return this.#bracket({kind: 'place', locate, span}, code);
  }

  silent(code: string): string {
    return this.#bracket({kind: 'silent'}, code);
  }

  argument(code: string): string {
    return this.#bracket({kind: 'argument'}, code);
  }

  ask(code: string, question: Question): string {
    return this.#bracket({kind: 'question', question}, code);
  }

  /** Learns where the marks of a whole file's code are, and returns the code without them. */
  index(marked: string): string {
    let open: Range | null = null;
    let removed = 0;
    return marked.replace(BRACKETS, (bracket: string, id: string | undefined, at: number) => {
      const offset = at - removed;
      removed += bracket.length;
      if (id !== undefined) {
        open = {mark: this.#marks[Number(id)], parent: open, start: offset, end: offset};
        this.#ranges.push(open);
      } else if (open) {
        open.end = offset;
        open = open.parent;
      }
      return '';
    });
  }

  locationAt(offset: number): Location | null {
    const marks = this.#rangesAt(offset).map(({mark}) => mark);
    if (marks.some(({kind}) => kind === 'silent')) return null;
    const place = marks.find((mark) => mark.kind === 'place');
    return place ? place.locate(place.span) : null;
  }

  questionAt(offset: number): Question | undefined {
    const marks = this.#rangesAt(offset).map(({mark}) => mark);
    return marks.find((mark) => mark.kind === 'question')?.question;
  }

  /** The arguments that an offset is in. */
  argumentsAt(offset: number): Span[] {
    return this.#rangesAt(offset).filter(({mark}) => mark.kind === 'argument');
  }

  questions(): Question[] {
    return this.#ranges.flatMap(({mark}) => (mark.kind === 'question' ? [mark.question] : []));
  }

  #bracket(mark: Mark, code: string): string {
    return `${OPEN}${this.#marks.push(mark) - 1}${BODY}${code}${CLOSE}`;
  }

  /** Innermost first. */
  #rangesAt(offset: number): Range[] {
    let low = 0;
    for (let high = this.#ranges.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.#ranges[middle].start <= offset) low = middle + 1;
      else high = middle;
    }
    const around: Range[] = [];
    for (let range = low > 0 ? this.#ranges[low - 1] : null; range; range = range.parent) {
      if (offset < range.end) around.push(range);
    }
    return around;
  }
}
