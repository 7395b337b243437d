import * as Char from '../characters.ts';
import {codeAt, isLetter} from '../characters.ts';
import {lastOf} from '../lists.ts';
import type {Reporter} from '../report.ts';
import {codeFrom, isLetStart, readBlockHead, readLet, startsBlockOrLet} from './blocks.ts';
import type {MarkupText} from './ast.ts';
import {Cursor} from './cursor.ts';
import type {Dialect} from './dialect.ts';
import {rulesOf} from './elements.ts';
import {findRawTextEnd, readCloseTag, readOpenTag} from './tags.ts';
import {joinTexts, readEscapableText, readText, textOf} from './text.ts';
import type {Mark, MarkupToken, OpenCase, OpenIcu, OpenTag} from './tokens.ts';

const ICU = "an ICU message (write a literal brace as {{ '{' }})";

/** The tokens of a template, then one of kind `end`. */
export function tokenizeMarkup(dialect: Dialect, reporter: Reporter): MarkupToken[] {
  return new Tokenizer(dialect, reporter).run();
}

class Tokenizer {
  readonly #dialect: Dialect;
  readonly #reporter: Reporter;
  readonly #cursor: Cursor;
  readonly #tokens: MarkupToken[] = [];
  /** The ICU messages and cases that are open. */
  readonly #icus: (OpenIcu | OpenCase)[] = [];

  constructor(dialect: Dialect, reporter: Reporter) {
    this.#dialect = dialect;
    this.#reporter = reporter;
    this.#cursor = new Cursor(reporter);
  }

  run(): MarkupToken[] {
    const cursor = this.#cursor;
    while (cursor.peek() !== Char.END) {
      const start = cursor.at;
      try {
        this.#token(start);
      } catch (thrown) {
        this.#reporter.caught(thrown);
        // A block or `@let` that runs off the end is also reported where it begins.
        if (cursor.exhausted && startsBlockOrLet(cursor, start, this.#dialect))
          this.#mark('broken', start);
      }
    }
    this.#mark('end', cursor.at);
    return this.#tokens;
  }

  #mark(kind: Mark['kind'], start: number): void {
    this.#tokens.push({kind, start, end: this.#cursor.at});
  }

  #token(start: number): void {
    const cursor = this.#cursor;
    const code = cursor.peek();
    const icu = lastOf(this.#icus);
    if (code === Char.LESS) {
      this.#angleBracket(start);
    } else if (code === Char.AT && startsBlockOrLet(cursor, start, this.#dialect)) {
      const token = isLetStart(cursor.text, start) ? readLet(cursor) : readBlockHead(cursor);
      if (token) this.#tokens.push(token);
      else this.#mark('broken', start);
    } else if (
      code === Char.OPEN_BRACE &&
      !cursor.text.startsWith(this.#reporter.markers.open, start)
    ) {
      this.#openIcu(start);
    } else if (code === Char.CLOSE_BRACE && (icu || this.#dialect.blocks)) {
      this.#closeBrace(start);
    } else if (icu?.kind === 'openIcu') {
      this.#openCase();
    } else {
      this.#text();
    }
  }

  #text(): void {
    this.#addText(readText(this.#cursor, this.#dialect, this.#icus.length > 0));
  }

  /** Two texts touch only around a `<` that opened no tag. */
  #addText(text: MarkupText): void {
    const last = lastOf(this.#tokens);
    const touches = last?.kind === 'text' && last.end === text.fullStart;
    if (touches) this.#tokens[this.#tokens.length - 1] = joinTexts(last, text);
    else this.#tokens.push(text);
  }

  #angleBracket(start: number): void {
    const cursor = this.#cursor;
    const next = codeAt(cursor.text, start + 1);
    if (isLetter(next)) this.#openTag(start);
    else if (next === Char.SLASH) this.#tokens.push(readCloseTag(cursor, this.#dialect));
    else if (next === Char.BANG) this.#declaration(start);
    else if (next === Char.QUESTION && this.#reporter.release.has.processingInstructions)
      this.#instruction(start);
    else if (lastOf(this.#icus)?.kind !== 'openIcu') this.#text();
    else this.#tokens.push(textOf(cursor.text, start, ++cursor.at));
  }

  #openTag(start: number): void {
    const tag = readOpenTag(this.#cursor, this.#dialect);
    if (!tag) {
      // ngc keeps the `<` of `<a: b` as text, and loses the `a:`.
      return this.#addText({...textOf(this.#cursor.text, start, start + 1), end: this.#cursor.at});
    }
    this.#tokens.push(tag);
    if (tag.ending !== 'broken' && !tag.component) this.#rawText(tag);
  }

  #rawText(tag: OpenTag): void {
    const {content} = rulesOf(tag.name);
    if (content === 'markup' || (tag.prefix === 'svg' && /^title$/i.test(tag.name))) return;
    const cursor = this.#cursor;
    const closeTag = findRawTextEnd(cursor, tag);
    const end = closeTag?.start ?? cursor.text.length;
    if (content === 'raw') this.#tokens.push(textOf(cursor.text, cursor.at, end));
    else readEscapableText(cursor, end, (text) => this.#tokens.push(text));
    if (!closeTag) throw cursor.endsInside(`<${tag.name}>`);
    cursor.at = closeTag.end;
    this.#tokens.push(closeTag);
  }

  /** A comment, a CDATA section or a doctype. */
  #declaration(start: number): void {
    const cursor = this.#cursor;
    cursor.at += 2;
    if (cursor.accept(Char.MINUS)) {
      cursor.expect('-');
      cursor.readUntil('-->', 'a comment');
      this.#tokens.push({kind: 'comment', start, end: (cursor.at += 3)});
    } else if (cursor.accept(Char.OPEN_BRACKET)) {
      cursor.expect('CDATA[');
      const from = cursor.at;
      cursor.readUntil(']]>', 'a CDATA section');
      this.#tokens.push(textOf(cursor.text, from, cursor.at));
      cursor.at += 3;
    } else {
      cursor.readUntil('>', 'a declaration');
      cursor.at++;
      this.#mark('declaration', start);
    }
  }

  #instruction(start: number): void {
    const cursor = this.#cursor;
    cursor.at += 2;
    cursor.skipCodeUntil('?>', 'a processing instruction');
    cursor.accept(Char.QUESTION);
    cursor.expect('>');
    this.#mark('declaration', start);
  }

  #openIcu(start: number): void {
    const cursor = this.#cursor;
    cursor.at++;
    // Where a case was due, the outer message's error goes on this brace.
    if (lastOf(this.#icus)?.kind === 'openIcu') this.#mark('declaration', start);
    cursor.readUntil(',', ICU);
    const value = codeFrom(cursor, start + 1);
    cursor.at++;
    cursor.skipSpace();
    const type = cursor.readUntil(',', ICU);
    const token: OpenIcu = {kind: 'openIcu', start, end: ++cursor.at, value, type};
    this.#open(token);
  }

  #openCase(): void {
    const cursor = this.#cursor;
    const value = cursor.readUntil('{', ICU).trim();
    this.#open({kind: 'openCase', start: cursor.at, end: ++cursor.at, value, closer: -1});
  }

  #open(token: OpenIcu | OpenCase): void {
    this.#tokens.push(token);
    this.#icus.push(token);
    this.#cursor.skipSpace();
  }

  #closeBrace(start: number): void {
    const opener = this.#icus.pop();
    this.#cursor.at++;
    if (opener?.kind !== 'openCase') return this.#mark(opener ? 'closeIcu' : 'closeBlock', start);
    opener.closer = this.#tokens.length;
    this.#mark('closeCase', start);
    this.#cursor.skipSpace();
  }
}
