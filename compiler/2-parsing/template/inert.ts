/** The content of an element marked `ngNonBindable`, where Angular's syntax is plain text. */
import {SELECTORLESS} from '../../1-foundations/diagnostics/catalogue/selectorless.ts';
import type {Span} from '../../1-foundations/text/source.ts';
import type {MarkupBlock, MarkupElement} from '../html/ast.ts';
import {keepsWhitespace, renderedText} from '../html/whitespace.ts';
import type {Element, TemplateNode} from './ast.ts';
import {staticAttribute} from './attributes.ts';
import type {TemplateContext} from './context.ts';
import {readMarkers, resourceKindOf} from './markers.ts';
import {namesClasses} from './selectorless.ts';

export function inertChildren(
  parent: MarkupElement | MarkupBlock,
  context: TemplateContext,
  nodes: TemplateNode[] = [],
): TemplateNode[] {
  const addText = ({start, end}: Span, text: string): void => {
    nodes.push({kind: 'text', start, end, text});
  };
  const {release} = context.reporter;
  const isVerbatim = !context.collapses && !release.has.keptSpacesInInertText;
  for (const node of context.visibleChildren(parent)) {
    switch (node.kind) {
      case 'text':
        addText(node, isVerbatim ? node.value : renderedText(node.value, context.collapses));
        break;
      case 'element':
        if (namesClasses(node))
          context.reporter.error(SELECTORLESS.misplaced, node.openSpan, {
            place: 'under ngNonBindable',
          });
        else if (!resourceKindOf(node, release)) nodes.push(inertElement(node, context));
        break;
      case 'block':
        addText(node.openSpan, context.reporter.written(node.openSpan));
        inertChildren(node, context, nodes);
        if (node.closeSpan) addText(node.closeSpan, context.reporter.written(node.closeSpan));
        break;
      case 'let':
        addText(node, `@let ${node.name} = ${node.value.text};`);
        break;
      // ngc renders nothing of an ICU message here.
      case 'icu':
      case 'comment':
        break;
    }
  }
  return nodes;
}

function inertElement(element: MarkupElement, context: TemplateContext): Element {
  const {start, end, name, openSpan, closeSpan} = element;
  const {collapses} = context;
  const markers = readMarkers(element, context);
  const attributes = markers.attributes.map((each) => staticAttribute(each, markers.translations));
  context.collapses &&= !keepsWhitespace(element);
  const children = inertChildren(element, context);
  context.collapses = collapses;
  return {
    kind: 'element',
    start,
    end,
    openSpan,
    closeSpan,
    children,
    i18n: null,
    name,
    attributes,
    bindings: [],
    listeners: [],
    references: [],
  };
}
