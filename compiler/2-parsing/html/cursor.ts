import {SYNTAX} from '../../1-foundations/diagnostics/catalogue/syntax.ts';
import {BACKSLASH, END, isQuote, isSpace, skip} from '../characters.ts';
import {fault, type Fault, type Reporter} from '../report.ts';

const SPACES = /[\t-\x20\xa0]*/y;

/** A position in markup. After a fault, scanning goes on from wherever it was left. */
export class Cursor {
  readonly reporter: Reporter;
  readonly text: string;
  at = 0;
  /** Whether a scan ran off the end of the text. */
  exhausted = false;

  constructor(reporter: Reporter) {
    this.reporter = reporter;
    this.text = reporter.source.text;
  }

  peek(): number {
    return this.at < this.text.length ? this.text.charCodeAt(this.at) : END;
  }

  accept(code: number): boolean {
    if (this.peek() !== code) return false;
    this.at++;
    return true;
  }

  acceptText(text: string): boolean {
    if (!this.text.startsWith(text, this.at)) return false;
    this.at += text.length;
    return true;
  }

  expect(text: string): void {
    if (!this.acceptText(text)) throw this.unexpected(`'${text}'`);
  }

  skipSpace(): void {
    if (isSpace(this.text.charCodeAt(this.at))) this.at = skip(SPACES, this.text, this.at);
  }

  /** Moves to the next `terminator` and returns what lies before it. */
  readUntil(terminator: string, construct: string): string {
    const start = this.at;
    const end = this.text.indexOf(terminator, start);
    if (end < 0) throw this.endsInside(construct);
    this.at = end;
    return this.text.slice(start, end);
  }

  /** Moves to the next of `terminators` that is outside quotes, or to the end. */
  skipCodeUntil(terminators: string, construct: string): void {
    const {text} = this;
    for (let code = this.peek(); code !== END; code = this.peek()) {
      if (terminators.includes(text[this.at])) return;
      if (isQuote(code)) this.skipQuoted(construct);
      else this.at++;
    }
  }

  /** Moves past the string that begins here. */
  skipQuoted(construct: string): void {
    const {text} = this;
    const quote = this.peek();
    for (let at = this.at + 1; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === BACKSLASH) at++;
      else if (code === quote) {
        this.at = at + 1;
        return;
      }
    }
    throw this.endsInside(`a string in ${construct}`);
  }

  unexpected(expected: string): Fault {
    const {at, text} = this;
    const found = at < text.length ? `'${text[at]}'` : 'the end of the template';
    const span = {start: at, end: Math.min(at + 1, text.length)};
    return fault(SYNTAX.unexpectedCharacter, span, {expected, found});
  }

  endsInside(construct: string): Fault {
    this.at = this.text.length;
    this.exhausted = true;
    return fault(SYNTAX.endsInside, {start: this.at, end: this.at}, {construct});
  }
}
