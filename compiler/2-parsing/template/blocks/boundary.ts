/** `@boundary {…} @error (let e; when test) {…} @error {…}` */
import {SYNTAX} from '../../../1-foundations/diagnostics/catalogue/syntax.ts';
import type {TemplateExpression} from '../../expression/ast.ts';
import type {MarkupBlock} from '../../html/ast.ts';
import type {BoundaryBlock, BoundaryHandler} from '../ast.ts';
import type {TemplateContext} from '../context.ts';
import {bodyOf} from './body.ts';
import {
  afterKeyword,
  BlockVariables,
  checkNoParameters,
  firstLine,
  parseCode,
  reportUnknownParameter,
} from './parameters.ts';

export function buildBoundary(
  block: MarkupBlock,
  context: TemplateContext,
  followers: readonly MarkupBlock[],
): BoundaryBlock {
  checkNoParameters(block, context.reporter);
  const handlers = followers.map((follower) => buildHandler(follower, context));
  const part = "@error without 'when'";
  handlers
    .filter(({test}) => !test)
    .forEach((handler, index) => {
      if (index > 0)
        context.reporter.error(SYNTAX.duplicatePart, handler, {block: 'boundary', part});
      else if (handler !== handlers.at(-1))
        context.reporter.error(SYNTAX.mustBeLast, handler, {block: 'boundary', part});
    });
  return {...bodyOf('boundary', block, context, followers), handlers};
}

function buildHandler(block: MarkupBlock, context: TemplateContext): BoundaryHandler {
  const {reporter} = context;
  const variables = new BlockVariables(block, ['$error', '$reset'], reporter);
  let test: TemplateExpression | null = null;
  for (const parameter of block.parameters) {
    const withoutLet = /^[a-z_$][\w$]*\s*=/i.test(parameter.text) ? parameter : null;
    const aliases = afterKeyword(parameter, 'let') ?? withoutLet;
    const condition = afterKeyword(parameter, 'when');
    if (aliases) variables.addAliases(aliases, parameter, '$error');
    else if (!condition)
      reportUnknownParameter(block, parameter, "'when condition' or 'let name'", reporter);
    else if (test)
      reporter.error(SYNTAX.duplicatePart, parameter, {block: 'error', part: "'when'"});
    else test = parseCode(firstLine(condition), reporter, parameter);
  }
  return {...bodyOf('handler', block, context), test, variables: variables.all};
}
