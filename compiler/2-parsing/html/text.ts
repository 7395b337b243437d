/** Scans character data: text, attribute values and the content of raw-text elements. */
import * as Char from '../characters.ts';
import {codeAt, isLetter, isQuote, isSpace, normalizeLineEndings, skip} from '../characters.ts';
import type {Insert, MarkupText} from './ast.ts';
import {startsBlockOrLet} from './blocks.ts';
import type {Cursor} from './cursor.ts';
import type {Dialect} from './dialect.ts';
import {decodeLeniently, readEntity} from './entities.ts';
import {BRACES} from '../interpolation-markers.ts';

const PLAIN_TEXT = /[^\0<}@{&]*/y;
const PLAIN_VALUE = /[^"'{&]*/y;
const PLAIN_CODE = /[^\0<}/\\"'`]*/y;
const NOTHING = /(?:)/y;
const INDENTATION = /[ \t\n\r]*/y;

export function readText(cursor: Cursor, dialect: Dialect, inIcu: boolean): MarkupText {
  const {text} = cursor;
  const start = cursor.at;
  let inserts: Insert[] | undefined;
  let at = start;
  const {markers} = cursor.reporter;
  const plain = markers === BRACES ? PLAIN_TEXT : NOTHING;
  scan: while ((at = skip(plain, text, at)) < text.length) {
    if (text.startsWith(markers.open, at)) {
      (inserts ??= []).push(readInterpolation(cursor, at, Char.END));
      at = cursor.at;
      continue;
    }
    switch (text.charCodeAt(at)) {
      case Char.END:
      case Char.OPEN_BRACE:
        break scan;
      case Char.LESS:
        if (isTagStart(cursor, at)) break scan;
        break;
      case Char.CLOSE_BRACE:
        if (inIcu || dialect.blocks) break scan;
        break;
      case Char.AT:
        if (!inIcu && dialect.blocks && startsBlockOrLet(cursor, at, dialect)) break scan;
        break;
      case Char.AMPERSAND: {
        cursor.at = at;
        const entity = readEntity(cursor);
        if (entity) (inserts ??= []).push(entity);
        at = cursor.at;
        continue;
      }
    }
    at++;
  }
  cursor.at = at;
  return textOf(text, start, at, inserts);
}

/** Stands for the quote of a value that has none. */
export const UNQUOTED = -1;

/** Reads up to the closing `quote`, and leaves the cursor on it. */
export function readAttributeValue(cursor: Cursor, quote: number): MarkupText {
  const {text} = cursor;
  const start = cursor.at;
  let inserts: Insert[] | undefined;
  const {markers} = cursor.reporter;
  let at = quote === UNQUOTED || markers !== BRACES ? start : skip(PLAIN_VALUE, text, start);
  for (let code = codeAt(text, at); !endsValue(code, quote); code = codeAt(text, at)) {
    if (code === Char.AMPERSAND) {
      cursor.at = at;
      const entity = readEntity(cursor);
      if (entity) (inserts ??= []).push(entity);
      at = cursor.at;
    } else if (text.startsWith(markers.open, at)) {
      (inserts ??= []).push(readInterpolation(cursor, at, quote));
      at = cursor.at;
    } else if (at++ >= text.length) {
      throw cursor.endsInside("an attribute's value");
    }
  }
  cursor.at = at;
  return textOf(text, start, at, inserts);
}

function endsValue(code: number, quote: number): boolean {
  return quote === UNQUOTED ? endsName(code) : code === quote;
}

export function endsName(code: number): boolean {
  switch (code) {
    case Char.GREATER:
    case Char.LESS:
    case Char.SLASH:
    case Char.SINGLE_QUOTE:
    case Char.DOUBLE_QUOTE:
    case Char.EQUALS:
    case Char.END:
      return true;
    default:
      return isSpace(code);
  }
}

function isTagStart({text, reporter}: Cursor, at: number): boolean {
  const next = codeAt(text, at + 1);
  if (next === Char.QUESTION) return reporter.release.has.processingInstructions;
  return isLetter(next) || next === Char.SLASH || next === Char.BANG;
}

/** Reads from a `{{` to its `}}`. A tag, or the end of the value it stands in, cuts it short. */
function readInterpolation(cursor: Cursor, start: number, valueQuote: number): Insert {
  const {text} = cursor;
  let quote = 0;
  let inComment = false;
  let closed = false;
  const {markers} = cursor.reporter;
  const from = start + markers.open.length;
  let at = valueQuote === UNQUOTED || markers !== BRACES ? from : skip(PLAIN_CODE, text, from);
  for (let code = codeAt(text, at); code !== Char.END; code = codeAt(text, at)) {
    if (endsValue(code, valueQuote) || (code === Char.LESS && isTagStart(cursor, at))) break;
    closed = !quote && text.startsWith(markers.close, at);
    if (closed) break;
    if (!quote && code === Char.SLASH && codeAt(text, at + 1) === Char.SLASH) {
      inComment = true;
      // ngc takes the character after `//` for part of the comment, whatever it is.
      code = codeAt(text, (at += 2));
    }
    at += code === Char.BACKSLASH ? 2 : 1;
    if (at > text.length) throw cursor.endsInside('an interpolation');
    if (code === quote) quote = 0;
    else if (!quote && !inComment && isQuote(code)) quote = code;
  }
  cursor.at = closed ? at + markers.close.length : at;
  return {kind: 'interpolation', start, end: cursor.at, content: text.slice(from, at)};
}

/** The content of a `<textarea>` or `<title>`. As in ngc, each `&` ends a text node. */
export function readEscapableText(
  cursor: Cursor,
  end: number,
  add: (text: MarkupText) => void,
): void {
  const {text} = cursor;
  let start = cursor.at;
  for (let at = start; at < end; at++) {
    if (text.charCodeAt(at) !== Char.AMPERSAND) continue;
    cursor.at = at;
    const entity = readEntity(cursor);
    if (entity) {
      add(textOf(text, start, cursor.at, [entity]));
    } else {
      add(textOf(text, start, at));
      add(textOf(text, at, cursor.at));
    }
    start = cursor.at;
    at = start - 1;
  }
  add(textOf(text, start, end));
}

export function textOf(
  text: string,
  fullStart: number,
  end: number,
  inserts: Insert[] = [],
): MarkupText {
  let verbatim = text.slice(fullStart, end);
  let value = normalizeLineEndings(verbatim);
  if (inserts.length > 0 && verbatim.includes('&')) {
    const hasReturns = value !== verbatim;
    value = decode(text, fullStart, end, inserts, normalizeLineEndings);
    verbatim = hasReturns ? decode(text, fullStart, end, inserts, (run) => run) : value;
  }
  return {
    kind: 'text',
    start: skipIndentation(text, fullStart, end),
    end,
    fullStart,
    value,
    verbatim,
    inserts,
    dropsLineBreak: false,
  };
}

/** Takes over the list of `first`'s inserts, so that joining many texts takes linear time. */
export function joinTexts(first: MarkupText, second: MarkupText): MarkupText {
  const {inserts} = first;
  for (const insert of second.inserts) inserts.push(insert);
  const [value, verbatim] = [first.value + second.value, first.verbatim + second.verbatim];
  return {...first, end: second.end, value, verbatim, inserts};
}

export function skipIndentation(text: string, start: number, end: number): number {
  return Math.min(end, skip(INDENTATION, text, start));
}

/** `normalize` applies to what is written, so that `&#13;` survives it. */
function decode(
  text: string,
  start: number,
  end: number,
  inserts: readonly Insert[],
  normalize: (run: string) => string,
): string {
  let decoded = '';
  let from = start;
  for (const insert of inserts) {
    decoded += normalize(text.slice(from, insert.start));
    decoded +=
      insert.kind === 'entity'
        ? insert.content
        : decodeLeniently(normalize(text.slice(insert.start, insert.end)));
    from = insert.end;
  }
  return decoded + normalize(text.slice(from, end));
}
