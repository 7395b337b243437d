import {SYNTAX} from '../../1-foundations/diagnostics/catalogue/syntax.ts';
import type {Release} from '../../1-foundations/releases/release.ts';
import {fault, Fault} from '../report.ts';
import {isWord, tokenize, type ExpressionSource, type Token, type TokenKind} from './lexer.ts';
import {lackingSyntax, type NewerSyntax} from '../newer-syntax.ts';

/** A position in an expression's tokens. */
export class TokenReader {
  readonly #tokens: readonly Token[];
  readonly release: Release;
  #index = 0;
  /** The token to be read next. */
  next: Token;
  /** Where the last token read ends. */
  end: number;

  constructor(source: ExpressionSource, release: Release) {
    this.release = release;
    this.#tokens = tokenize(source, release.has.updateOperators);
    this.next = this.#tokens[0];
    this.end = this.next.start;
  }

  get length(): number {
    return this.#tokens.length;
  }

  at(kind: TokenKind): boolean {
    return this.next.kind === kind;
  }

  kindAhead(distance: number): TokenKind {
    return this.#tokens[Math.min(this.#index + distance, this.#tokens.length - 1)].kind;
  }

  take(): Token {
    const token = this.next;
    if (token.kind !== 'end') {
      this.end = token.end;
      this.next = this.#tokens[++this.#index];
    }
    return token;
  }

  accept(kind: TokenKind): boolean {
    if (this.next.kind !== kind) return false;
    this.take();
    return true;
  }

  expect(kind: TokenKind): Token {
    if (this.next.kind !== kind) throw this.unexpected(kind === 'name' ? 'a name' : `'${kind}'`);
    return this.take();
  }

  expectWord(expected: string): Token {
    if (!isWord(this.next)) throw this.unexpected(expected);
    return this.take();
  }

  /** A name or a string, as an object literal and the microsyntax take for a key. */
  expectKey(): Token {
    return this.at('string') || this.at('templateEnd') ? this.take() : this.expectWord('a key');
  }

  /** Throws a `Fault` at the next token unless the release has this syntax. */
  require(syntax: NewerSyntax): void {
    if (!this.release.has[syntax]) throw new Fault(lackingSyntax(syntax, this.release), this.next);
  }

  /** Whether the last two tokens are the signs of a `++` or `--` that was not read as one. */
  followsDoubleSign(): boolean {
    if (this.#index < 2) return false;
    const [first, second] = this.#tokens.slice(this.#index - 2, this.#index);
    const isSign = first.kind === '+' || first.kind === '-';
    return isSign && first.kind === second.kind && first.end === second.start;
  }

  unexpected(expected: string): Fault {
    return fault(SYNTAX.unexpectedToken, this.next, {expected, found: describe(this.next)});
  }
}

function describe({kind, text}: Token): string {
  switch (kind) {
    case 'end':
      return 'the end of the expression';
    case 'invalid':
      return text;
    case 'string':
      return 'a string';
    case 'templatePart':
    case 'templateEnd':
      return 'a template literal';
    default:
      return `'${text}'`;
  }
}
