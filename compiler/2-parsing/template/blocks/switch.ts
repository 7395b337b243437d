/** `@switch (value) { @case (a) @case (b) {…} @default {…} }` */
import {SYNTAX} from '../../../1-foundations/diagnostics/catalogue/syntax.ts';
import type {TemplateExpression} from '../../expression/ast.ts';
import type {MarkupBlock, MarkupNode} from '../../html/ast.ts';
import type {SwitchBlock, SwitchGroup} from '../ast.ts';
import type {TemplateContext} from '../context.ts';
import {isBlank} from '../text.ts';
import {bodyOf} from './body.ts';
import {checkNoParameters, parseCode} from './parameters.ts';

const NEVER = 'default never';

export function buildSwitch(block: MarkupBlock, context: TemplateContext): SwitchBlock {
  const {reporter} = context;
  const {start, end, openSpan, parameters} = block;
  const children = context.visibleChildren(block);
  if (parameters.length === 1) checkChildren(children, context);
  else reporter.error(SYNTAX.blockParameters, openSpan, {block: 'switch', expected: 'one value'});
  const value: TemplateExpression = parameters[0]
    ? parseCode(parameters[0], reporter)
    : {kind: 'empty', start, end: start};

  const groups: SwitchGroup[] = [];
  let cases: SwitchGroup['cases'][number][] = [];
  let exhaustive: SwitchBlock['exhaustive'] = null;
  for (const child of children.filter(isCase)) {
    const {name, closeSpan} = child;
    const [parameter] = child.parameters;
    if (name === 'case' && !parameter) continue;
    if (exhaustive) reporter.error(SYNTAX.mustBeLast, child, {block: 'switch', part: `@${NEVER}`});
    const value = parameter && name !== 'default' ? parseCode(parameter, reporter) : null;
    const hasBody = closeSpan?.start !== closeSpan?.end;
    if (name === NEVER) {
      reporter.require(parameter ? 'exhaustiveSwitchValue' : 'exhaustiveSwitch', child.openSpan);
      if (hasBody || cases.length > 0) reporter.error(SYNTAX.neverWithBody, child, {});
      exhaustive = {start: child.start, end: child.end, value};
      continue;
    }
    cases.push({start: child.start, end: child.end, value});
    if (!hasBody) {
      reporter.require('casesInARow', child.openSpan);
      continue;
    }
    const first = cases[0].start;
    groups.push({
      ...bodyOf('cases', child, context),
      start: first,
      openSpan: {start: first, end: child.openSpan.end},
      cases,
    });
    cases = [];
  }
  if (!reporter.release.has.defaultCaseInPlace) groups.sort((a, b) => isDefault(a) - isDefault(b));
  return {kind: 'switch', start, end, openSpan, value, groups, exhaustive};
}

const isDefault = ({cases}: SwitchGroup): number => Number(cases[0].value === null);

function isCase(node: MarkupNode): node is MarkupBlock {
  return (
    node.kind === 'block' &&
    (node.name === 'case' || node.name === 'default' || node.name === NEVER)
  );
}

function checkChildren(children: readonly MarkupNode[], context: TemplateContext): void {
  const {reporter} = context;
  let hasDefault = false;
  for (const child of children) {
    if (!isCase(child)) {
      if (!isBlank(child, context)) reporter.error(SYNTAX.notACase, child, {});
    } else if (child.name !== 'case') {
      if (hasDefault)
        reporter.error(SYNTAX.duplicatePart, child.openSpan, {block: 'switch', part: '@default'});
      else if (child.name === 'default') checkNoParameters(child, reporter);
      hasDefault = true;
    } else if (child.parameters.length !== 1) {
      reporter.error(SYNTAX.blockParameters, child.openSpan, {
        block: 'case',
        expected: 'one value',
      });
    }
  }
}
