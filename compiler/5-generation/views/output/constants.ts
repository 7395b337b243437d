/** Gives the views' constants their places, in the order that ngc gives them. */
import * as js from '../../../1-foundations/javascript/build.ts';
import type {ConstantPool} from '../../../1-foundations/javascript/pool.ts';
import type {Release} from '../../../1-foundations/releases/release.ts';
import type {ComponentMetadata} from '../../../3-analysis/metadata/model.ts';
import {encodeSelector} from '../../../2-parsing/selector/runtime.ts';
import {arrayOf} from '../build/attribute-table.ts';
import {byView, type RequiredConstants} from '../build/required-constants.ts';
import type {Hoisted} from '../expressions/unit.ts';
import {MessageDeclarations} from '../i18n/declare.ts';
import {trimmed} from '../instructions.ts';
import {type LateName, NO_SLOTS, type View} from '../ir.ts';
import type {Consts} from './consts.ts';

/** Fills `consts` and returns the field. The slots must have their numbers. */
export function placeConsts(
  component: ComponentMetadata,
  required: RequiredConstants,
  consts: Consts,
  pool: ConstantPool,
  release: Release,
): js.Expression | null {
  for (const {entries, index} of byView(required.references))
    index.value = consts.indexOfArray(entries);
  const messages = new MessageDeclarations(component, pool, release);
  for (const {index, reference} of messages.declareAll(required)) {
    if (index) index.value = consts.indexOf(reference);
  }
  for (const {names, index} of byView(required.boundMessages)) {
    index.value = consts.indexOfArray(
      [...names].flatMap(([name, {reference}]) => [name, reference]),
    );
  }
  for (const {value, index} of byView(required.timings)) index.value = consts.indexOf(value);
  byView(required.attributes).forEach(({table, index}) => {
    index.value = consts.indexOfArray(table.entries());
  });
  return consts.toExpression(messages.statements);
}

/** Has the component's own view sort the content by selector. Returns `ngContentSelectors`. */
export function defineProjection(
  root: View,
  {projections}: RequiredConstants,
  pool: ConstantPool,
): js.Expression | null {
  const selectors = byView(projections).map(({selector}) => selector);
  if (selectors.length === 0) return null;
  const takesAll = selectors.length === 1 && selectors[0] === '*';
  const args = takesAll ? [] : [pool.share(js.array(selectors.map(encoded)))];
  const call = {instruction: 'projectionDef', args, location: undefined, slots: NO_SLOTS};
  root.creations.unshift({kind: 'plain', ...call});
  return pool.share(js.array(selectors.map(js.literal)));
}

function encoded(selector: string): js.Expression {
  if (selector === '*') return js.literal(selector);
  return js.array(encodeSelector(selector).map((parts) => js.array(parts.map(js.literal))));
}

/** Completes each `ɵɵprojection` call. Messages must have been declared. */
export function fillProjections(
  {projections}: RequiredConstants,
  pool: ConstantPool,
  {has}: Release,
): void {
  byView(projections).forEach(({table, fallback, args}, index) => {
    const attributes = table.isEmpty ? js.NULL : arrayOf(table.entries());
    const isShared = !table.isEmpty && has.sharedProjectionAttributes;
    const rest = [isShared ? pool.share(attributes) : attributes];
    if (fallback) rest.push(fallback.fn, fallback.decls, fallback.vars);
    if (trimmed(rest).length > 0 || index > 0) args.push(js.literal(index), ...rest);
  });
}

/** Declares the functions that load the dependencies of `@defer` blocks. */
export function hoistLoaders({loaders}: RequiredConstants, pool: ConstantPool): void {
  for (const {view, value, slot, name} of byView(loaders)) {
    const preferred = `${view.fn.name.replace('_Template', '')}_Defer_${slot.value}_DepsFn`;
    declare(pool, value, name, () => pool.preferredName(preferred));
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
