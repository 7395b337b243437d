/**
 * Reads a style sheet into rules and declarations. Angular's lexical rules are not quite those of
 * CSS (a comment may open inside a string), so a standard tokenizer would give other output.
 */
import {STYLES} from '../../1-foundations/diagnostics/catalogue/styles.ts';
import {diagnose, DiagnosticError} from '../../1-foundations/diagnostics/diagnostic.ts';
import {LIMITS} from '../../1-foundations/text/limits.ts';
import type {Location, Span} from '../../1-foundations/text/source.ts';
import type {Release} from '../../1-foundations/releases/release.ts';

/** A rule or a declaration. The span runs from its first token to its `{`, `;` or `}`. */
export interface CssStatement extends Span {
  readonly block: readonly CssStatement[] | null;
}

const [QUOTE, APOSTROPHE, STAR, SLASH, SEMICOLON, BACKSLASH, OPEN, CLOSE] = Array.from(
  '"\'*/;\\{}',
  (character) => character.charCodeAt(0),
);

export function parseSheet(css: string, location: Location | null): CssStatement[] {
  const sheet: CssStatement[] = [];
  const enclosing: CssStatement[][] = [];
  const lastCommentEnd = css.lastIndexOf('*/');
  let current = sheet;
  let start = -1;
  let quote = 0;
  for (let offset = 0; offset < css.length; offset++) {
    const code = css.charCodeAt(offset);
    if (code === SLASH && css.charCodeAt(offset + 1) === STAR && offset + 2 <= lastCommentEnd) {
      offset = css.indexOf('*/', offset + 2) + 1;
    } else if (quote !== 0) {
      if (code === BACKSLASH) offset++;
      else if (code === quote) quote = 0;
    } else if (code === OPEN) {
      const block: CssStatement[] = [];
      current.push({start: start < 0 ? offset : start, end: offset, block});
      if (enclosing.push(current) > LIMITS.templateDepth) throw tooDeep(location);
      current = block;
      start = -1;
    } else if (code === SEMICOLON || code === CLOSE) {
      if (start >= 0) current.push({start, end: offset, block: null});
      if (code === CLOSE) current = enclosing.pop() ?? sheet;
      start = -1;
    } else {
      if (start < 0 && !isSpace(code)) start = offset;
      if (code === BACKSLASH) offset++;
      else if (code === QUOTE || code === APOSTROPHE) quote = code;
    }
  }
  if (start >= 0) current.push({start, end: css.length, block: null});
  return sheet;
}

function isSpace(code: number): boolean {
  if (code < 0x80) return code === 32 || (code >= 9 && code <= 13);
  return /\s/.test(String.fromCharCode(code));
}

export function tooDeep(location: Location | null): DiagnosticError {
  return new DiagnosticError(diagnose(STYLES.tooDeep, location, {limit: LIMITS.templateDepth}));
}

/** Keeps only the line breaks of each comment, and source-map comments, so that maps stay right. */
export function withoutComments(css: string, {has}: Release): string {
  let result = '';
  let copied = 0;
  for (let start = css.indexOf('/*'); start >= 0; start = css.indexOf('/*', copied)) {
    const end = css.indexOf('*/', start + 2) + 2;
    if (end < 2) break;
    const comment = css.slice(start, end);
    const isSourceMap = /\/\*\s*#\s*source(?:Mapping)?URL=/.test(comment);
    result += css.slice(copied, start);
    result += isSourceMap ? comment : (comment.match(/\r?\n/g)?.join('') ?? '');
    if (!isSourceMap && !has.exactCommentLines) result += '\n';
    copied = end;
  }
  return result + css.slice(copied);
}
