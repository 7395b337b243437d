/** `<ng-template>`, and the template that `*dir` wraps around a node. */
import * as js from '../../../1-foundations/javascript/build.ts';
import {namespaceOf, withoutNamespace} from '../../../2-parsing/dom/names.ts';
import type {EmbeddedTemplate} from '../../../2-parsing/template/ast.ts';
import type {Span} from '../../../1-foundations/text/source.ts';
import {STAGES} from '../i18n/translation.ts';
import {instruction, orNull, trimmed} from '../instructions.ts';
import {lateNumber, type Slot, type View} from '../ir.ts';
import {AttributeTable} from './attribute-table.ts';
import {
  addStaticAttributes,
  isAnimationAttribute,
  isNonBindable,
  tableIndex,
} from './attributes.ts';
import {type Bound, classify, listedName} from './bindings.ts';
import type {ViewBuilder} from './builder.ts';
import {addEmbedded, attributeTranslation, inMessage} from './messages.ts';
import {addBehaviour, addReferences, listBinding, listListeners, listMarkers} from './tag.ts';

/** Adds the call that declares `view`. `rest` follows the view's sizes. */
export function embed(
  builder: ViewBuilder,
  call: string,
  view: View,
  span: Span,
  rest: readonly js.Expression[] = [],
  slots: readonly Slot[] = [view.slot],
): void {
  builder.view.firstNode ??= view.slot;
  builder.view.creations.push({
    kind: 'embed',
    instruction: call,
    args: trimmed([view.slot, view.fn, view.decls, view.vars, ...rest]),
    location: builder.locate(span),
    slots,
    view,
  });
}

export function addTemplate(builder: ViewBuilder, node: EmbeddedTemplate): void {
  const {name, i18n} = node;
  const isWrapper = node.microsyntax !== null;
  const slot = lateNumber();
  const slots = [slot];
  const inner = builder.child(labelOf(name), slot);
  builder.build.serial.skip();
  for (const variable of node.variables) {
    inner.view.scope.declare(variable.name, {kind: 'context', key: variable.value || '$implicit'});
  }

  const table = new AttributeTable();
  listMarkers(table, node);
  const bindings = isWrapper
    ? wrapperBindings(builder, node, table)
    : ownBindings(builder, node, table);
  const rest = [orNull(name && withoutNamespace(name)), tableIndex(builder, table)];
  const references = addReferences(builder, node.references, slots);
  if (references !== js.NULL) rest.push(references, instruction('templateRefExtractor'));
  embed(builder, builder.templateInstruction, inner.view, node.openSpan, rest, slots);
  addBehaviour(builder, {
    slot,
    tagName: (!isWrapper && name) || 'ng-template',
    isElement: false,
    attributes: node.microsyntax?.filter((entry) => entry.kind === 'attribute') ?? node.attributes,
    wrappedAttributes: isWrapper ? node.attributes : undefined,
    bindings,
    listeners: isWrapper ? [] : node.listeners,
  });

  if (i18n?.kind === 'message' && !isWrapper) {
    inMessage(inner, i18n, node, () => inner.add(node.children));
    builder.build.serial.skip();
  } else addEmbedded(builder, inner, node, isWrapper);
}

function labelOf(name: string | null): string {
  if (name === null) return '';
  const namespace = namespaceOf(name);
  return namespace === 'svg' || namespace === 'math' ? name : withoutNamespace(name);
}

/** There is no element, so even `[class.a]` and `[attr.a]` can only mean an input `a`. */
function ownBindings(builder: ViewBuilder, node: EmbeddedTemplate, table: AttributeTable): Bound[] {
  listListeners(table, node.listeners, false);
  addStaticAttributes(builder, table, 'ng-template', node.attributes);
  return node.bindings.map((binding) => {
    const {type} = binding;
    const isInput = type === 'class' || type === 'style' || type === 'attribute';
    const {domOnly} = builder.build.component;
    const bound = classify(
      binding,
      listedName(binding, builder.build.release),
      isInput ? 'property' : type,
      domOnly,
      builder.build.release,
    );
    listBinding(table, bound, 'binding');
    return bound;
  });
}

/** Only the microsyntax is bound. The wrapped node's names are listed for content projection. */
function wrapperBindings(
  builder: ViewBuilder,
  node: EmbeddedTemplate,
  table: AttributeTable,
): Bound[] {
  const {component, release} = builder.build;
  const bindings: Bound[] = [];
  for (const entry of node.microsyntax ?? []) {
    if (entry.kind === 'attribute') {
      if (!isNonBindable(entry) && !isAnimationAttribute(entry)) table.list('template', entry.name);
    } else if (isListed(entry.type)) {
      const bound = classify(
        entry,
        listedName(entry, release),
        entry.type,
        component.domOnly,
        release,
      );
      listBinding(table, bound, 'template');
      bindings.push(bound);
    }
  }
  addStaticAttributes(builder, table, 'ng-template', node.attributes, true);
  for (const binding of node.bindings) {
    if (!isListed(binding.type)) continue;
    table.list(
      binding.type === 'twoWay' ? 'twoWay' : 'binding',
      listedName(binding, builder.build.release),
    );
    if (binding.i18n) attributeTranslation(builder, binding.i18n, STAGES.staticAttribute);
  }
  listListeners(table, node.listeners, false);
  return bindings;
}

/** Whether a node's binding of this type also counts for the view that holds the node. */
export function isListed(type: Bound['node']['type']): boolean {
  return type !== 'attribute' && type !== 'animation' && type !== 'legacyAnimation';
}
