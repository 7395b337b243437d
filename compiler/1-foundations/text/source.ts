/** A half-open range of UTF-16 offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A range of a file. */
export interface Location extends Span {
  readonly file: SourceText;
}

/** A zero-based line and UTF-16 column. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** The decoded content of one file. Unchanged content keeps its object, so caches key on it. */
export class SourceText {
  /** Absolute, with forward slashes. */
  readonly path: string;
  readonly text: string;
  #lineStarts: number[] | undefined;

  constructor(path: string, text: string) {
    this.path = path;
    this.text = text;
  }

  get lineStarts(): readonly number[] {
    if (!this.#lineStarts) {
      const starts = [0];
      const lineBreak = /\r\n?|[\n\u2028\u2029]/g;
      while (lineBreak.test(this.text)) starts.push(lineBreak.lastIndex);
      this.#lineStarts = starts;
    }
    return this.#lineStarts;
  }

  positionOf(offset: number): Position {
    const starts = this.lineStarts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return {line: low, column: offset - starts[low]};
  }

  locate({start, end}: Span): Location {
    return {file: this, start, end};
  }
}
