import type {Span} from '../../1-foundations/text/source.ts';
import * as Char from '../characters.ts';
import {codeAt, isDigit, isLetter, isNameStart, skip} from '../characters.ts';

/** By first character, longest first. */
// prettier-ignore
const PUNCTUATION = [
  '(', ')', '[', ']', '{', '}', ',', ':', ';', '...', '.', '??=', '??', '?.', '?',
  '===', '==', '=>', '=', '!==', '!=', '!', '<=', '<', '>=', '>', '&&=', '&&', '||=', '||', '|',
  '++', '+=', '+', '--', '-=', '-', '**=', '**', '*=', '*', '/=', '/', '%=', '%',
] as const;
// prettier-ignore
const KEYWORDS = [
  'true', 'false', 'null', 'undefined', 'this', 'typeof', 'void', 'in', 'instanceof',
  'let', 'as', 'var', 'if', 'else',
] as const;

type Punctuation = (typeof PUNCTUATION)[number];
type Keyword = (typeof KEYWORDS)[number];

/** `templatePart` is text up to and with a `${`; `templateEnd` is text up to the closing backtick. */
export type TokenKind =
  | Punctuation
  | Keyword
  | 'name'
  | 'number'
  | 'string'
  | 'regex'
  | 'templatePart'
  | 'templateEnd'
  | 'invalid'
  | 'end';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** As written, but a string's or template's value, and for `invalid` what is wrong. */
  readonly text: string;
}

/** Text to parse, and the offset in the template that its first character has. */
export interface ExpressionSource {
  readonly text: string;
  readonly start: number;
  /** What the surrounding markup does to white space, which reaches into literals too. */
  readonly normalize?: (text: string) => string;
}

const KEYWORD_KINDS: ReadonlyMap<string, Keyword> = new Map(KEYWORDS.map((word) => [word, word]));
const PUNCTUATION_BY_CODE: readonly (readonly Punctuation[])[] = Array.from(
  {length: 128},
  (_, code) => PUNCTUATION.filter((mark) => mark.charCodeAt(0) === code),
);
const WORD = /[\w$]*/y;
const ESCAPES: Readonly<Record<string, string>> = {n: '\n', f: '\f', r: '\r', t: '\t', v: '\v'};

/** Whether a token can be a property's or a pipe's name. */
export function isWord(token: Token): boolean {
  return token.kind === 'name' || KEYWORD_KINDS.has(token.kind);
}

/** The tokens of an expression, then one of kind `end`. Without `updates`, `--` is two signs. */
export function tokenize(source: ExpressionSource, updates: boolean): Token[] {
  return new Lexer(source, updates).run();
}

class Lexer {
  readonly #source: ExpressionSource;
  readonly #text: string;
  readonly #updates: boolean;
  readonly #tokens: Token[] = [];
  /** For each open brace, whether it is a template literal's `${`. */
  #braces: boolean[] | undefined;

  constructor(source: ExpressionSource, updates: boolean) {
    this.#updates = updates;
    this.#source = source;
    this.#text = source.text;
  }

  run(): Token[] {
    const text = this.#text;
    let at = 0;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      at = code <= Char.SPACE || code === Char.NO_BREAK_SPACE ? at + 1 : this.#token(at, code);
    }
    this.#add('end', at, at, '');
    return this.#tokens;
  }

  /** Like every method that scans, returns the offset after the token. */
  #add(kind: TokenKind, start: number, end: number, text: string): number {
    const base = this.#source.start;
    this.#tokens.push({kind, start: base + start, end: base + end, text});
    return end;
  }

  #token(start: number, code: number): number {
    if (isNameStart(code)) return this.#word(start);
    if (isDigit(code)) return this.#number(start);
    switch (code) {
      case Char.SINGLE_QUOTE:
      case Char.DOUBLE_QUOTE:
      case Char.BACKTICK:
        return this.#quoted(start, start + 1, code);
      case Char.DOT:
        if (isDigit(codeAt(this.#text, start + 1))) return this.#number(start);
        break;
      case Char.SLASH:
        if (this.#expectsOperand()) return this.#regex(start);
        break;
      case Char.OPEN_BRACE:
        this.#braces?.push(false);
        break;
      case Char.CLOSE_BRACE:
        if (!this.#braces?.pop()) break;
        this.#add('}', start, start + 1, '}');
        return this.#quoted(start + 1, start + 1, Char.BACKTICK);
    }
    if (code < PUNCTUATION_BY_CODE.length) {
      const marks = PUNCTUATION_BY_CODE[code];
      for (let index = 0; index < marks.length; index++) {
        const mark = marks[index];
        if (!this.#updates && (mark === '++' || mark === '--')) continue;
        if (mark.length === 1 || this.#text.startsWith(mark, start)) {
          return this.#add(mark, start, start + mark.length, mark);
        }
      }
    }
    if (this.#becomesSpace(start)) return start + 1;
    return this.#add('invalid', start, start + 1, `the character '${this.#text[start]}'`);
  }

  /** In text, a run of Unicode spaces collapses to a plain one before ngc reads the expression. */
  #becomesSpace(at: number): boolean {
    const {normalize} = this.#source;
    if (!normalize) return false;
    const runs = [this.#text.slice(Math.max(0, at - 1), at + 1), this.#text.slice(at, at + 2)];
    return [this.#text[at], ...runs].some((run) => normalize(run) === ' ');
  }

  #word(start: number): number {
    const end = skip(WORD, this.#text, start);
    const word = this.#text.slice(start, end);
    return this.#add(KEYWORD_KINDS.get(word) ?? 'name', start, end, word);
  }

  #number(start: number): number {
    const text = this.#text;
    for (let at = start + 1; ; at++) {
      const code = codeAt(text, at);
      if (isDigit(code) || code === Char.DOT) continue;
      if (code === Char.UNDERSCORE) {
        if (isDigit(text.charCodeAt(at - 1)) && isDigit(codeAt(text, at + 1))) continue;
        return this.#add('invalid', start, at, "a '_' that is not between two digits");
      }
      if (text[at] !== 'e' && text[at] !== 'E') {
        return this.#add('number', start, at, text.slice(start, at));
      }
      at += text[at + 1] === '+' || text[at + 1] === '-' ? 2 : 1;
      if (!isDigit(codeAt(text, at))) {
        return this.#add('invalid', start, at, 'an exponent without digits');
      }
    }
  }

  /** A string, or one stretch of a template literal's text, whose content begins at `from`. */
  #quoted(start: number, from: number, quote: number): number {
    const text = this.#text;
    const isTemplate = quote === Char.BACKTICK;
    for (let at = from; ; at++) {
      const code = codeAt(text, at);
      if (code === quote) {
        return this.#add(
          isTemplate ? 'templateEnd' : 'string',
          start,
          at + 1,
          this.#cook(from, at),
        );
      }
      if (code === Char.END) {
        return this.#add(
          'invalid',
          start,
          Math.min(at, text.length),
          'a string that is not closed',
        );
      }
      if (code === Char.BACKSLASH) {
        if (text[++at] === 'u' && !/^[\da-f]{4}$/i.test(text.slice(at + 1, at + 5))) {
          return this.#add('invalid', at - 1, at + 1, "a '\\u' without four hexadecimal digits");
        }
      } else if (isTemplate && code === Char.DOLLAR && text[at + 1] === '{') {
        (this.#braces ??= []).push(true);
        return this.#add('templatePart', start, at + 2, this.#cook(from, at));
      }
    }
  }

  #written(start: number, end: number): string {
    const text = this.#text.slice(start, end);
    return this.#source.normalize?.(text) ?? text;
  }

  #cook(start: number, end: number): string {
    const text = this.#written(start, end);
    if (!text.includes('\\')) return text;
    return text.replace(/\\(?:u(....)|([^]))/g, (_, hex: string | undefined, other: string) =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : (ESCAPES[other] ?? other),
    );
  }

  /** Whether a `/` here opens a regular expression. Angular allows none after a keyword or `;`. */
  #expectsOperand(): boolean {
    const previous = this.#tokens.at(-1);
    if (!previous) return true;
    switch (previous.kind) {
      case '!': {
        const operand = this.#tokens.at(-2)?.kind;
        return operand !== 'name' && operand !== ')' && operand !== ']';
      }
      case ')':
      case ']':
      case '{':
      case '}':
      case '.':
      case ';':
      case 'number':
      case 'string':
      case 'regex':
      case 'templateEnd':
      case 'invalid':
        return false;
      default:
        return !isWord(previous);
    }
  }

  #regex(start: number): number {
    const text = this.#text;
    let inClass = false;
    let at = start + 1;
    for (let code = codeAt(text, at); inClass || code !== Char.SLASH; code = codeAt(text, ++at)) {
      if (code === Char.END) {
        const end = Math.min(at, text.length);
        return this.#add('invalid', start, end, 'a regular expression that is not closed');
      }
      if (code === Char.BACKSLASH) at++;
      else if (code === Char.OPEN_BRACKET) inClass = true;
      else if (code === Char.CLOSE_BRACKET) inClass = false;
    }
    // It would be a comment in the generated code.
    if (at === start + 1) return this.#add('invalid', start, at + 1, 'an empty regular expression');
    do at++;
    while (isLetter(codeAt(text, at)));
    const written = this.#written(start, at);
    if (!/[\n\r\u2028\u2029]/.test(written)) return this.#add('regex', start, at, written);
    return this.#add('invalid', start, at, 'a line break in a regular expression');
  }
}
