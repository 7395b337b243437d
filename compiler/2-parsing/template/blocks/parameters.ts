/** What the parameters of blocks are made of. */
import {SYNTAX} from '../../../1-foundations/diagnostics/catalogue/syntax.ts';
import type {Span} from '../../../1-foundations/text/source.ts';
import type {TemplateExpression} from '../../expression/ast.ts';
import {parseBinding} from '../../expression/parse.ts';
import type {Code, MarkupBlock} from '../../html/ast.ts';
import {spanOf, type Reporter} from '../../report.ts';
import type {Variable} from '../ast.ts';

export function isIdentifier(name: string): boolean {
  return /^[a-z_$][\w$]*$/i.test(name);
}

export function sliceCode({start, text}: Code, from: number, to = text.length): Code {
  return {start: start + from, end: start + to, text: text.slice(from, to)};
}

export function trimCode(code: Code): Code {
  const from = code.text.length - code.text.trimStart().length;
  return sliceCode(code, from, Math.max(from, code.text.trimEnd().length));
}

export function splitCode(code: Code, separator: string): Code[] {
  let from = 0;
  return code.text.split(separator).map(({length}) => {
    const piece = sliceCode(code, from, from + length);
    from += length + separator.length;
    return piece;
  });
}

/** What follows `keyword` and white space, if the code begins so. */
export function afterKeyword(code: Code, keyword: string): Code | null {
  if (!code.text.startsWith(keyword)) return null;
  const rest = code.text.slice(keyword.length).trimStart();
  const from = code.text.length - rest.length;
  return from > keyword.length ? sliceCode(code, from) : null;
}

/** ngc reads no further than this after `as`, and after the `when` of an `@error` block. */
export function firstLine(code: Code): Code {
  const end = code.text.search(/[\n\r\u2028\u2029]/);
  return end < 0 ? code : sliceCode(code, 0, end);
}

/** Errors go on `holder`. */
export function parseCode(code: Code, reporter: Reporter, holder: Span = code): TemplateExpression {
  return parseBinding(code, holder, reporter);
}

export function variableAt(
  keySpan: Span,
  name: string,
  value: string,
  valueSpan: Span | null = null,
): Variable {
  const {end} = valueSpan ?? keySpan;
  return {kind: 'variable', start: keySpan.start, end, keySpan, valueSpan, name, value};
}

/** The variables of a block that provides some by itself and lets `let` give them other names. */
export class BlockVariables {
  readonly all: Variable[];
  readonly #block: MarkupBlock;
  readonly #provided: readonly string[];
  readonly #taken: Set<string>;
  readonly #reporter: Reporter;

  constructor(block: MarkupBlock, provided: readonly string[], reporter: Reporter) {
    const {end} = block.openSpan;
    const nowhere = {start: end, end};
    this.all = provided.map((name) => variableAt(nowhere, name, name));
    this.#block = block;
    this.#provided = provided;
    this.#taken = new Set(provided);
    this.#reporter = reporter;
  }

  /** Errors go on `parameter`, as for `addAliases`. */
  reserve(name: string, parameter: Span): void {
    if (this.#taken.has(name)) this.#reporter.error(SYNTAX.duplicateVariable, parameter, {name});
    this.#taken.add(name);
  }

  /** Reads `a = $first, b = $last`. A name that stands alone stands for `fallback`. */
  addAliases(list: Code, parameter: Span, fallback = ''): void {
    for (const alias of splitCode(list, ',')) {
      const sides = splitCode(alias, '=').map(trimCode);
      const [key] = sides;
      const member = sides.length === 2 ? sides[1] : null;
      const value = member?.text ?? fallback;
      if (!isIdentifier(key.text)) {
        this.#reporter.error(SYNTAX.invalidName, parameter, {name: key.text});
      } else if (!this.#provided.includes(value)) {
        const known = this.#provided.join(', ');
        this.#reporter.error(SYNTAX.unknownContextVariable, parameter, {
          block: this.#block.name,
          name: value,
          known,
        });
      } else {
        this.reserve(key.text, parameter);
        this.all.push(variableAt(spanOf(key), key.text, value, member && spanOf(member)));
      }
    }
  }
}

export function reportUnknownParameter(
  block: MarkupBlock,
  parameter: Code,
  expected: string,
  reporter: Reporter,
): void {
  reporter.error(SYNTAX.unknownParameter, parameter, {
    block: block.name,
    parameter: parameter.text,
    expected,
  });
}

/** Tells whether the block is without parameters, as it must be. */
export function checkNoParameters(block: MarkupBlock, reporter: Reporter): boolean {
  if (block.parameters.length === 0) return true;
  reporter.error(SYNTAX.blockParameters, block.openSpan, {
    block: block.name,
    expected: 'no parameters',
  });
  return false;
}
