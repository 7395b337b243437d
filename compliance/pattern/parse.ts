/** Reads an expected file. docs/compliance.md describes the notation. */
import {CaseError, restoreLineEndings} from '../files.ts';
import {expandMessage, MESSAGE_MACROS} from './messages.ts';
import {stringAt, textAt, WORD, tokenOf, type PatternToken} from './tokens.ts';

export interface ExpectedSegment {
  readonly line: number;
  readonly code: string;
  readonly sourceFile: string;
  readonly sourceText: string;
}

export interface Pattern {
  readonly tokens: readonly PatternToken[];
  readonly segments: readonly ExpectedSegment[];
}

/** The runtime's numbers. */
const CONSTANTS: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  AttributeMarker: {
    NamespaceURI: 0,
    Classes: 1,
    Styles: 2,
    Bindings: 3,
    Template: 4,
    ProjectAs: 5,
    I18n: 6,
  },
  SelectorFlags: {NOT: 1, ATTRIBUTE: 2, ELEMENT: 4, CLASS: 8},
  QueryFlags: {none: 0, descendants: 1, isStatic: 2, emitDistinctChangesOnly: 4},
};

const CONSTANT = /__(AttributeMarker|SelectorFlags|QueryFlags)\.(\w+)__/y;
const BAR = /\s*\|\s*(?=__)/y;
const GAP = /…|\/\/ ?\.\.\./y;
const REMARK = /\/\/ (NOTE|TODO)\b[^\n]*/y;
const NUMBER = /\d+(\.\d+)?(?![\w$])/y;
const SOURCE_MARK = ' // SOURCE: "';
const ESCAPES: Readonly<Record<string, string>> = {n: '\n', r: '\r', '"': '"', '\\': '\\'};

/** Throws a `CaseError` that starts with the line number. */
export function parsePattern(written: string): Pattern {
  const segments: ExpectedSegment[] = [];
  /** Where each written line starts once the source annotations are gone. */
  const lineStarts: number[] = [];
  let text = '';
  for (const line of written.split(/(?<=\n)/)) {
    lineStarts.push(text.length);
    const segment = segmentOf(line, lineStarts.length);
    if (segment) segments.push(segment);
    text += segment?.code ?? restoreLineEndings(line);
  }
  return {tokens: tokenize(text, lineStarts), segments};
}

function segmentOf(written: string, line: number): ExpectedSegment | undefined {
  const mark = written.indexOf(SOURCE_MARK);
  if (mark < 0 || textAt(REMARK, written.trimStart(), 0)) return undefined;
  const source = /^([^"]*)" "(.*)"$/s.exec(written.slice(mark + SOURCE_MARK.length).trimEnd());
  if (!source) throw new CaseError(`${line}: write // SOURCE: "/file" "source text".`);
  const unescape = (text: string): string =>
    text.replace(/\\([nr"\\])/g, (_, name) => ESCAPES[name]);
  return {
    line,
    code: unescape(written.slice(0, mark)),
    sourceFile: source[1],
    sourceText: unescape(source[2]),
  };
}

function tokenize(text: string, lineStarts: readonly number[]): PatternToken[] {
  const tokens: PatternToken[] = [];
  /** For each kind of quote, the last line on which one did not close. */
  const unclosed = new Map<string, number>();
  let [offset, line] = [0, 0];
  const take = (expression: RegExp): string | undefined => {
    const taken = textAt(expression, text, offset);
    offset += taken?.length ?? 0;
    return taken;
  };
  const add = (literal: string): void => void tokens.push(tokenOf(literal, line));

  /** A quote that does not close on its line, as in `it's`, is only a character. */
  const takeCharacterOrString = (): string => {
    const character = String.fromCodePoint(text.codePointAt(offset) ?? 0);
    const mayClose = /['"]/.test(character) && unclosed.get(character) !== line;
    const literal = mayClose ? stringAt(text, offset) : undefined;
    if (mayClose && !literal) unclosed.set(character, line);
    offset += (literal ?? character).length;
    return literal ?? character;
  };

  while ((take(/\s+/y), offset < text.length)) {
    while (lineStarts[line] <= offset) line++;
    let taken: string | undefined;
    if (take(REMARK)) continue;
    if (take(GAP)) tokens.push({kind: 'gap', line});
    else if ((taken = take(CONSTANT))) {
      let value = constantOf(taken, line);
      while (take(BAR)) value |= constantOf(take(CONSTANT) ?? '|', line);
      add(String(value));
    } else if ((taken = take(NUMBER))) add(taken);
    else if (!(taken = take(WORD))) add(takeCharacterOrString());
    else if (!MESSAGE_MACROS.has(taken)) add(taken);
    else {
      const message = expandMessage(taken, text, offset, line, `${tokens.length}`);
      for (const token of message.tokens) tokens.push(token);
      offset = message.end;
    }
  }
  return tokens;
}

function constantOf(written: string, line: number): number {
  const [group, name] = written.slice(2, -2).split('.');
  if (Object.hasOwn(CONSTANTS, group) && Object.hasOwn(CONSTANTS[group], name))
    return CONSTANTS[group][name];
  throw new CaseError(`${line}: ${written} is not a known constant.`);
}
