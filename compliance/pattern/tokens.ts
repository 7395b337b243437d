/** The pieces that an expected file is made of. */

export type PatternToken = {readonly line: number} & (
  | {readonly kind: 'text'; readonly text: string}
  /** A string literal of this value, however it is quoted and escaped. */
  | {readonly kind: 'string'; readonly text: string; readonly value: string}
  /** Any identifier; with a name, the same one wherever that name is used. */
  | {readonly kind: 'identifier'; readonly name: string | null}
  /** Any text. */
  | {readonly kind: 'gap'}
);

export const WORD = /[\p{ID_Continue}$]+/uy;

/** The text that a sticky expression matches at an offset. */
export function textAt(expression: RegExp, text: string, offset: number): string | undefined {
  expression.lastIndex = offset;
  return expression.exec(text)?.[0];
}

/** The string literal at an offset. A quote that does not close on its line starts none. */
export function stringAt(text: string, start: number): string | undefined {
  const quote = text[start];
  if (quote !== '"' && quote !== "'") return undefined;
  let end = start + 1;
  while (end < text.length && text[end] !== quote && text[end] !== '\n') {
    end += text[end] === '\\' ? 2 : 1;
  }
  return text[end] === quote ? text.slice(start, end + 1) : undefined;
}

const ESCAPE = /\\(?:u\{(0*(?:10|[\da-f])?[\da-f]{1,4})\}|u([\da-f]{4})|x([\da-f]{2})|(.))/gis;
const CONTROLS: Readonly<Record<string, string>> = {
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  0: '\0',
  '\n': '',
};

export const valueOfString = (literal: string): string =>
  literal
    .slice(1, -1)
    .replace(ESCAPE, (_, point?: string, unit?: string, byte?: string, other = '') => {
      const hex = point ?? unit ?? byte;
      return hex ? String.fromCodePoint(parseInt(hex, 16)) : (CONTROLS[other] ?? other);
    });

/** A piece stands for itself unless it is a string, `IDENT` or `$name$`. */
export function tokenOf(text: string, line: number): PatternToken {
  if (stringAt(text, 0) === text) return {kind: 'string', text, value: valueOfString(text), line};
  if (text === 'IDENT') return {kind: 'identifier', name: null, line};
  return /^\$.+\$$/.test(text)
    ? {kind: 'identifier', name: text, line}
    : {kind: 'text', text, line};
}
