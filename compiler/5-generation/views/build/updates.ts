/** The updates of one node's bindings. */
import type * as js from '../../../1-foundations/javascript/ast.ts';
import type {Release} from '../../../1-foundations/releases/release.ts';
import {withoutNamespace} from '../../../2-parsing/dom/names.ts';
import {propertyNameOf} from '../../../2-parsing/dom/schema.ts';
import {possibleSecurityContexts} from '../../../2-parsing/dom/security.ts';
import type {Binding} from '../../../2-parsing/template/ast.ts';
import {STAGES, type RuntimeMessage} from '../i18n/translation.ts';
import {lateNumber, type Pipes, type Slot} from '../ir.ts';
import {refusal} from '../refusal.ts';
import {isNonBindable} from './attributes.ts';
import {type Bound, callOf, inOrder, isAnimation, valueUpdate} from './bindings.ts';
import type {ViewBuilder} from './builder.ts';
import {attributeTranslation} from './messages.ts';
import {sanitizerFor} from './sanitizers.ts';

const STYLING_ORDER = ['styleMap', 'classMap', 'styleProp', 'classProp'];

/** Styling runs first, then interpolations, then properties, and plain attributes last. */
function rankOf({effect, value}: Bound): number {
  const styling = STYLING_ORDER.indexOf(effect);
  if (styling >= 0) return styling;
  if (value.kind === 'interpolation') return effect === 'attribute' ? 4 : 5;
  return effect === 'attribute' ? 7 : 6;
}

const isUpdated = (bound: Bound): boolean =>
  !isAnimation(bound) &&
  bound.value.kind !== 'empty' &&
  !(bound.effect === 'attribute' && isNonBindable(bound.node));

export function addUpdates(
  builder: ViewBuilder,
  target: Slot,
  tagName: string,
  bindings: readonly Bound[],
  pipes: Pipes,
): void {
  const {build, view, source} = builder;
  // Messages are declared in the order written, whatever the order of their updates.
  for (let i = 0; i < bindings.length; i++) translationOf(builder, bindings[i]);
  let messages: {owner: Slot; names: Map<string, RuntimeMessage>} | null = null;
  for (const bound of inOrder(
    bindings.every(isUpdated) ? bindings : bindings.filter(isUpdated),
    rankOf,
  )) {
    const {effect, value, node} = bound;
    const location = source.locate(node);
    const translation = translationOf(builder, bound);
    if (translation && value.kind === 'interpolation') {
      const {owner, names} = (messages ??= {owner: lateNumber(), names: new Map()});
      const name = withoutNamespace(bound.name);
      if (!names.has(name)) names.set(name, translation);
      const {expressions} = value;
      view.updates.push({
        kind: 'message',
        target,
        pipes,
        source,
        location,
        expressions,
        owner,
        waits: false,
      });
    } else if (translation && node.value.kind === 'interpolation') {
      throw refusal('loneTranslatedValue', location, bound.name);
    } else if (effect === 'classProp' && node.value.kind === 'interpolation') {
      throw refusal('interpolatedClass', location, bound.name);
    } else if (effect === 'property' && bound.name === 'ngProjectAs') {
      throw refusal('boundProjectAs', location);
    } else {
      const call = callOf(
        bound,
        sanitizerOf(tagName, node, build.release),
        build.component.domOnly,
        build.release,
      );
      view.updates.push(valueUpdate(target, pipes, source, location, value, call));
    }
  }
  if (!messages) return;
  const index = lateNumber();
  build.required.boundMessages.push({view, names: messages.names, index});
  builder.create('i18nAttributes', [messages.owner, index], null, [messages.owner]);
}

function translationOf(builder: ViewBuilder, {node, effect}: Bound): RuntimeMessage | null {
  if (!node.i18n || (effect !== 'property' && effect !== 'attribute')) return null;
  return attributeTranslation(builder, node.i18n, STAGES.boundAttribute);
}

function sanitizerOf(
  tagName: string,
  {type, name}: Binding,
  release: Release,
): js.Expression | null {
  if (type === 'style') return sanitizerFor('style', release);
  if (type === 'twoWay' && !release.has.twoWayBindingsSanitized) return null;
  if (type !== 'attribute' && type !== 'property' && type !== 'twoWay') return null;
  const key = type === 'attribute' ? name : propertyNameOf(name);
  return sanitizerFor(possibleSecurityContexts(tagName, key, release)[0], release);
}
