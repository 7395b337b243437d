/** Whole expressions. Each reports at most one error, on `holder`, and then gives `empty`. */
import {SYNTAX} from '../../1-foundations/diagnostics/catalogue/syntax.ts';
import type {Span} from '../../1-foundations/text/source.ts';
import type {Release} from '../../1-foundations/releases/release.ts';
import {BACKSLASH, isQuote, SLASH} from '../characters.ts';
import {fault, type Reporter} from '../report.ts';
import type {TemplateExpression} from './ast.ts';
import type {ExpressionSource} from './lexer.ts';
import {ExpressionParser} from './parser.ts';
import {TokenReader} from './tokens.ts';

/** An expression that is read: it may use pipes and may not assign. */
export function parseBinding(
  source: ExpressionSource,
  holder: Span,
  reporter: Reporter,
): TemplateExpression {
  const tokens = new TokenReader(withoutComment(source, reporter.release), reporter.release);
  try {
    if (tokens.at('end')) return emptyAt(source);
    const expression = new ExpressionParser(tokens, false).parse();
    if (tokens.at(';')) throw fault(SYNTAX.chainInBinding, tokens.next, {});
    if (!tokens.at('end')) throw tokens.unexpected('an operator or the end of the expression');
    return expression;
  } catch (thrown) {
    reporter.caught(thrown, holder);
    return emptyAt(source);
  }
}

/** The statements of a listener. */
export function parseAction(
  source: ExpressionSource,
  holder: Span,
  reporter: Reporter,
): TemplateExpression {
  const tokens = new TokenReader(withoutComment(source, reporter.release), reporter.release);
  try {
    if (tokens.at('end')) throw fault(SYNTAX.emptyListener, holder, {});
    const parser = new ExpressionParser(tokens, true);
    const expressions: TemplateExpression[] = [];
    while (!tokens.at('end')) {
      expressions.push(parser.parse());
      if (!tokens.at('end') && !tokens.at(';')) throw tokens.unexpected("an operator or ';'");
      while (tokens.at(';')) tokens.take();
    }
    if (expressions.length === 1) return expressions[0];
    return {kind: 'chain', start: expressions[0].start, end: tokens.end, expressions};
  } catch (thrown) {
    reporter.caught(thrown, holder);
    return emptyAt(source);
  }
}

function emptyAt({text, start}: ExpressionSource): TemplateExpression {
  return {kind: 'empty', start, end: start + text.length};
}

/** A `//` outside quotes ends the expression, whatever lines follow. */
export function withoutComment(source: ExpressionSource, {has}: Release): ExpressionSource {
  const {text} = source;
  if (!text.includes('//')) return source;
  let quote = 0;
  for (let at = 0; at < text.length - 1; at++) {
    const code = text.charCodeAt(at);
    if (code === BACKSLASH && has.escapesBeforeComments) at++;
    else if (quote) quote = code === quote ? 0 : quote;
    else if (isQuote(code)) quote = code;
    else if (code === SLASH && text[at + 1] === '/') return {...source, text: text.slice(0, at)};
  }
  return source;
}
