/** A directive's `host` as a view of one node. */
import * as js from '../../../1-foundations/javascript/build.ts';
import type {DirectiveFields} from '../../../3-analysis/metadata/model.ts';
import {namespacedVariable} from '../../styles/variables.ts';
import {hostSecurityContexts} from '../../../2-parsing/dom/security.ts';
import type {Binding, HostEntry} from '../../../2-parsing/template/ast.ts';
import {parseHost} from '../../../2-parsing/template/host.ts';
import type {EmbeddedText} from '../../../1-foundations/text/embedded.ts';
import type {Release} from '../../../1-foundations/releases/release.ts';
import {NO_SLOTS, type Slot, type View} from '../ir.ts';
import {checkSelector} from '../refusal.ts';
import {AttributeTable} from './attribute-table.ts';
import {type Bound, callOf, classify, inOrder, isAnimation, valueUpdate} from './bindings.ts';
import {createView} from './builder.ts';
import {animationCall, animationInstruction, listenerCall} from './callbacks.ts';
import {hyphenate, withoutImportant} from './inline-style.ts';
import {sanitizerForAny} from './sanitizers.ts';

/** The runtime has selected the host when it calls the function. */
const HOST: Slot = {kind: 'literal', value: 0};

/** A host's styling comes last, unlike an element's. */
const ORDER = ['property', 'attribute', 'styleMap', 'classMap', 'styleProp', 'classProp'];

export function buildHost({host, name, selector}: DirectiveFields, release: Release): View {
  const view = createView(0, null, name, HOST);
  const parsed = parseHost(host, release);
  const isLegacy = ({node}: (typeof parsed.listeners)[number]): number =>
    Number(node.type === 'legacyAnimation');
  for (const {node, source} of parsed.listeners.toSorted((a, b) => isLegacy(b) - isLegacy(a))) {
    view.creations.push(listenerCall(node, source, {hostName: name}));
  }

  const updates: HostBinding[] = [];
  for (const bound of parsed.bindings.map((entry) => classifyOnHost(entry, release))) {
    if (!isAnimation(bound)) updates.push(bound);
    else view.creations.push(animationCall(bound, bound.source));
  }
  for (const [key, value] of host.attributes) {
    if (!key.startsWith('animate.')) continue;
    const call = {instruction: animationInstruction(key), args: [value], location: undefined};
    view.creations.push({kind: 'plain', ...call, slots: NO_SLOTS});
  }

  for (const bound of inOrder(updates, ({effect}) => ORDER.indexOf(effect))) {
    const {value, source, node} = bound;
    const sanitizer = sanitizerForAny(hostSecurityContexts(selector, bound.name, release), release);
    const call = callOf(bound, sanitizer, true, release);
    const instruction = bound.isLegacyAnimation ? 'syntheticHostProperty' : call.instruction;
    view.updates.push(
      valueUpdate(HOST, null, source, source.locate(node), value, {...call, instruction}),
    );
  }
  return view;
}

type HostBinding = Bound & {readonly source: EmbeddedText};

function classifyOnHost({node, source}: HostEntry<Binding>, release: Release): HostBinding {
  if (node.type !== 'style')
    return {...classify(node, node.name, node.type, true, release), source};
  // On a host the unit is what follows the last dot.
  const written = node.unit === null ? node.name : `${node.name}.${node.unit}`;
  const key = withoutImportant(
    written.startsWith('--') ? namespacedVariable(written, release) : hyphenate(written),
  );
  const dot = key.lastIndexOf('.');
  const [name, unit] = dot > 0 ? [key.slice(0, dot), key.slice(dot + 1)] : [key, null];
  return {...classify(node, name, 'style', true, release), unit, source};
}

export function hostAttributes({host, location}: DirectiveFields): AttributeTable {
  const {attributes, classAttribute, styleAttribute} = host;
  const all = new Map(attributes);
  if (styleAttribute) all.set('style', js.literal(styleAttribute));
  if (classAttribute) all.set('class', js.literal(classAttribute));
  const table = new AttributeTable();
  for (const [name, value] of all) {
    if (name.startsWith('animate.')) continue;
    const text = value.kind === 'literal' && typeof value.value === 'string' ? value.value : null;
    if (text !== null && name === 'ngProjectAs') checkSelector(text, location);
    if (text === null || !table.setStyling(name, text)) table.set(name, text ?? value);
  }
  return table;
}
