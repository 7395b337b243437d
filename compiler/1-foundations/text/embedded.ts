import type {Location, SourceText, Span} from './source.ts';

/**
 * Template or host binding text, and the way back to where it was written. Parsers see `text`
 * alone, with a string literal's escapes already decoded, and their spans are offsets into it.
 */
export interface EmbeddedText {
  readonly text: string;
  /** `file`: a whole file. `literal`: one string literal. `computed`: no exact positions. */
  readonly origin: 'file' | 'literal' | 'computed';
  /** The whole text's place; for a literal, without its quotes. */
  readonly location: Location;
  locate(span: Span): Location;
}

export function wholeFile(file: SourceText): EmbeddedText {
  return {
    text: file.text,
    origin: 'file',
    location: {file, start: 0, end: file.text.length},
    locate: (span) => file.locate(span),
  };
}

/** Text that an expression evaluated to. Every span leads to that expression. */
export function computedText(text: string, location: Location): EmbeddedText {
  return {text, origin: 'computed', location, locate: () => location};
}

const ESCAPE = /\\(?:u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|\r\n|[^])|\r\n/gi;

/** The value `text` of the string or template literal that stands at `literal`, quotes included. */
export function literalText(text: string, literal: Location): EmbeddedText {
  const {file} = literal;
  const location = {file, start: literal.start + 1, end: literal.end - 1};
  let offsets: number[] | undefined;
  const toFile = (offset: number): number => {
    if (text.length === location.end - location.start) return location.start + offset;
    offsets ??= decodedOffsets(file.text.slice(location.start, location.end));
    return location.start + offsets[Math.min(offset, offsets.length - 1)];
  };
  return {
    text,
    origin: 'literal',
    location,
    locate: ({start, end}) => ({file, start: toFile(start), end: toFile(end)}),
  };
}

/** For each offset in a literal's value, the offset in its written form. */
function decodedOffsets(written: string): number[] {
  const offsets: number[] = [];
  let next = 0;
  for (const {0: escape, index} of written.matchAll(ESCAPE)) {
    while (next < index) offsets.push(next++);
    for (let unit = decodedLength(escape); unit > 0; unit--) offsets.push(index);
    next += escape.length;
  }
  while (next <= written.length) offsets.push(next++);
  return offsets;
}

function decodedLength(escape: string): number {
  if (/^\\[\r\n\u2028\u2029]/.test(escape)) return 0;
  return escape.startsWith('\\u{') && parseInt(escape.slice(3), 16) > 0xffff ? 2 : 1;
}
