/** Chooses the instruction of each binding, and the order in which a node's bindings run. */
import * as js from '../../../1-foundations/javascript/build.ts';
import {namespacedVariable} from '../../styles/variables.ts';
import {namespaceOf, withoutNamespace} from '../../../2-parsing/dom/names.ts';
import {propertyNameOf} from '../../../2-parsing/dom/schema.ts';
import type {TemplateExpression, Interpolation} from '../../../2-parsing/expression/ast.ts';
import type {Binding} from '../../../2-parsing/template/ast.ts';
import type {EmbeddedText} from '../../../1-foundations/text/embedded.ts';
import type {Location} from '../../../1-foundations/text/source.ts';
import type {Release} from '../../../1-foundations/releases/release.ts';
import {isLoneValue} from '../instructions.ts';
import type {Pipes, Slot, ValueUpdate} from '../ir.ts';
import {hyphenate, withoutImportant} from './inline-style.ts';

/** What a binding sets. */
export type Effect =
  | 'styleMap'
  | 'classMap'
  | 'styleProp'
  | 'classProp'
  | 'attribute'
  | 'property'
  | 'twoWayProperty'
  | 'animation'
  | 'animationClasses';

export interface Bound {
  readonly effect: Effect;
  readonly name: string;
  readonly value: TemplateExpression | Interpolation;
  readonly unit: string | null;
  readonly isLegacyAnimation: boolean;
  readonly node: Binding;
}

export const isAnimation = ({effect}: Bound): boolean =>
  effect === 'animation' || effect === 'animationClasses';

function isAria(name: string, {has}: Release): boolean {
  const prefix = has.ariaAttributesByDash ? 'aria-' : 'aria';
  return name.length > prefix.length && name.startsWith(prefix);
}

/** `aria-label` for `ariaLabel`. */
const ariaAttributeOf = (name: string): string =>
  name.startsWith('aria-') ? name : `aria-${name.slice('aria'.length).toLowerCase()}`;

/** The name under which a binding is listed for directive matching. */
export function listedName({type, name}: Binding, release: Release): string {
  if (type === 'style') return name.startsWith('--') ? namespacedVariable(name, release) : name;
  return type === 'attribute' && name.indexOf(':') > 0 ? `:${name}` : name;
}

/** `type` may differ from the node's: on `<ng-template>` all bindings go to directives. */
export function classify(
  node: Binding,
  name: string,
  type: Binding['type'],
  dom: boolean,
  release: Release,
): Bound {
  const effect = effectOf(name, type, dom, release);
  let {value} = node;
  const takesAnyValue = effect !== 'property' && !effect.startsWith('animation');
  if (value.kind === 'interpolation' && takesAnyValue && isLoneValue(value.texts)) {
    [value] = value.expressions;
  }
  return {
    effect,
    name,
    value,
    unit: node.unit,
    isLegacyAnimation: type === 'legacyAnimation',
    node,
  };
}

function effectOf(name: string, type: Binding['type'], dom: boolean, release: Release): Effect {
  switch (type) {
    case 'property':
      if (name === 'style') return 'styleMap';
      if (name === 'class') return 'classMap';
      return dom && release.has.ariaAttributesByDash && isAria(name, release)
        ? 'attribute'
        : 'property';
    case 'legacyAnimation':
      return 'property';
    case 'attribute':
      return name.startsWith('animate.') ? 'animationClasses' : 'attribute';
    case 'class':
      return 'classProp';
    case 'style':
      return 'styleProp';
    case 'twoWay':
      return 'twoWayProperty';
    case 'animation':
      return 'animation';
  }
}

/** Sorts by `rankOf`. Of several `[style]` or `[class]` bindings only the last has an effect. */
export function inOrder<Item extends Bound>(
  items: readonly Item[],
  rankOf: (item: Item) => number,
): readonly Item[] {
  if (items.length < 2) return items;
  const style = items.findLast(({effect}) => effect === 'styleMap');
  const classes = items.findLast(({effect}) => effect === 'classMap');
  return items
    .filter((item) => !item.effect.endsWith('Map') || item === style || item === classes)
    .sort((a, b) => rankOf(a) - rankOf(b));
}

export interface BindingCall {
  readonly instruction: string;
  readonly name: string | null;
  readonly trailing: readonly js.Expression[];
  readonly cells: number;
}

const NOTHING: readonly js.Expression[] = [];

/** `dom`: no directive can take the binding, so it goes straight to the element. */
export function callOf(
  bound: Bound,
  sanitizer: js.Expression | null,
  dom: boolean,
  release: Release,
): BindingCall {
  const {effect, value, unit} = bound;
  const values = value.kind === 'interpolation' ? value.expressions.length : 0;
  let instruction: string = effect;
  let {name} = bound;
  let trailing = sanitizer ? [sanitizer] : NOTHING;
  switch (effect) {
    // A styling binding has a second cell, for its place in the node's list of styling bindings.
    case 'styleMap':
    case 'classMap':
      return {instruction, name: null, trailing: NOTHING, cells: 2 + values};
    case 'styleProp':
    case 'classProp':
      if (effect === 'styleProp' && !name.startsWith('--')) name = hyphenate(name);
      trailing = unit === null ? NOTHING : [js.literal(unit)];
      return {instruction, name: withoutImportant(name), trailing, cells: 2 + values};
    case 'attribute': {
      const namespace = namespaceOf(name);
      if (namespace !== null) trailing = [sanitizer ?? js.NULL, js.literal(namespace)];
      name = withoutNamespace(name);
      break;
    }
    case 'property':
      if (bound.isLegacyAnimation) [name, trailing] = [`@${name}`, NOTHING];
      else if (dom && isAria(name, release))
        [instruction, name] = ['attribute', ariaAttributeOf(name)];
      else if (dom) [instruction, name] = ['domProperty', propertyNameOf(name)];
      else if (isAria(name, release)) instruction = 'ariaProperty';
  }
  return {instruction, name, trailing, cells: 1 + values};
}

export function valueUpdate(
  target: Slot,
  pipes: Pipes | null,
  source: EmbeddedText,
  location: Location | undefined,
  value: TemplateExpression | Interpolation | null,
  {instruction, name, trailing, cells}: BindingCall,
): ValueUpdate {
  return {
    kind: 'value',
    target,
    pipes,
    source,
    location,
    value,
    instruction,
    name,
    trailing,
    cells,
  };
}
