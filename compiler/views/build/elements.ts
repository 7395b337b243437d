/** Elements, `<ng-container>` and `<ng-content>`. */
import * as js from '../../javascript/build.ts';
import {namespaceOf, withoutNamespace} from '../../syntax/dom/names.ts';
import type {Element, Projection} from '../../syntax/template/ast.ts';
import {trimmed} from '../instructions.ts';
import {lateNumber, type Opening} from '../ir.ts';
import {AttributeTable} from './attribute-table.ts';
import {addStaticAttributes, tableIndex} from './attributes.ts';
import {classify, listedName} from './bindings.ts';
import {NO_SLOTS, type ViewBuilder} from './builder.ts';
import {inMessage, inPlaceholder} from './messages.ts';
import {addBehaviour, addReferences, listBinding, listListeners, listMarkers} from './tag.ts';

export function addElement(builder: ViewBuilder, element: Element): void {
  const {view, build} = builder;
  const {name, attributes, listeners, i18n} = element;
  const tag = withoutNamespace(name);
  const isContainer = tag === 'ng-container';
  const slot = lateNumber();
  const slots = [slot];
  build.serial += 2;
  enterNamespace(builder, namespaceOf(name));

  const bindings = element.bindings.map((node) =>
    classify(node, listedName(node), node.type, build.component.domOnly),
  );
  const table = new AttributeTable();
  listMarkers(table, element);
  listListeners(table, listeners, true);
  addStaticAttributes(builder, table, name, attributes);
  for (const bound of bindings) listBinding(table, bound, bound.node.i18n ? 'i18n' : 'binding');

  const args = isContainer ? [slot] : [slot, js.literal(tag)];
  args.push(tableIndex(builder, table), addReferences(builder, element.references, slots));
  const single = builder.dom(isContainer ? 'elementContainer' : 'element');
  const opening: Opening = {
    kind: 'open',
    instruction: `${single}Start`,
    args: trimmed(args),
    location: builder.locate(element.openSpan),
    slots,
    single,
    singleLocation: builder.locate(element),
    nonBindable: attributes.some((attribute) => attribute.name === 'ngNonBindable'),
  };
  view.creations.push(opening);
  if (!isContainer && build.component.sourceLocationsPath !== null) {
    view.needs.locations.push({slot, offset: element.openSpan.start});
  }
  addBehaviour(builder, {slot, tagName: name, isElement: true, attributes, bindings, listeners});

  if (!i18n) builder.add(element.children);
  else if (i18n.kind === 'paired') {
    inPlaceholder(builder, i18n, slot, () => builder.add(element.children));
  } else inMessage(builder, i18n, element, () => builder.add(element.children));

  view.creations.push({
    kind: 'close',
    instruction: `${single}End`,
    args: [],
    location: isContainer ? undefined : builder.locate(element.closeSpan ?? element.openSpan),
    slots: NO_SLOTS,
    opening,
    last: null,
  });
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
  addStaticAttributes(builder, table, 'ng-content', attributes);
  if (node.i18n?.kind === 'paired') inPlaceholder(builder, node.i18n, slot, () => {});
  view.firstNode ??= slot;

  const args = [slot];
  const call = {instruction: 'projection', args, location: builder.locate(node)};
  const hasFallback = node.children.some((child) => child.kind !== 'text' || child.text.trim());
  const fallback = hasFallback ? builder.child('ProjectionFallback', slot) : null;
  view.needs.projections.push({node, table, fallback: fallback && fallback.view, args});
  if (fallback) {
    fallback.add(node.children);
    view.creations.push({kind: 'embed', ...call, slots: [slot, lateNumber()], view: fallback.view});
  } else view.creations.push({kind: 'plain', ...call, slots: [slot]});
  builder.build.serial++;
}
