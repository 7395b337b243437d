/** Gives the views' constants their places, in the order that ngc gives them. */
import * as js from '../../javascript/build.ts';
import type {ConstantPool} from '../../javascript/pool.ts';
import type {ComponentMetadata} from '../../metadata/model.ts';
import {encodeSelector} from '../../syntax/selector/runtime.ts';
import {NO_SLOTS} from '../build/builder.ts';
import type {Hoisted} from '../expressions/unit.ts';
import {MessageDeclarations} from '../i18n/declare.ts';
import {trimmed} from '../instructions.ts';
import type {LateName, View} from '../ir.ts';
import type {Consts} from './consts.ts';

/** Fills `consts` and returns the field. The slots must have their numbers. */
export function placeConsts(
  component: ComponentMetadata,
  views: readonly View[],
  consts: Consts,
  pool: ConstantPool,
): js.Expression | null {
  for (const {needs} of views) {
    for (const {value, index} of needs.references) index.value = consts.indexOf(value);
  }
  const messages = new MessageDeclarations(component, pool);
  for (const {index, reference} of messages.declareAll(views)) {
    if (index) index.value = consts.indexOf(reference);
  }
  for (const {needs} of views) {
    for (const {entries, index} of needs.boundMessages) {
      const pairs = [...entries].flatMap(([name, {reference}]) => [js.literal(name), reference]);
      index.value = consts.indexOf(js.array(pairs));
    }
  }
  for (const {needs} of views) {
    for (const {value, index} of needs.timings) index.value = consts.indexOf(value);
  }
  for (const {needs} of views) {
    for (const {table, index} of needs.attributes)
      index.value = consts.indexOf(table.toExpression());
  }
  return consts.toExpression(messages.statements);
}

/** Has the first view sort the content by selector. Returns `ngContentSelectors`. */
export function defineProjection(views: readonly View[], pool: ConstantPool): js.Expression | null {
  const selectors = views.flatMap(({needs}) => needs.projections.map(({node}) => node.selector));
  if (selectors.length === 0) return null;
  const takesAll = selectors.length === 1 && selectors[0] === '*';
  const args = takesAll ? [] : [pool.share(js.array(selectors.map(encoded)))];
  const call = {instruction: 'projectionDef', args, location: undefined, slots: NO_SLOTS};
  views[0].creations.unshift({kind: 'plain', ...call});
  return pool.share(js.array(selectors.map(js.literal)));
}

function encoded(selector: string): js.Expression {
  if (selector === '*') return js.literal(selector);
  return js.array(encodeSelector(selector).map((parts) => js.array(parts.map(js.literal))));
}

/** Completes each `ɵɵprojection` call. Messages must have been declared. */
export function fillProjections(views: readonly View[], pool: ConstantPool): void {
  let index = 0;
  for (const {needs} of views) {
    for (const {table, fallback, args} of needs.projections) {
      const rest = [table.isEmpty ? js.NULL : pool.share(table.toExpression())];
      if (fallback) rest.push(fallback.fn, fallback.decls, fallback.vars);
      if (trimmed(rest).length > 0 || index > 0) args.push(js.literal(index), ...rest);
      index++;
    }
  }
}

/** Declares the functions that load the dependencies of `@defer` blocks. */
export function hoistLoaders(views: readonly View[], pool: ConstantPool): void {
  for (const {needs, fn} of views) {
    for (const {value, slot, name} of needs.loaders) {
      const preferred = `${fn.name.replace('_Template', '')}_Defer_${slot.value}_DepsFn`;
      declare(pool, value, name, () => pool.preferredName(preferred));
    }
  }
}

export function hoist(functions: readonly Hoisted[], pool: ConstantPool): void {
  for (const {prefix, value, name} of functions) {
    declare(pool, value, name, () => pool.uniqueName(prefix));
  }
}

function declare(
  pool: ConstantPool,
  value: js.Expression,
  late: LateName,
  nameOf: () => string,
): void {
  Object.assign(late, pool.declareFunction(value, nameOf));
}
