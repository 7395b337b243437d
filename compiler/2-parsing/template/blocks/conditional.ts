/** `@if (test; as alias) {…} @else if (test) {…} @else {…}` */
import {SYNTAX} from '../../../1-foundations/diagnostics/catalogue/syntax.ts';
import type {MarkupBlock} from '../../html/ast.ts';
import {spanOf, type Reporter} from '../../report.ts';
import type {IfBlock, IfBranch, Variable} from '../ast.ts';
import type {TemplateContext} from '../context.ts';
import {bodyOf} from './body.ts';
import {
  afterKeyword,
  checkNoParameters,
  firstLine,
  isIdentifier,
  parseCode,
  reportUnknownParameter,
  trimCode,
  variableAt,
} from './parameters.ts';

export function buildIf(
  block: MarkupBlock,
  context: TemplateContext,
  followers: readonly MarkupBlock[],
): IfBlock {
  const {reporter} = context;
  const branches: IfBranch[] = [];
  let hasElse = false;
  for (const each of [block, ...followers]) {
    const {name, openSpan} = each;
    if (name === 'else') {
      if (hasElse) reporter.error(SYNTAX.duplicatePart, openSpan, {block: 'if', part: '@else'});
      else if (each !== followers.at(-1))
        reporter.error(SYNTAX.mustBeLast, openSpan, {block: 'if', part: '@else'});
      else checkNoParameters(each, reporter);
      hasElse = true;
      branches.push(Object.assign(bodyOf('branch', each, context), {test: null, alias: null}));
    } else if (each.parameters.length === 0) {
      reporter.error(SYNTAX.blockParameters, openSpan, {block: name, expected: 'a condition'});
    } else {
      const test = parseCode(each.parameters[0], reporter);
      const alias = aliasOf(each, reporter);
      branches.push(Object.assign(bodyOf('branch', each, context), {test, alias}));
    }
  }
  return {kind: 'if', start: block.start, end: (followers.at(-1) ?? block).end, branches};
}

function aliasOf(block: MarkupBlock, reporter: Reporter): Variable | null {
  let alias: Variable | null = null;
  for (const parameter of block.parameters.slice(1)) {
    const rest = afterKeyword(parameter, 'as');
    const name = rest && trimCode(firstLine(rest));
    if (!name) reportUnknownParameter(block, parameter, "'as name'", reporter);
    else if (alias)
      reporter.error(SYNTAX.duplicatePart, parameter, {block: block.name, part: "'as'"});
    else if (!isIdentifier(name.text))
      reporter.error(SYNTAX.invalidName, parameter, {name: name.text});
    else alias = variableAt(spanOf(name), name.text, name.text);
  }
  return alias;
}
