/** Scans what begins with `@`: the head of a block, and `@let`. */
import * as Char from '../characters.ts';
import {isNamePart, isNameStart, isQuote, isSpace, skip} from '../characters.ts';
import type {Code, MarkupLet} from './ast.ts';
import type {Cursor} from './cursor.ts';
import type {Dialect} from './dialect.ts';
import type {OpenBlock} from './tokens.ts';

/** Any other `@` is text. These count even as the start of a longer word. */
const BLOCK_START = /@(?:if|else|for|empty|switch|case|default|defer|placeholder|loading|error)/y;
const LATER_BLOCKS = [
  {start: '@boundary', capability: 'boundaryBlocks'},
  {start: '@content', capability: 'contentBlocks'},
] as const;
/** What follows the name of a block, up to a brace that opens no interpolation or ICU message. */
const REST_OF_HEAD = /\s*(?:\([^{}]*\)\s*)?\{(?!\{|[^{},]*,\s*(?:plural|select))/y;
const BLOCK_NAME = /[\w\t-\x20\xa0]*/y;
const PLAIN_PARAMETER = /[^\0;()'"`\\]*/y;

export function startsBlockOrLet(cursor: Cursor, at: number, {blocks, lets}: Dialect): boolean {
  return (blocks && isBlockStart(cursor, at)) || (lets && isLetStart(cursor.text, at));
}

/** To a release that lacks a block its name is text, but a whole head is read, to be refused. */
function isBlockStart({text, reporter}: Cursor, at: number): boolean {
  if (skip(BLOCK_START, text, at) > at) return true;
  const later = LATER_BLOCKS.find(({start}) => text.startsWith(start, at));
  if (!later) return false;
  const end = at + later.start.length;
  return reporter.release.has[later.capability] || skip(REST_OF_HEAD, text, end) > end;
}

export function isLetStart(text: string, at: number): boolean {
  return text.startsWith('@let', at);
}

/** Gives null if the head does not lead to a body. */
export function readBlockHead(cursor: Cursor): OpenBlock | null {
  const start = cursor.at++;
  const name = readBlockName(cursor);
  const nameSpan = {start, end: cursor.at};
  const parameters: Code[] = [];
  const complete = !cursor.accept(Char.OPEN_PAREN) || readParameters(cursor, parameters);
  const ending = complete ? readEnding(cursor, name) : null;
  return ending && {kind: 'openBlock', start, end: cursor.at, name, nameSpan, parameters, ending};
}

function readBlockName(cursor: Cursor): string {
  const start = cursor.at;
  cursor.at = skip(BLOCK_NAME, cursor.text, start);
  const name = cursor.text.slice(start, cursor.at).trim();
  if (/^else[^\S\r\n]+if/.test(name)) return 'else if';
  return /^default[^\S\r\n]+never/.test(name) ? 'default never' : name;
}

/** Tells whether the closing parenthesis came. */
function readParameters(cursor: Cursor, parameters: Code[]): boolean {
  for (;;) {
    do cursor.skipSpace();
    while (cursor.accept(Char.SEMICOLON));
    if (cursor.peek() === Char.END) return false;
    if (cursor.accept(Char.CLOSE_PAREN)) return true;
    const start = cursor.at;
    skipParameter(cursor);
    parameters.push(codeFrom(cursor, start));
  }
}

function skipParameter(cursor: Cursor): void {
  let depth = 0;
  for (;;) {
    cursor.at = skip(PLAIN_PARAMETER, cursor.text, cursor.at);
    const code = cursor.peek();
    if (
      code === Char.SEMICOLON ||
      code === Char.END ||
      (code === Char.CLOSE_PAREN && depth-- === 0)
    )
      return;
    if (code === Char.OPEN_PAREN) depth++;
    if (isQuote(code)) cursor.skipQuoted("a block's parameters");
    else cursor.at += code === Char.BACKSLASH ? 2 : 1;
    if (cursor.at > cursor.text.length) throw cursor.endsInside("a block's parameters");
  }
}

function readEnding(cursor: Cursor, name: string): OpenBlock['ending'] | null {
  cursor.skipSpace();
  if (name === 'default never' && cursor.accept(Char.SEMICOLON)) return 'bodiless';
  if (cursor.accept(Char.OPEN_BRACE)) return '{';
  const mayFallThrough = name === 'case' || name === 'default';
  return mayFallThrough && isBlockStart(cursor, cursor.at) ? 'bodiless' : null;
}

/** Gives null for anything but `@let name = value;`. */
export function readLet(cursor: Cursor): MarkupLet | null {
  const start = cursor.at;
  cursor.at += '@let'.length;
  if (!isSpace(cursor.peek())) return null;
  cursor.skipSpace();
  const nameStart = cursor.at;
  if (isNameStart(cursor.peek())) while (isNamePart(cursor.peek())) cursor.at++;
  const nameSpan = {start: nameStart, end: cursor.at};
  cursor.skipSpace();
  if (!cursor.accept(Char.EQUALS)) return null;
  cursor.skipSpace();
  const valueStart = cursor.at;
  cursor.skipCodeUntil(';', 'a @let declaration');
  const value = codeFrom(cursor, valueStart);
  if (!cursor.accept(Char.SEMICOLON)) return null;
  const name = cursor.text.slice(nameSpan.start, nameSpan.end);
  return {kind: 'let', start, end: cursor.at, name, nameSpan, value};
}

export function codeFrom(cursor: Cursor, start: number): Code {
  return {start, end: cursor.at, text: cursor.text.slice(start, cursor.at)};
}
