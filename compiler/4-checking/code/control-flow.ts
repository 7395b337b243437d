/** Blocks become the TypeScript statements that narrow as they do. */
import type {
  BoundaryBlock,
  DeferBlock,
  ForBlock,
  IfBlock,
  SwitchBlock,
  SwitchGroup,
} from '../../2-parsing/template/ast.ts';
import type {CheckBlock} from './block.ts';
import {concat, join, ts, type Snippet} from './fragments.ts';
import type {NodeWriter} from './nodes.ts';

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
  const {expressions, variables, shown} = writer;
  let code: Snippet = '';
  let refused: Snippet = '';
  let hasEffects = false;
  const bodyOf = (branch: (typeof branches)[number], guards: Snippet): Snippet => {
    const body = outer.nested(guards);
    writer.writeView(branch, body);
    hasEffects ||= body.hasEffects;
    return ts`{${body.code}}`;
  };
  for (const branch of branches) {
    const {test, alias} = branch;
    if (!test) {
      code = concat(code, bodyOf(branch, refused));
      break;
    }
    let condition = expressions.test(test);
    if (alias) {
      const name = variables.define(alias, outer);
      const value = expressions.initializer(test);
      outer.declare(expressions.at(alias, ts`var ${expressions.at(alias.keySpan, name)}=${value}`));
      condition = ts`(${condition})&&${name}`;
    }
    const questions = outer.nested();
    shown.inspectTest(test, questions);
    if (questions.code) outer.add(ts`${writer.routine.marker.silent(refused)}{${questions.code}}`);

    code = ts`${code}if(${condition})${bodyOf(branch, concat(refused, writer.guard(condition)))}else `;
    refused = ts`${refused}if(!(${condition}))`;
  }
  outer.add(writer.headedBy(branches, code), hasEffects);
}

function writeFor(writer: NodeWriter, node: ForBlock, outer: CheckBlock): void {
  const {expressions} = writer;
  const collection = collectionOf(writer, node);
  const body = outer.nested();
  const item = expressions.at(node.item.keySpan, writer.variables.define(node.item, body));
  writer.writeView(node, body);
  if (!(node.track.kind === 'identifier' && node.track.name === '$index')) {
    body.add(expressions.bare(node.track));
  }
  // With `return` there is no second round, whose flow TypeScript would work out for every read.
  outer.add(ts`for(const ${item} of ${collection}){${body.code}return}`);
  if (node.empty && writer.routine.options.bodies) writer.writeAll(node.empty.children, outer);
}

function collectionOf({expressions, routine}: NodeWriter, {collection}: ForBlock): Snippet {
  if (routine.options.has.loopErrorsAtCollection) {
    return expressions.at(collection, ts`${expressions.operand(collection)}!`);
  }
  // An error about the whole of `a || b` has no place, and is dropped.
  const isUnplaced = collection.kind === 'binary' && collection.operator !== '??';
  return ts`${isUnplaced ? expressions.operand(collection) : expressions.write(collection)}!`;
}

function writeSwitch(writer: NodeWriter, node: SwitchBlock, outer: CheckBlock): void {
  const {expressions} = writer;
  const subject = expressions.spliced(node.value);
  writer.shown.inspectTest(node.value, outer);
  const labels = new Map(
    node.groups.map((group) => [
      group,
      group.cases.map(({value}) => value && expressions.spliced(value)),
    ]),
  );
  // A listener's guard is a comparison, which narrows as the statement does only in the plain case.
  const guardOf = (group: SwitchGroup): Snippet => {
    const present = (labels.get(group) ?? []).filter((each) => each !== null);
    if (present.length === group.cases.length) {
      const comparisons = present.map((each) => ts`(${subject}===${each})`);
      return ts`if(${join(comparisons, '||')})`;
    }
    const others = [...labels].flatMap(([other, own]) => (other === group ? [] : own));
    const comparisons = others.map((each) => (each ? ts`if(${subject}!==${each})` : ''));
    return join(comparisons, '');
  };

  let code: Snippet = '';
  let hasEffects = false;
  for (const [group, own] of labels) {
    const body = outer.nested(guardOf(group));
    writer.writeView(group, body);
    hasEffects ||= body.hasEffects;
    const heads = own.map((label) => (label === null ? 'default:' : ts`case ${label}:`));
    code = ts`${code}${join(heads, '')}{${body.code}}break;\n`;
  }
  if (node.exhaustive) {
    const rest = node.exhaustive.value ?? node.value;
    const claim = ts`const ${writer.routine.freshName()}:never=${expressions.write(rest)}`;
    code = ts`${code}default:${expressions.atEndOf(rest, claim)}`;
  }
  outer.add(writer.headedBy([node, ...node.groups], ts`switch(${subject}){${code}}`), hasEffects);
}

function writeDefer(writer: NodeWriter, node: DeferBlock, block: CheckBlock): void {
  const {expressions} = writer;
  for (const trigger of node.triggers) {
    if (trigger.kind === 'when' && writer.routine.options.has.deferWhenIsCondition) {
      block.add(ts`if(${expressions.test(trigger.test)}){}`);
    } else if (trigger.kind === 'when') {
      expressions.state(trigger.test, block);
    } else if (trigger.kind === 'viewport' && trigger.options && trigger.phase !== 'hydrate') {
      block.evaluate(ts`new IntersectionObserver(null!,${expressions.write(trigger.options)})`);
    }
  }
  for (const part of [node, node.placeholder, node.loading, node.error]) {
    if (part) writer.writeAll(part.children, block);
  }
}

function writeBoundary(writer: NodeWriter, node: BoundaryBlock, outer: CheckBlock): void {
  const {routine, variables} = writer;
  const main = outer.nested();
  writer.writeView(node, main);
  let {hasEffects} = main;

  let handlers: Snippet = '';
  for (const handler of node.handlers) {
    // No guard: a listener runs after the error is handled, when `when` need no longer hold.
    const body = outer.nested();
    for (const variable of handler.variables) {
      const type = variable.value === '$error' ? 'Error' : '()=>void';
      variables.define(variable, body, routine.variable(type));
    }
    const test = handler.test && writer.expressions.test(handler.test);
    writer.writeView(handler, body);
    hasEffects ||= body.hasEffects;
    handlers = concat(handlers, test ? ts`if(${test}){${body.code}}else ` : ts`{${body.code}}`);
    if (!test) break;
  }
  outer.add(handlers ? ts`try{${main.code}}catch{${handlers};}` : ts`{${main.code}}`, hasEffects);
}
