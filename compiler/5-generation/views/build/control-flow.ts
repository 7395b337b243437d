/** `@if`, `@switch`, `@for` and `@boundary`. */
import * as js from '../../../1-foundations/javascript/build.ts';
import {withoutNamespace} from '../../../2-parsing/dom/names.ts';
import type {TemplateExpression} from '../../../2-parsing/expression/ast.ts';
import type {
  BoundaryBlock,
  Container,
  ForBlock,
  IfBlock,
  SwitchBlock,
  Tag,
} from '../../../2-parsing/template/ast.ts';
import type {Span} from '../../../1-foundations/text/source.ts';
import {orNull, trimmed} from '../instructions.ts';
import {type BoundaryUpdate, type Branch, lateNumber, type Pipes, type Slot} from '../ir.ts';
import {AttributeTable} from './attribute-table.ts';
import {addStaticAttributes, tableIndex} from './attributes.ts';
import {listedName, valueUpdate} from './bindings.ts';
import type {ViewBuilder} from './builder.ts';
import {addEmbedded} from './messages.ts';
import {embed, isListed} from './templates.ts';

/** A block with one element in it is projected as that element would be. */
function projectedAs(
  builder: ViewBuilder,
  {children}: Container,
): {tag: js.Expression; table: AttributeTable} {
  const table = new AttributeTable();
  const nodes = children.filter(({kind}) => kind !== 'let');
  const [root] = nodes;
  if (nodes.length !== 1 || (root.kind !== 'element' && root.kind !== 'template')) {
    return {tag: js.NULL, table};
  }
  const {release} = builder.build;
  const {foreignComponents} = builder.build.component;
  if (root.name === null || (root.kind === 'element' && foreignComponents.has(root.name))) {
    return {tag: js.NULL, table};
  }
  describe(builder, table, root);
  const tag = release.has.unprefixedBlockTags ? withoutNamespace(root.name) : root.name;
  return {tag: orNull(tag === 'ng-template' ? null : tag), table};
}

function describe(builder: ViewBuilder, table: AttributeTable, root: Tag): void {
  addStaticAttributes(builder, table, 'ng-template', root.attributes);
  for (const binding of root.bindings) {
    if (isListed(binding.type)) table.list('binding', listedName(binding, builder.build.release));
  }
}

function addBranch(
  builder: ViewBuilder,
  block: Container,
  label: string,
  isFirst: boolean,
): ViewBuilder {
  const inner = builder.child(label, lateNumber());
  const {tag, table} = projectedAs(builder, block);
  const call = isFirst ? 'conditionalCreate' : 'conditionalBranchCreate';
  embed(builder, call, inner.view, block.openSpan, [tag, tableIndex(builder, table)]);
  return inner;
}

interface Alternative {
  readonly block: Container;
  /** A null test makes it the branch that is shown when no other is. */
  readonly tests: readonly (TemplateExpression | null)[];
  readonly alias: string | null;
}

function addChoice(
  builder: ViewBuilder,
  node: Span,
  subject: TemplateExpression | null,
  alternatives: readonly Alternative[],
): void {
  const branches: Branch[] = [];
  let otherwise: Slot | null = null;
  let first: {target: Slot; pipes: Pipes} | null = null;
  for (const {block, tests, alias} of alternatives) {
    const inner = addBranch(builder, block, subject ? 'Case' : 'Conditional', first === null);
    const {slot, scope} = inner.view;
    first ??= {target: slot, pipes: builder.pipes()};
    if (alias !== null) scope.declare(alias, {kind: 'context', key: null});
    for (const test of tests) {
      builder.build.serial.skipPipesOf(test);
      if (test) branches.push({test, slot, aliased: alias !== null});
      else otherwise ??= slot;
    }
    addEmbedded(builder, inner, block);
  }
  if (!first) return;
  builder.build.serial.skipPipesOf(subject);
  const {view, source} = builder;
  const location = builder.locate(node);
  const {target, pipes} = first;
  view.updates.push({
    kind: 'choice',
    target,
    pipes,
    source,
    location,
    subject,
    branches,
    otherwise,
  });
}

export function addIf(builder: ViewBuilder, node: IfBlock): void {
  const alternatives = node.branches.map((block) => ({
    block,
    tests: [block.test],
    alias: block.alias?.name ?? null,
  }));
  addChoice(builder, node, null, alternatives);
}

export function addSwitch(builder: ViewBuilder, node: SwitchBlock): void {
  const alternatives = node.groups.map((block) => ({
    block,
    tests: block.cases.map(({value}) => value),
    alias: null,
  }));
  addChoice(builder, node, node.value, alternatives);
}

export function addFor(builder: ViewBuilder, block: ForBlock): void {
  const {view, source} = builder;
  const slot = lateNumber();
  builder.build.serial.settle();
  const body = builder.child('For', lateNumber());
  declareLoopVariables(body, block);
  addEmbedded(builder, body, block);
  const empty = block.empty && builder.child('ForEmpty', lateNumber());
  if (block.empty && empty) addEmbedded(builder, empty, block.empty);
  builder.build.serial.skipPipesOf(block.collection);
  const emptyRoot = block.empty && projectedAs(builder, block.empty);
  const {tag, table} = projectedAs(builder, block);
  const {fn, decls, vars} = body.view;
  const args = [slot, fn, decls, vars, tag, tableIndex(builder, table)];
  const emptyArgs = emptyRoot ? trimmed([emptyRoot.tag, tableIndex(builder, emptyRoot.table)]) : [];
  const location = builder.locate(block);
  view.firstNode ??= slot;
  view.creations.push({
    kind: 'repeater',
    instruction: 'repeaterCreate',
    args,
    location,
    slots: empty ? [slot, body.view.slot, empty.view.slot] : [slot, body.view.slot],
    block,
    source,
    view: body.view,
    empty: empty && {
      view: empty.view,
      args: [empty.view.fn, empty.view.decls, empty.view.vars, ...emptyArgs],
    },
  });
  // The one cell remembers whether the empty view is shown.
  const call = {instruction: 'repeater', name: null, trailing: [], cells: empty ? 1 : 0};
  view.updates.push(valueUpdate(slot, builder.pipes(), source, location, block.collection, call));
}

/** An inner loop shadows `$index`, so an outer loop's aliases read copies that nothing can shadow. */
function declareLoopVariables({view: {scope, id}}: ViewBuilder, {item, variables}: ForBlock): void {
  scope.declare(item.name, {kind: 'context', key: '$implicit'});
  const [index, count] = ['$index', '$count'].map((key) => {
    scope.declare(key, {kind: 'context', key});
    return scope.hidden(`ɵ${key}_${id}`, {kind: 'context', key});
  });
  for (const {name, value} of variables) {
    if (name !== '$index' && name !== '$count')
      scope.alias(name, {kind: 'loop', value, index, count});
  }
}

export function addBoundary(builder: ViewBuilder, block: BoundaryBlock): void {
  const {view, source} = builder;
  const slot = lateNumber();
  const state = view.scope.hidden('bnd', {kind: 'boundary', slot});
  view.firstNode ??= slot;
  builder.create('boundaryCreate', [slot], block.openSpan, [slot]);
  const pipes = builder.pipes();
  const primary = addBranch(builder, block, 'Primary', false);
  builder.build.serial.skip();
  const handlers: BoundaryUpdate['handlers'][number][] = [];
  let otherwise: Slot | null = null;
  for (const handler of block.handlers) {
    const inner = builder.child('Error', lateNumber());
    const {scope} = inner.view;
    embed(builder, 'conditionalBranchCreate', inner.view, handler.openSpan);
    const errorNames: string[] = [];
    for (const {name, value} of handler.variables) {
      scope.alias(name, {kind: 'member', key: value, scope});
      if (value === '$error') errorNames.push(name);
    }
    for (const name of errorNames) view.scope.declareError(name, state);
    const {test} = handler;
    builder.build.serial.skipPipesOf(test);
    if (test) handlers.push({test, slot: inner.view.slot, aliased: false, errorNames});
    else otherwise ??= inner.view.slot;
    inner.add(handler.children);
  }
  primary.add(block.children);
  view.updates.push({
    kind: 'boundary',
    target: slot,
    pipes,
    source,
    location: builder.locate(block),
    state,
    primary: primary.view.slot,
    handlers,
    otherwise,
  });
}
