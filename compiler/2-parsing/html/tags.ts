/** Scans opening and closing tags. */
import * as Char from '../characters.ts';
import {codeAt, isNamePart, skip} from '../characters.ts';
import {Fault} from '../report.ts';
import type {MarkupAttribute, MarkupDirective} from './ast.ts';
import type {Cursor} from './cursor.ts';
import type {Dialect} from './dialect.ts';
import {DEFAULT_HOST} from './elements.ts';
import {endsName, readAttributeValue, UNQUOTED} from './text.ts';
import type {CloseTag, OpenTag, TagName} from './tokens.ts';

/** Up to a character for which `endsName` holds. */
const NAME = /[^\0\t-\x20\xa0<>/'"=]*/y;
const PLAIN_BRACKETED_NAME = /\[[\w.-]*\](?==)/y;

/** From a `<` that a letter follows. Gives null if no name can be read there, as in `<a: `. */
export function readOpenTag(cursor: Cursor, dialect: Dialect): OpenTag | null {
  const start = cursor.at++;
  const attributes: MarkupAttribute[] = [];
  const directives: MarkupDirective[] = [];
  let tagName: TagName | null = null;
  let ending: OpenTag['ending'] = 'broken';
  try {
    tagName = readTagName(cursor, dialect);
    while (skipToAttribute(cursor)) {
      const directive = dialect.selectorless ? readDirective(cursor) : null;
      if (directive) directives.push(directive);
      else attributes.push(readAttribute(cursor, false));
    }
    const selfClosing = cursor.accept(Char.SLASH);
    if (cursor.accept(Char.GREATER)) ending = selfClosing ? '/>' : '>';
  } catch (thrown) {
    if (!(thrown instanceof Fault) || cursor.exhausted) throw thrown;
  }
  if (!tagName) return null;
  const {prefix, name, component} = tagName;
  return {
    kind: 'openTag',
    start,
    end: cursor.at,
    prefix,
    name,
    component,
    attributes,
    directives,
    ending,
  };
}

export function readCloseTag(cursor: Cursor, dialect: Dialect): CloseTag {
  const start = cursor.at;
  cursor.at += 2;
  cursor.skipSpace();
  const {prefix, name, component} = readTagName(cursor, dialect);
  cursor.skipSpace();
  if (!cursor.accept(Char.GREATER)) throw cursor.unexpected("'>'");
  return {kind: 'closeTag', start, end: cursor.at, prefix, name, component};
}

/** The tag that closes a raw-text element, in any case and without a prefix. The cursor stays. */
export function findRawTextEnd(cursor: Cursor, {prefix, name}: TagName): CloseTag | null {
  const {text, at: from} = cursor;
  const lowerCase = name.toLowerCase();
  let found: CloseTag | null = null;
  for (let start = text.indexOf('</', from); start >= 0; start = text.indexOf('</', start + 2)) {
    cursor.at = start + 2;
    cursor.skipSpace();
    if (text.slice(cursor.at, (cursor.at += name.length)).toLowerCase() !== lowerCase) continue;
    cursor.skipSpace();
    if (!cursor.accept(Char.GREATER)) continue;
    found = {kind: 'closeTag', start, end: cursor.at, prefix, name, component: null};
    break;
  }
  cursor.at = from;
  return found;
}

/** Passes white space and JavaScript-style comments. Tells whether an attribute follows. */
function skipToAttribute(cursor: Cursor): boolean {
  const {text} = cursor;
  for (;;) {
    cursor.skipSpace();
    const code = cursor.peek();
    if (code !== Char.SLASH)
      return code !== Char.GREATER && code !== Char.LESS && code !== Char.END;
    const start = cursor.at;
    if (cursor.acceptText('//')) {
      while (cursor.peek() !== Char.END && !isLineBreak(cursor.peek())) cursor.at++;
    } else if (cursor.acceptText('/*')) {
      const end = text.indexOf('*/', cursor.at);
      cursor.at = end < 0 ? text.length : end + 2;
    } else {
      return false;
    }
    cursor.reporter.require('commentsInTags', {start, end: cursor.at});
  }
}

/** Gives null where no `@Name` stands. Only a parenthesis that touches the name belongs to it. */
function readDirective(cursor: Cursor): MarkupDirective | null {
  if (cursor.peek() !== Char.AT) return null;
  const start = ++cursor.at;
  const name = readClassName(cursor);
  if (!name) {
    cursor.at--;
    return null;
  }
  const end = cursor.at;
  const attributes: MarkupAttribute[] = [];
  if (cursor.accept(Char.OPEN_PAREN)) {
    while (skipToAttribute(cursor) && cursor.peek() !== Char.CLOSE_PAREN) {
      attributes.push(readAttribute(cursor, true));
    }
    cursor.expect(')');
  }
  if (!endsName(cursor.peek())) throw cursor.unexpected('white space');
  return {start, end, name, attributes};
}

function readAttribute(cursor: Cursor, inDirective: boolean): MarkupAttribute {
  const start = cursor.at;
  const first = cursor.peek();
  if (first === Char.SINGLE_QUOTE || first === Char.DOUBLE_QUOTE) {
    throw cursor.unexpected("an attribute's name");
  }
  let name = first === Char.OPEN_BRACKET ? readBracketedName(cursor) : readAttributeName(cursor);
  if (inDirective && name.split(')').length > name.split('(').length && name.endsWith(')')) {
    name = name.slice(0, -1);
    cursor.at--;
  }
  const nameSpan = {start, end: cursor.at};
  cursor.skipSpace();
  if (!cursor.accept(Char.EQUALS)) return {start, end: nameSpan.end, name, nameSpan, data: null};
  cursor.skipSpace();
  const quote = cursor.peek();
  const quoted = cursor.accept(Char.DOUBLE_QUOTE) || cursor.accept(Char.SINGLE_QUOTE);
  const data = readAttributeValue(cursor, quoted ? quote : UNQUOTED);
  if (quoted) cursor.at++;
  return {start, end: cursor.at, name, nameSpan, data};
}

function readTagName(cursor: Cursor, {selectorless, foreignTags}: Dialect): TagName {
  const start = cursor.at;
  const component = selectorless ? readClassName(cursor) : '';
  if (component && !foreignTags?.has(component)) {
    if (endsName(cursor.peek())) return {prefix: '', name: DEFAULT_HOST, component};
    if (cursor.accept(Char.COLON)) return {...readName(cursor), component};
  }
  cursor.at = start;
  return readName(cursor);
}

/** An identifier that begins with a capital, or ''. */
function readClassName(cursor: Cursor): string {
  const start = cursor.at;
  if (/[A-Z]/.test(cursor.text.charAt(start))) while (isNamePart(cursor.peek())) cursor.at++;
  return cursor.text.slice(start, cursor.at);
}

function readName(cursor: Cursor): TagName {
  const start = cursor.at;
  cursor.at = skip(NAME, cursor.text, start);
  const whole = cursor.text.slice(start, cursor.at);
  const colon = whole.indexOf(':');
  if (colon < 1 || !/^[a-z\d]+:/i.test(whole)) return {prefix: '', name: whole, component: null};
  if (colon === whole.length - 1) throw cursor.unexpected(`a name after '${whole}'`);
  return {prefix: whole.slice(0, colon), name: whole.slice(colon + 1), component: null};
}

function readAttributeName(cursor: Cursor): string {
  const hasEmptyPrefix = !cursor.reporter.release.has.strictColons && cursor.accept(Char.COLON);
  if (hasEmptyPrefix) {
    const start = cursor.at;
    cursor.at = skip(NAME, cursor.text, start);
    return cursor.text.slice(start, cursor.at);
  }
  const {prefix, name} = readName(cursor);
  return qualify(prefix, name);
}

/** Between brackets only a line break ends a name, so that `[class.w-1/2]` is one. */
function readBracketedName(cursor: Cursor): string {
  const {text, at: start} = cursor;
  cursor.at = skip(PLAIN_BRACKETED_NAME, text, start);
  if (cursor.at > start) return text.slice(start, cursor.at);
  for (let at = start, depth = 0; at <= text.length; at++) {
    const code = codeAt(text, at);
    if (code === Char.OPEN_BRACKET) depth++;
    else if (code === Char.CLOSE_BRACKET) depth--;
    else if (depth > 0 ? isLineBreak(code) : endsName(code)) {
      cursor.at = at;
      return text.slice(start, at);
    }
  }
  throw cursor.endsInside("an attribute's name");
}

export function qualify(prefix: string, name: string): string {
  return prefix ? `:${prefix}:${name}` : name;
}

function isLineBreak(code: number): boolean {
  return code === Char.LF || code === Char.CR;
}
