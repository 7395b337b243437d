/**
 * Check code with marks on its parts, which are the way back to the template. A mark is a node of a
 * tree around the text, never a piece of the text, so nothing that a user writes can pass for one.
 */
import type {Span} from '../../1-foundations/text/source.ts';
import type {CodeMark} from './marks.ts';

export class Fragment {
  readonly mark: CodeMark | null;
  readonly parts: readonly Snippet[];

  constructor(mark: CodeMark | null, parts: readonly Snippet[]) {
    this.mark = mark;
    this.parts = parts;
  }

  toString(): never {
    throw new Error('Check code was joined as plain text, which loses its marks.');
  }
}

/** Code with no mark in it is a plain string. */
export type Snippet = string | Fragment;

export function concat(first: Snippet, second: Snippet): Snippet {
  if (typeof first === 'string' && typeof second === 'string') return first + second;
  return first && second ? new Fragment(null, [first, second]) : first || second;
}

/** Tags a template literal whose holes are code. */
export function ts(texts: TemplateStringsArray, ...holes: readonly Snippet[]): Snippet {
  let code: Snippet = texts[0];
  for (let index = 0; index < holes.length; index++) {
    code = concat(concat(code, holes[index]), texts[index + 1]);
  }
  return code;
}

export function join(parts: readonly Snippet[], separator = ','): Snippet {
  let code = parts.at(0) ?? '';
  for (let index = 1; index < parts.length; index++) {
    code = concat(concat(code, separator), parts[index]);
  }
  return code;
}

export interface MarkedRange extends Span {
  readonly mark: CodeMark;
  readonly parent: MarkedRange | null;
}

export interface FlatCode {
  readonly text: string;
  /** In the order in which they open. */
  readonly ranges: readonly MarkedRange[];
}

export function flatten(code: Snippet): FlatCode {
  type Open = MarkedRange & {end: number};
  const ranges: MarkedRange[] = [];
  let text = '';
  let parent: MarkedRange | null = null;
  // A tree is as deep as its template is long, which is too deep for recursion.
  const pending: (Snippet | Open)[] = [code];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string') {
      text += next;
    } else if (next instanceof Fragment) {
      if (next.mark) {
        const range: Open = {mark: next.mark, parent, start: text.length, end: text.length};
        ranges.push(range);
        pending.push(range);
        parent = range;
      }
      for (let index = next.parts.length - 1; index >= 0; index--) pending.push(next.parts[index]);
    } else {
      next.end = text.length;
      parent = next.parent;
    }
  }
  return {text, ranges};
}

/** Those that hold the character at `offset`, innermost first. */
export function rangesAt({ranges}: FlatCode, offset: number): MarkedRange[] {
  let low = 0;
  for (let high = ranges.length; low < high;) {
    const middle = (low + high) >> 1;
    if (ranges[middle].start <= offset) low = middle + 1;
    else high = middle;
  }
  const around: MarkedRange[] = [];
  for (let range = low > 0 ? ranges[low - 1] : null; range; range = range.parent) {
    if (offset < range.end) around.push(range);
  }
  return around;
}
