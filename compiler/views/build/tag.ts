/** What elements and templates have in common: references, bindings and listeners. */
import * as js from '../../javascript/build.ts';
import {withoutNamespace} from '../../syntax/dom/names.ts';
import {propertyNameOf} from '../../syntax/dom/schema.ts';
import {possibleSecurityContexts} from '../../syntax/dom/security.ts';
import type {Attribute, Binding, Listener, Reference, Tag} from '../../syntax/template/ast.ts';
import {markerOf} from '../../syntax/template/selectorless.ts';
import type {Span} from '../../text/source.ts';
import {STAGES, type Translation} from '../i18n/translation.ts';
import {lateNumber, type Pipes, type Slot} from '../ir.ts';
import {refusal} from '../refusal.ts';
import type {AttributeTable} from './attribute-table.ts';
import {isAnimationAttribute} from './attributes.ts';
import {type Bound, callOf, inOrder} from './bindings.ts';
import type {ViewBuilder} from './builder.ts';
import {animationCall, animationInstruction, listenerCall} from './callbacks.ts';
import {attributeTranslation} from './messages.ts';
import {sanitizerFor} from './sanitizers.ts';

/** What happens on a node once it exists. */
export interface Behaviour {
  readonly slot: Slot;
  /** With its namespace. */
  readonly tagName: string;
  readonly isElement: boolean;
  readonly attributes: readonly Attribute[];
  readonly bindings: readonly Bound[];
  readonly listeners: readonly Listener[];
}

/** Declares `#name`s, which take the slots after their node's. Returns their place in `consts`. */
export function addReferences(
  {view}: ViewBuilder,
  references: readonly Reference[],
  slots: Slot[],
): js.Expression {
  view.firstNode ??= slots[0];
  if (references.length === 0) return js.NULL;
  for (const {name, value} of references) {
    const slot = lateNumber();
    slots.push(slot);
    view.scope.declare(name, {kind: 'reference', slot});
    if (value === '') view.anchors.set(name, slots[0]);
  }
  const index = lateNumber();
  const texts = references.flatMap(({name, value}) => [js.literal(name), js.literal(value)]);
  view.needs.references.push({value: js.array(texts), index});
  return index;
}

/** The runtime matches the classes that a selectorless tag names by these. */
export function listMarkers(table: AttributeTable, {namedClasses}: Tag): void {
  for (const {name} of namedClasses ?? []) table.list('binding', markerOf(name));
}

export function listListeners(
  table: AttributeTable,
  listeners: readonly Listener[],
  animates: boolean,
): void {
  for (const {type, name} of listeners) {
    if (type === 'legacyAnimation' || (type === 'animation' && animates)) continue;
    table.list('binding', name);
  }
}

/** Lists a binding that a directive could take. A style or class without a value is an input. */
export function listBinding(
  table: AttributeTable,
  {effect, name, value, isLegacyAnimation}: Bound,
  listing: 'binding' | 'template' | 'i18n',
): void {
  if (effect === 'property' && !isLegacyAnimation) table.list(listing, name);
  else if (effect === 'twoWayProperty') table.list('twoWay', name);
  else if (effect.endsWith('Prop') && value.kind === 'empty') table.list('binding', name);
}

/** Adds everything that follows a node's own creation call. */
export function addBehaviour(builder: ViewBuilder, node: Behaviour): void {
  const {view, source} = builder;
  const {slot, attributes, bindings} = node;
  const pipes = bindings.length > 0 ? builder.pipes() : null;
  addAnimations(builder, attributes, bindings);
  const controls = node.isElement ? controlsOf(node) : [];
  for (const span of controls.toReversed()) builder.create('controlCreate', [], span);
  if (node.listeners.length > 0) {
    const {domOnly} = builder.build.component;
    const owner = {
      tag: withoutNamespace(node.tagName),
      slot,
      dom: domOnly,
      animates: node.isElement,
    };
    for (const listener of node.listeners) {
      view.creations.push(listenerCall(listener, source, owner));
    }
  }
  if (pipes) addUpdates(builder, node, pipes);
  for (const span of controls) {
    const call = {instruction: 'control', name: null, value: null, trailing: [], cells: 0};
    const location = builder.locate(span);
    view.updates.push({kind: 'value', target: slot, pipes, source, location, ...call});
  }
}

/** ngc registers a node's animations from the last written to the first. */
function addAnimations(
  builder: ViewBuilder,
  attributes: readonly Attribute[],
  bindings: readonly Bound[],
): void {
  for (let i = bindings.length - 1; i >= 0; i--) {
    if (isAnimation(bindings[i])) {
      builder.view.creations.push(animationCall(bindings[i], builder.source));
    }
  }
  for (let i = attributes.length - 1; i >= 0; i--) {
    const attribute = attributes[i];
    if (!isAnimationAttribute(attribute)) continue;
    builder.create(animationInstruction(attribute.name), [js.literal(attribute.value)], attribute);
  }
}

const isAnimation = ({effect}: Bound): boolean =>
  effect === 'animation' || effect === 'animationClasses';

/** The attributes and bindings by which a forms directive may take charge of the element. */
function controlsOf({attributes, bindings}: Behaviour): Span[] {
  const controls: Span[] = [];
  for (const attribute of attributes) {
    if (isControl('attribute', attribute.name)) controls.push(attribute);
  }
  for (const {effect, name, node} of bindings) if (isControl(effect, name)) controls.push(node);
  return controls;
}

function isControl(effect: Bound['effect'], name: string): boolean {
  switch (effect === 'attribute' ? withoutNamespace(name) : name) {
    case 'formField':
    case 'formControl':
      return effect === 'property';
    case 'formControlName':
      return effect === 'property' || effect === 'attribute';
    case 'ngModel':
      return effect === 'property' || effect === 'attribute' || effect === 'twoWayProperty';
    default:
      return false;
  }
}

const STYLING_ORDER = ['styleMap', 'classMap', 'styleProp', 'classProp'];

/** Styling runs first, then interpolations, then properties, and plain attributes last. */
function rankOf({effect, value}: Bound): number {
  const styling = STYLING_ORDER.indexOf(effect);
  if (styling >= 0) return styling;
  if (value.kind === 'interpolation') return effect === 'attribute' ? 4 : 5;
  return effect === 'attribute' ? 7 : 6;
}

function addUpdates(builder: ViewBuilder, node: Behaviour, pipes: Pipes): void {
  const {view, source} = builder;
  const target = node.slot;
  const translations = new Map<Bound, Translation>();
  for (const bound of node.bindings) {
    const {i18n} = bound.node;
    if (i18n && (bound.effect === 'property' || bound.effect === 'attribute')) {
      translations.set(bound, attributeTranslation(builder, i18n, STAGES.boundAttribute));
    }
  }
  const messages = new Map<string, Translation>();
  const owner = lateNumber();
  const updates = node.bindings.filter((item) => !isAnimation(item) && item.value.kind !== 'empty');
  for (const bound of inOrder(updates, rankOf)) {
    const {value} = bound;
    const translation = translations.get(bound);
    let location = builder.locate(bound.node);
    if (translation && value.kind === 'interpolation') {
      const name = withoutNamespace(bound.name);
      if (!messages.has(name)) messages.set(name, translation);
      const values = {expressions: value.expressions, owner, waits: false};
      view.updates.push({kind: 'message', target, pipes, source, location, ...values});
      continue;
    }
    if (bound.effect === 'classProp' && bound.node.value.kind === 'interpolation') {
      throw refusal('interpolatedClass', source.locate(bound.node), bound.name);
    }
    if (bound.effect === 'property' && bound.name === 'ngProjectAs') {
      throw refusal('boundProjectAs', source.locate(bound.node));
    }
    const sanitizer = sanitizerOf(node.tagName, bound.node);
    const call = callOf(bound, sanitizer, builder.build.component.domOnly);
    if (bound.effect === 'attribute') location = undefined;
    view.updates.push({kind: 'value', target, pipes, source, location, value, ...call});
  }
  if (messages.size === 0) return;
  const index = lateNumber();
  view.needs.boundMessages.push({entries: messages, index});
  builder.create('i18nAttributes', [owner, index], null, [owner]);
}

function sanitizerOf(tagName: string, {type, name}: Binding): js.Expression | null {
  if (type === 'style') return sanitizerFor('style');
  if (type !== 'attribute' && type !== 'property' && type !== 'twoWay') return null;
  const key = type === 'attribute' ? name : propertyNameOf(name);
  return sanitizerFor(possibleSecurityContexts(tagName, key)[0]);
}
