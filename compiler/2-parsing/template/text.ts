/** Text, and ICU messages. */
import {SYNTAX} from '../../1-foundations/diagnostics/catalogue/syntax.ts';
import type {Span} from '../../1-foundations/text/source.ts';
import {normalizeLineEndings} from '../characters.ts';
import type {Interpolation} from '../expression/ast.ts';
import type {MarkupIcu, MarkupNode, MarkupText} from '../html/ast.ts';
import {skipIndentation} from '../html/text.ts';
import {collapse, renderedText, restoreKeptSpaces} from '../html/whitespace.ts';
import type {Reporter} from '../report.ts';
import type {BoundText, Icu, Text} from './ast.ts';
import {parseCode} from './blocks/parameters.ts';
import type {TemplateContext} from './context.ts';
import {parseInterpolation} from './interpolation.ts';

export function buildText(
  node: MarkupText,
  {reporter, messages, collapses}: TemplateContext,
): Text | BoundText {
  const {start, end} = node;
  const space = collapses ? collapse : restoreKeptSpaces;
  const value = parseInterpolation(node, reporter, space);
  if (!value) return {kind: 'text', start, end, text: space(node.value)};
  const placeholders = messages.placeholdersIn(node);
  if (placeholders && placeholders.length !== value.expressions.length) {
    reporter.error(SYNTAX.ambiguousInterpolation, node, {});
  }
  return {kind: 'boundText', start, end, value, placeholders};
}

/** What may stand between connected blocks, or between cases. Here a no-break space is blank. */
export function isBlank(node: MarkupNode, {collapses}: TemplateContext): boolean {
  if (node.kind !== 'text') return node.kind === 'comment';
  return (collapses ? renderedText(node.value, true) : node.value).trim() === '';
}

export function buildIcu(node: MarkupIcu, {reporter, messages}: TemplateContext): Icu {
  const {message, placeholder} = messages.ofIcu(node);
  const variables = new Map<string, BoundText>();
  const values = new Map<string, Text | BoundText>();
  for (const [name, content] of message.placeholders) {
    if (name.startsWith('VAR_')) variables.set(name.trim(), switchValue(content, reporter));
    else values.set(name, placeholderValue(content, reporter));
  }
  return {kind: 'icu', start: node.start, end: node.end, message, placeholder, variables, values};
}

type Content = Span & {readonly text: string};

function switchValue({start, end}: Content, reporter: Reporter): BoundText {
  const text = reporter.source.text.slice(start, end);
  const holder = {start: skipIndentation(reporter.source.text, start, end), end};
  const expressions = [parseCode({start, end, text}, reporter, holder)];
  const value: Interpolation = {kind: 'interpolation', start, end, texts: ['', ''], expressions};
  return {kind: 'boundText', start, end, value, placeholders: null};
}

/** An interpolation, or a tag as text: the runtime builds the elements of an ICU message itself. */
function placeholderValue({start, end, text}: Content, reporter: Reporter): Text | BoundText {
  const written = reporter.source.text.slice(start, end);
  const verbatim = normalizeLineEndings(written) === text ? written : text;
  const data = {
    start,
    end,
    fullStart: start,
    value: text,
    verbatim,
    inserts: [],
    dropsLineBreak: false,
  };
  const value = parseInterpolation(data, reporter, restoreKeptSpaces);
  if (!value) return {kind: 'text', start, end, text: restoreKeptSpaces(text)};
  return {kind: 'boundText', start, end, value, placeholders: null};
}
