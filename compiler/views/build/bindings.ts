/** Chooses the instruction of each binding, and the order in which a node's bindings run. */
import * as js from '../../javascript/build.ts';
import {namespacedVariable} from '../../styles/variables.ts';
import {namespaceOf, withoutNamespace} from '../../syntax/dom/names.ts';
import {propertyNameOf} from '../../syntax/dom/schema.ts';
import type {Expression, Interpolation} from '../../syntax/expression/ast.ts';
import type {Binding} from '../../syntax/template/ast.ts';
import {isLoneValue} from '../instructions.ts';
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
  readonly value: Expression | Interpolation;
  readonly unit: string | null;
  readonly isLegacyAnimation: boolean;
  readonly node: Binding;
}

export const isAria = (name: string): boolean => name.length > 5 && name.startsWith('aria-');

/** The name under which a binding is listed for directive matching. */
export function listedName({type, name}: Binding): string {
  if (type === 'style') return name.startsWith('--') ? namespacedVariable(name) : name;
  return type === 'attribute' && name.indexOf(':') > 0 ? `:${name}` : name;
}

/** `type` may differ from the node's: on `<ng-template>` all bindings go to directives. */
export function classify(node: Binding, name: string, type: Binding['type'], dom: boolean): Bound {
  const effect = effectOf(name, type, dom);
  let {value} = node;
  const takesAnyValue = effect !== 'property' && effect !== 'animationClasses';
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

function effectOf(name: string, type: Binding['type'], dom: boolean): Effect {
  switch (type) {
    case 'property':
      if (name === 'style' || name === 'class') return `${name}Map`;
      return dom && isAria(name) ? 'attribute' : 'property';
    case 'legacyAnimation':
      return 'property';
    case 'attribute':
      return name.startsWith('animate.') ? 'animationClasses' : 'attribute';
    case 'class':
    case 'style':
      return `${type}Prop`;
    case 'twoWay':
      return 'twoWayProperty';
    case 'animation':
      return 'animation';
  }
}

/** Sorts by `rankOf`. Of several `[style]` or `[class]` bindings only the last has an effect. */
export function inOrder<Item extends Bound>(items: Item[], rankOf: (item: Item) => number): Item[] {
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

/** `dom`: no directive can take the binding, so it goes straight to the element. */
export function callOf(bound: Bound, sanitizer: js.Expression | null, dom: boolean): BindingCall {
  const {effect, name, value, unit} = bound;
  const values = value.kind === 'interpolation' ? value.expressions.length : 0;
  const guard = sanitizer ? [sanitizer] : [];
  const plain = (instruction: string, key: string, trailing = guard): BindingCall => ({
    instruction,
    name: key,
    trailing,
    cells: 1 + values,
  });
  // A styling binding also keeps its place in the node's list of styling bindings.
  const styling = (key: string | null, trailing: js.Expression[] = []): BindingCall => ({
    instruction: effect,
    name: key,
    trailing,
    cells: 2 + values,
  });
  switch (effect) {
    case 'styleMap':
    case 'classMap':
      return styling(null);
    case 'classProp':
      return styling(withoutImportant(name));
    case 'styleProp': {
      const property = withoutImportant(name.startsWith('--') ? name : hyphenate(name));
      return styling(property, unit === null ? [] : [js.literal(unit)]);
    }
    case 'attribute': {
      const namespace = namespaceOf(name);
      if (namespace === null) return plain(effect, name);
      return plain(effect, withoutNamespace(name), [sanitizer ?? js.NULL, js.literal(namespace)]);
    }
    case 'property':
      if (bound.isLegacyAnimation) return plain(effect, `@${name}`, []);
      if (dom) return plain('domProperty', propertyNameOf(name));
      return isAria(name) ? plain('ariaProperty', name, []) : plain(effect, name);
    default:
      return plain(effect, name);
  }
}
