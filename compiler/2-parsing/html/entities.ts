import {decodeHTMLStrict} from 'entities/decode';
import {SYNTAX} from '../../1-foundations/diagnostics/catalogue/syntax.ts';
import {codeAt, HASH, isAlphanumeric, isLetter, SEMICOLON} from '../characters.ts';
import {fault} from '../report.ts';
import type {Insert} from './ast.ts';
import type {Cursor} from './cursor.ts';

/** What `&ngsp;` stands for until white space has been removed. Then it is a plain space. */
export const KEPT_SPACE = '\ue500';

/** Reads the entity at the cursor's `&`. If that is a bare ampersand, passes it and gives null. */
export function readEntity(cursor: Cursor): Insert | null {
  const {text} = cursor;
  const start = cursor.at++;
  if (cursor.accept(HASH)) return readNumeric(cursor, start);
  let end = cursor.at;
  const isNamePart = cursor.reporter.release.has.digitsInEntities ? isAlphanumeric : isLetter;
  while (isNamePart(codeAt(text, end))) end++;
  if (codeAt(text, end) !== SEMICOLON) return null;
  cursor.at = ++end;
  const content = named(text.slice(start + 1, end - 1));
  if (content !== null) return {kind: 'entity', start, end, content};
  throw fault(SYNTAX.unknownEntity, {start, end}, {entity: text.slice(start, end)});
}

function readNumeric(cursor: Cursor, start: number): Insert {
  const {text} = cursor;
  const isHex = cursor.acceptText('x') || cursor.acceptText('X');
  const digits = cursor.at;
  while (/[\da-f]/i.test(text.charAt(cursor.at))) cursor.at++;
  if (cursor.at === text.length) throw cursor.endsInside('an entity');
  const end = ++cursor.at;
  const code = parseInt(text.slice(digits, end - 1), isHex ? 16 : 10);
  const content = fromCode(cursor.reporter.release.has.astralEntities ? code : code % 0x10000);
  if (content !== null && text[end - 1] === ';') return {kind: 'entity', start, end, content};
  // ngc points behind the entity.
  throw fault(SYNTAX.unknownEntity, {start: end, end}, {entity: text.slice(start, end)});
}

/** Inside an interpolation, whatever is no known entity stays as it is. */
export function decodeLeniently(text: string): string {
  let decoded = '';
  let copied = 0;
  for (let start = text.indexOf('&'); start >= 0;) {
    const end = text.indexOf(';', start + 1);
    if (end < 0) break;
    const content = anyEntity(text.slice(start + 1, end));
    if (content !== null) {
      decoded += text.slice(copied, start) + content;
      copied = end + 1;
    }
    start = text.indexOf('&', end);
  }
  return decoded + text.slice(copied);
}

function anyEntity(name: string): string | null {
  if (/^#x[\da-f]+$/i.test(name)) return fromCode(parseInt(name.slice(2), 16));
  if (/^#\d+$/.test(name)) return fromCode(parseInt(name.slice(1), 10));
  return /^[\da-z]+$/i.test(name) ? named(name) : null;
}

function named(name: string): string | null {
  if (name === 'ngsp') return KEPT_SPACE;
  const entity = `&${name};`;
  const decoded = decodeHTMLStrict(entity);
  return decoded === entity ? null : decoded;
}

/** Unlike browsers, Angular does not read 128 to 159 as Windows-1252. */
function fromCode(code: number): string | null {
  return code <= 0x10ffff ? String.fromCodePoint(code) : null;
}
