/** `@content (name; let a, b) {…}` */
import {SYNTAX} from '../../../1-foundations/diagnostics/catalogue/syntax.ts';
import type {Code, MarkupBlock} from '../../html/ast.ts';
import {spanOf, type Reporter} from '../../report.ts';
import type {ContentBlock, Variable} from '../ast.ts';
import type {TemplateContext} from '../context.ts';
import {bodyOf} from './body.ts';
import {
  afterKeyword,
  isIdentifier,
  reportUnknownParameter,
  splitCode,
  trimCode,
  variableAt,
} from './parameters.ts';

export function buildContent(block: MarkupBlock, context: TemplateContext): ContentBlock | null {
  const {reporter} = context;
  const [first, second, third] = block.parameters;
  if (!first || third || first.text.includes(',')) {
    const expected = "a name, and then perhaps 'let a, b'";
    reporter.error(SYNTAX.blockParameters, block.openSpan, {block: 'content', expected});
    return null;
  }
  const {start, end, text: name} = trimCode(first);
  if (!isIdentifier(name)) {
    reporter.error(SYNTAX.invalidName, first, {name});
    return null;
  }
  const variables = second ? parseVariables(block, second, reporter) : [];
  return variables && {...bodyOf('content', block, context), name: {start, end, name}, variables};
}

function parseVariables(
  block: MarkupBlock,
  parameter: Code,
  reporter: Reporter,
): Variable[] | null {
  const list = afterKeyword(trimCode(parameter), 'let');
  if (!list) {
    reportUnknownParameter(block, parameter, "'let a, b'", reporter);
    return null;
  }
  const variables = new Map<string, Variable>();
  for (const code of splitCode(list, ',').map(trimCode)) {
    const {text: name} = code;
    if (!isIdentifier(name)) reporter.error(SYNTAX.invalidName, name ? code : parameter, {name});
    else if (variables.has(name)) reporter.error(SYNTAX.duplicateVariable, code, {name});
    else variables.set(name, variableAt(spanOf(code), name, ''));
  }
  return [...variables.values()];
}
