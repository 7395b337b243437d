/** Runs the native parser of JavaScript and TypeScript, in the fastest way that is safe. */
import {type ParseResult, type ParserOptions, parseSync, rawTransferSupported} from 'oxc-parser';
import {LINK} from '../diagnostics/catalogue/link.ts';
import {diagnose, DiagnosticError} from '../diagnostics/diagnostic.ts';
import {LIMITS} from '../text/limits.ts';
import {SourceText} from '../text/source.ts';

/**
 * Syntax errors are in the result. Brackets that nest too deep throw a `DiagnosticError`, since
 * the process dies when the parser runs out of stack.
 */
export function parseProgram(file: SourceText, options: ParserOptions): ParseResult {
  const {path, text} = file;
  const start = mayNestTooDeep(text) ? firstTooDeep(text) : -1;
  if (start >= 0) {
    const location = file.locate({start, end: start + 1});
    throw new DiagnosticError(diagnose(LINK.tooDeep, location, {limit: LIMITS.scriptDepth}));
  }
  if (rawTransferSupported()) {
    try {
      return parseSync(path, text, {...options, rawTransfer: true});
    } catch {
      // Raw transfer reserves gigabytes of address space, which a process limit may refuse.
    }
  }
  return parseSync(path, text, options);
}

/** A quick count, which takes the brackets of strings and comments for code. */
function mayNestTooDeep(text: string): boolean {
  let depth = 0;
  const brackets = text.length > LIMITS.scriptDepth ? text.replace(/[^()[\]{}]+/g, '') : '';
  if (brackets.length <= LIMITS.scriptDepth) return false;
  for (let i = 0; i < brackets.length; i++) {
    const code = brackets.charCodeAt(i);
    // `(`, and with the one bit set in which they differ, both `[` and `{`.
    if (code !== 0x28 && (code | 0x20) !== 0x7b) depth = Math.max(0, depth - 1);
    else if (++depth > LIMITS.scriptDepth) return true;
  }
  return false;
}

const CLOSERS: Readonly<Record<string, string>> = {
  '"': '"',
  "'": "'",
  '`': '`',
  '//': '\n',
  '/*': '*/',
};

function firstTooDeep(text: string): number {
  let depth = 0;
  /** What ends the string or comment that the scan is in. */
  let closer: string | undefined;
  for (const {0: token, index} of text.matchAll(/\\[^]|\/[/*]|\*\/|[()[\]{}"'`\n]/g)) {
    if (closer) {
      if (token === closer || (token === '\n' && /['"]/.test(closer))) closer = undefined;
    } else if ('([{'.includes(token)) {
      if (++depth > LIMITS.scriptDepth) return index;
    } else if (')]}'.includes(token)) {
      depth = Math.max(0, depth - 1);
    } else {
      closer = CLOSERS[token];
    }
  }
  return -1;
}

/** The parser's buffer of gigabytes has V8 collect all garbage at once. Call this while there is little. */
export function prepareParser(): void {
  parseProgram(new SourceText('empty.ts', ''), {});
}
