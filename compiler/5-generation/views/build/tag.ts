/** What elements and templates have in common: references, bindings and listeners. */
import * as js from '../../../1-foundations/javascript/build.ts';
import {withoutNamespace} from '../../../2-parsing/dom/names.ts';
import type {Attribute, Listener, TemplateReference, Tag} from '../../../2-parsing/template/ast.ts';
import {markerOf} from '../../../2-parsing/template/selectorless.ts';
import type {Span} from '../../../1-foundations/text/source.ts';
import type {Release} from '../../../1-foundations/releases/release.ts';
import {lateNumber, type Slot} from '../ir.ts';
import type {AttributeTable} from './attribute-table.ts';
import {isAnimationAttribute} from './attributes.ts';
import {type BindingCall, type Bound, isAnimation, valueUpdate} from './bindings.ts';
import type {ViewBuilder} from './builder.ts';
import {animationCall, animationInstruction, listenerCall} from './callbacks.ts';
import {addUpdates} from './updates.ts';

/** What happens on a node once it exists. */
export interface Behaviour {
  readonly slot: Slot;
  /** With its namespace. */
  readonly tagName: string;
  readonly isElement: boolean;
  readonly attributes: readonly Attribute[];
  /** Of the node that the template of a `*dir` wraps. They too can ask for a control. */
  readonly wrappedAttributes?: readonly Attribute[];
  readonly bindings: readonly Bound[];
  readonly listeners: readonly Listener[];
}

/** Declares `#name`s, which take the slots after their node's. Returns their place in `consts`. */
export function addReferences(
  {build, view}: ViewBuilder,
  references: readonly TemplateReference[],
  slots: Slot[],
): js.Expression {
  view.firstNode ??= slots[0];
  if (references.length === 0) return js.NULL;
  for (const {name, value} of references) {
    const slot = lateNumber();
    slots.push(slot);
    view.scope.declare(name, {kind: 'reference', slot});
    if (value === '') (view.anchors ??= new Map()).set(name, slots[0]);
  }
  const index = lateNumber();
  const entries = references.flatMap(({name, value}) => [name, value]);
  build.required.references.push({view, entries, index});
  return index;
}

/** The runtime matches the classes that a selectorless tag names by these. */
export function listMarkers(table: AttributeTable, {namedClasses}: Tag): void {
  if (!namedClasses) return;
  for (const {name} of namedClasses) table.list('binding', markerOf(name));
}

export function listListeners(
  table: AttributeTable,
  listeners: readonly Listener[],
  animates: boolean,
): void {
  for (let i = 0; i < listeners.length; i++) {
    const {type, name} = listeners[i];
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
  else if (value.kind === 'empty' && effect.endsWith('Prop')) table.list('binding', name);
}

/** Adds everything that follows a node's own creation call. Call the result after an element's end. */
export function addBehaviour(builder: ViewBuilder, node: Behaviour): () => void {
  const {view, source} = builder;
  const {release} = builder.build;
  const {slot, attributes, bindings, listeners} = node;
  const pipes = bindings.length > 0 ? builder.pipes() : null;
  for (let i = 0; i < bindings.length; i++) builder.build.serial.skipPipesOf(bindings[i].value);
  addAnimations(builder, attributes, bindings);
  const isEarly = release.has.controlsBeforeContent;
  const controls = node.isElement || !isEarly ? controlsOf(node, release) : null;
  const createControls = (): void =>
    controls?.toReversed().forEach((span) => builder.create('controlCreate', [], span));
  const waitsForEnd = node.isElement && !isEarly;
  if (!waitsForEnd) createControls();
  if (listeners.length > 0) {
    const {domOnly} = builder.build.component;
    const owner = {
      tag: withoutNamespace(node.tagName),
      slot,
      dom: domOnly,
      animates: node.isElement,
    };
    for (const listener of listeners) view.creations.push(listenerCall(listener, source, owner));
  }
  if (pipes) addUpdates(builder, slot, node.tagName, bindings, pipes);
  controls?.forEach((span) => {
    view.updates.push(valueUpdate(slot, pipes, source, builder.locate(span), null, CONTROL));
  });
  return waitsForEnd ? createControls : NOTHING;
}

const NOTHING = (): void => {};
const CONTROL: BindingCall = {instruction: 'control', name: null, trailing: [], cells: 0};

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

/** The attributes and bindings by which a forms directive may take charge of the element. */
function controlsOf(node: Behaviour, release: Release): Span[] | null {
  const {bindings, wrappedAttributes} = node;
  const attributes = wrappedAttributes
    ? [...node.attributes, ...wrappedAttributes]
    : node.attributes;
  let controls: Span[] | null = null;
  for (let i = 0; i < attributes.length; i++) {
    if (isControl('attribute', attributes[i].name, release)) (controls ??= []).push(attributes[i]);
  }
  for (let i = 0; i < bindings.length; i++) {
    const {effect, name} = bindings[i];
    if (isControl(effect, name, release)) (controls ??= []).push(bindings[i].node);
  }
  return controls;
}

function isControl(effect: Bound['effect'], name: string, {has}: Release): boolean {
  if (!(name === 'formField' ? has.formFieldControls : has.classicFormControls)) return false;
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
