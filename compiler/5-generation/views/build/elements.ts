/** Elements, `<ng-container>` and `<ng-content>`. */
import * as js from '../../../1-foundations/javascript/build.ts';
import {namespaceOf, withoutNamespace} from '../../../2-parsing/dom/names.ts';
import type {Element, Projection} from '../../../2-parsing/template/ast.ts';
import {trimmed} from '../instructions.ts';
import {lateNumber, NO_SLOTS, type Opening} from '../ir.ts';
import {checkSelector, refusal} from '../refusal.ts';
import {AttributeTable} from './attribute-table.ts';
import {
  addStaticAttributes,
  isAnimationAttribute,
  isNonBindable,
  tableIndex,
} from './attributes.ts';
import {classify, listedName} from './bindings.ts';
import type {ViewBuilder} from './builder.ts';
import {inMessage, inPlaceholder} from './messages.ts';
import {addBehaviour, addReferences, listBinding, listListeners, listMarkers} from './tag.ts';

const instructionsOf = (single: string) => ({single, start: `${single}Start`, end: `${single}End`});
const ELEMENT = [instructionsOf('element'), instructionsOf('domElement')];
const CONTAINER = [instructionsOf('elementContainer'), instructionsOf('domElementContainer')];

export function addElement(builder: ViewBuilder, element: Element): void {
  const {view, build} = builder;
  const {name, attributes, listeners, i18n} = element;
  const tag = withoutNamespace(name);
  const isContainer = tag === 'ng-container';
  const slot = lateNumber();
  const slots = [slot];
  build.serial.skip(2);
  enterNamespace(builder, namespaceOf(name));

  const {domOnly} = build.component;
  const bindings = element.bindings.map((node) =>
    classify(node, listedName(node, build.release), node.type, domOnly, build.release),
  );
  const table = new AttributeTable();
  listMarkers(table, element);
  listListeners(table, listeners, true);
  addStaticAttributes(builder, table, name, attributes);
  for (let i = 0; i < bindings.length; i++) {
    listBinding(table, bindings[i], bindings[i].node.i18n ? 'i18n' : 'binding');
  }

  const attributesAt = tableIndex(builder, table);
  const referencesAt = addReferences(builder, element.references, slots);
  const args = isContainer
    ? [slot, attributesAt, referencesAt]
    : [slot, js.literal(tag), attributesAt, referencesAt];
  const {single, start, end} = (isContainer ? CONTAINER : ELEMENT)[domOnly ? 1 : 0];
  const opening: Opening = {
    kind: 'open',
    instruction: start,
    args: trimmed(args),
    location: builder.locate(element.openSpan),
    slots,
    single,
    singleLocation: builder.locate(element),
    nonBindable: attributes.some(isNonBindable) || element.bindings.some(isNonBindable),
  };
  view.creations.push(opening);
  if (!isContainer && build.component.sourceLocationsPath !== null) {
    build.required.locations.push({view, slot, offset: element.openSpan.start});
  }
  const addLateControls = addBehaviour(builder, {
    slot,
    tagName: name,
    isElement: true,
    attributes,
    bindings,
    listeners,
  });

  if (!i18n) builder.add(element.children);
  else if (i18n.kind === 'paired') {
    inPlaceholder(builder, i18n, slot, () => builder.add(element.children));
  } else {
    build.serial.skip();
    inMessage(builder, i18n, element, () => builder.add(element.children));
  }

  view.creations.push({
    kind: 'close',
    instruction: end,
    args: [],
    location: isContainer ? undefined : builder.locate(element.closeSpan ?? element.openSpan),
    slots: NO_SLOTS,
    opening,
    last: null,
  });
  addLateControls();
}

function enterNamespace(builder: ViewBuilder, prefix: string | null): void {
  const namespace = prefix === 'svg' ? 'SVG' : prefix === 'math' ? 'MathML' : 'HTML';
  if (namespace !== builder.namespace) builder.create(`namespace${namespace}`, [], null);
  builder.namespace = namespace;
}

export function addProjection(builder: ViewBuilder, node: Projection): void {
  const {view} = builder;
  const slot = lateNumber();
  const table = new AttributeTable();
  const attributes = node.attributes.filter(({name}) => name.toLowerCase() !== 'select');
  const idle =
    attributes.find(isAnimationAttribute)?.name ?? (node.i18n?.kind === 'message' && 'i18n');
  const location = builder.source.locate(node.openSpan);
  if (idle) throw refusal('idleOnProjection', location, idle);
  checkSelector(node.selector, location);
  addStaticAttributes(builder, table, 'ng-content', attributes);
  if (node.i18n?.kind === 'paired') inPlaceholder(builder, node.i18n, slot, () => {});
  view.firstNode ??= slot;

  const args = [slot];
  const call = {instruction: 'projection', args, location: builder.locate(node)};
  const hasFallback = node.children.some((child) => child.kind !== 'text' || child.text.trim());
  const fallback = hasFallback ? builder.child('ProjectionFallback', slot) : null;
  builder.build.required.projections.push({
    view,
    selector: node.selector,
    table,
    fallback: fallback && fallback.view,
    args,
  });
  if (fallback) {
    fallback.add(node.children);
    view.creations.push({kind: 'embed', ...call, slots: [slot, lateNumber()], view: fallback.view});
  } else view.creations.push({kind: 'plain', ...call, slots: [slot]});
  builder.build.serial.skip();
}
