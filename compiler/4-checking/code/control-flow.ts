/** Blocks become the TypeScript statements that narrow as they do. */
import type {TemplateExpression} from '../../2-parsing/expression/ast.ts';
import type {
  BoundaryBlock,
  DeferBlock,
  ForBlock,
  IfBlock,
  SwitchBlock,
  SwitchGroup,
} from '../../2-parsing/template/ast.ts';

import {isLogical} from './expressions.ts';
import type {NodeWriter} from './nodes.ts';
import {CheckBlock} from './routine.ts';
import {isInOptionalChain} from './safe-navigation.ts';

type ControlFlow = IfBlock | ForBlock | SwitchBlock | DeferBlock | BoundaryBlock;

export function writeControlFlow(writer: NodeWriter, node: ControlFlow, block: CheckBlock): void {
  switch (node.kind) {
    case 'if':
      return writeIf(writer, node, block);
    case 'for':
      return writeFor(writer, node, block);
    case 'switch':
      return writeSwitch(writer, node, block);
    case 'defer':
      return writeDefer(writer, node, block);
    case 'boundary':
      return writeBoundary(writer, node, block);
  }
}

function writeIf(writer: NodeWriter, {branches}: IfBlock, outer: CheckBlock): void {
  const {expressions, variables, signals} = writer;
  let code = '';
  let refused = '';
  for (const branch of branches) {
    const {test, alias} = branch;
    if (!test) {
      const body = new CheckBlock(outer, refused);
      writer.writeView(branch, body);
      code += `{${body.code}}`;
      break;
    }
    let condition = expressions.test(test);
    if (alias) {
      const name = variables.define(alias, outer);
      outer.declare(
        expressions.at(alias, `var ${expressions.at(alias.keySpan, name)}=(${condition})`),
      );
      condition = `(${condition})&&${name}`;
    }
    const questions = new CheckBlock(outer);
    signals.inspect(test, false, questions);
    if (questions.code) outer.add(`${writer.routine.marker.silent(refused)}{${questions.code}}`);

    const body = new CheckBlock(outer, `${refused}if(${condition})`);
    writer.writeView(branch, body);
    if (body.hasListeners) mentionTested(writer, test, body);
    code += `if(${condition}){${body.code}}else `;
    refused += `if(!(${condition}))`;
  }
  outer.add(writer.headedBy(branches, code));
}

/**
 * TypeScript objects to testing a function or promise that the body never mentions. Under ngc a
 * listener in the body counts as a mention of every variable that is tested.
 */
function mentionTested(writer: NodeWriter, test: TemplateExpression, body: CheckBlock): void {
  if (test.kind === 'parenthesized') mentionTested(writer, test.operand, body);
  else if (test.kind === 'binary' && isLogical(test.operator)) {
    for (const side of [test.left, test.right]) mentionTested(writer, side, body);
  } else if (test.kind === 'identifier') {
    const name = writer.variables.local(test);
    if (name) body.evaluate(name);
  }
}

function writeFor(writer: NodeWriter, node: ForBlock, outer: CheckBlock): void {
  const {expressions} = writer;
  const collection = expressions.at(node.collection, `${expressions.operand(node.collection)}!`);
  const body = new CheckBlock(outer);
  const item = expressions.at(node.item.keySpan, writer.variables.define(node.item, body));
  writer.writeView(node, body);
  if (!(node.track.kind === 'identifier' && node.track.name === '$index')) {
    body.evaluate(expressions.bare(node.track));
  }
  // With `return` there is no second round, whose flow TypeScript would work out for every read.
  outer.add(`for(const ${item} of ${collection}){${body.code}return}`);
  if (node.empty && writer.routine.options.strict) writer.writeAll(node.empty.children, outer);
}

function writeSwitch(writer: NodeWriter, node: SwitchBlock, outer: CheckBlock): void {
  const {expressions} = writer;
  const subject = expressions.write(node.value);
  writer.signals.inspect(node.value, false, outer);
  const labels = new Map(
    node.groups.map((group) => [
      group,
      group.cases.map(({value}) => value && expressions.write(value)),
    ]),
  );
  // A listener's guard is a comparison, which narrows as the statement does only in the plain case.
  // As in ngc it has no parentheses, so `true === a === b` narrows nothing.
  const narrowsListeners =
    isPlainSubject(node.value) &&
    node.groups.every(({cases}) => cases.every(({value}) => !value || isPlainLabel(value)));
  const guardOf = (group: SwitchGroup): string => {
    const own = labels.get(group) ?? [];
    if (!own.includes(null)) return `if(${own.map((each) => `(${subject}===${each})`).join('||')})`;
    const others = node.groups.flatMap((other) => (other === group ? [] : labels.get(other)));
    return others.map((each) => `if(${subject}!==${each})`).join('');
  };

  let code = '';
  for (const [group, own] of labels) {
    const body = new CheckBlock(outer, guardOf(group), narrowsListeners);
    writer.writeView(group, body);
    const heads = own.map((label) => (label === null ? 'default:' : `case ${label}:`));
    code += `${heads.join('')}{${body.code}}break;\n`;
  }
  if (node.exhaustive) {
    const rest = node.exhaustive.value ?? node.value;
    const claim = `const ${writer.routine.freshName()}:never=${expressions.write(rest)}`;
    code += `default:${expressions.atEndOf(rest, claim)}`;
  }
  outer.add(writer.headedBy([node, ...node.groups], `switch(${subject}){${code}}`));
}

function isPlainSubject(node: TemplateExpression): boolean {
  return /^(?:identifier|member|index|call|pipe)$/.test(node.kind) && !isInOptionalChain(node);
}

function isPlainLabel(node: TemplateExpression): boolean {
  return node.kind === 'literal' && typeof node.value !== 'boolean';
}

function writeDefer(writer: NodeWriter, node: DeferBlock, block: CheckBlock): void {
  const {expressions} = writer;
  for (const trigger of node.triggers) {
    if (trigger.kind === 'when') block.add(`if(${expressions.test(trigger.test)}){}`);
    if (trigger.kind === 'viewport' && trigger.options && trigger.phase !== 'hydrate') {
      block.evaluate(`new IntersectionObserver(null!,${expressions.write(trigger.options)})`);
    }
  }
  for (const part of [node, node.placeholder, node.loading, node.error]) {
    if (part) writer.writeAll(part.children, block);
  }
}

function writeBoundary(writer: NodeWriter, node: BoundaryBlock, outer: CheckBlock): void {
  const {routine, variables} = writer;
  const main = new CheckBlock(outer);
  writer.writeView(node, main);
  outer.add(`{${main.code}}`);

  let code = '';
  for (const handler of node.handlers) {
    // A listener runs after the error is handled, when `when` need no longer hold.
    const body = new CheckBlock(outer, '', false);
    for (const variable of handler.variables) {
      const type = variable.value === '$error' ? 'Error' : '()=>void';
      variables.define(variable, body, routine.variable(type));
    }
    const test = handler.test && writer.expressions.test(handler.test);
    writer.writeView(handler, body);
    code += test ? `if(${test}){${body.code}}else ` : `{${body.code}}`;
    if (!test) break;
  }
  outer.add(code);
}
