import {SYNTAX} from '../../1-foundations/diagnostics/catalogue/syntax.ts';
import {withoutNamespace} from '../dom/names.ts';
import type {MarkupElement} from '../html/ast.ts';
import {collapse, keepsWhitespace} from '../html/whitespace.ts';
import {finished} from '../lists.ts';
import type {Element, EmbeddedTemplate, Projection} from './ast.ts';
import {staticAttribute, TagAttributes, type Structural} from './attributes.ts';
import type {TemplateContext} from './context.ts';
import {inertChildren} from './inert.ts';
import {attributeValue, readMarkers, resourceKindOf, type Markers} from './markers.ts';
import {applyClasses, checkHost, namesClasses} from './selectorless.ts';

type Built = Element | EmbeddedTemplate | Projection;

/** Null for a script or a style sheet, which leave the template. */
export function buildElement(element: MarkupElement, context: TemplateContext): Built | null {
  const {reporter, messages, collapses} = context;
  const markers = readMarkers(element, context);
  context.collapses &&= !keepsWhitespace(element);
  const {label} = markers;
  const message =
    label === undefined ? null : messages.ofElement(element, label, context.collapses);
  if (message) {
    if (context.inMessage) reporter.error(SYNTAX.nestedMessage, element, {});
    context.inMessage = true;
  }
  const i18n = label === undefined ? messages.placeholderOf(element) : message;
  if (namesClasses(element)) checkHost(element, reporter);
  const built = takeResource(element, context) ? null : buildTag(element, markers, i18n, context);
  if (message) context.inMessage = false;
  context.collapses = collapses;
  return built;
}

function takeResource(element: MarkupElement, context: TemplateContext): boolean {
  const kind = resourceKindOf(element, context.reporter.release);
  if (kind === 'link') {
    const url = attributeValue(element, 'href');
    // Absolute paths and URLs are left to the browser.
    if (!/^(?!\/|(?!package:|asset:)[^:/?#]+:)./s.test(url)) return false;
    context.styleUrls.push(url);
  } else if (kind === 'style') {
    const [text] = context.visibleChildren(element);
    if (text?.kind === 'text')
      context.styles.push(context.collapses ? collapse(text.value) : text.value);
  }
  return kind !== null;
}

function buildTag(
  element: MarkupElement,
  markers: Markers,
  i18n: Built['i18n'],
  context: TemplateContext,
): Built {
  const {reporter} = context;
  const {start, end, name, openSpan, closeSpan} = element;
  const tag = new TagAttributes(reporter, markers.translations);
  for (let index = 0; index < markers.attributes.length; index++)
    tag.add(markers.attributes[index]);
  const namedClasses = namesClasses(element) ? applyClasses(element, tag, context) : null;
  const {variables, structural} = tag;
  const attributes = finished(tag.attributes);
  const bindings = finished(tag.bindings);
  const listeners = finished(tag.listeners);
  const references = finished(tag.references);
  const localName = withoutNamespace(name);
  if (variables.length > 0 && localName !== 'ng-template') {
    for (const variable of variables) reporter.error(SYNTAX.misplacedVariable, variable, {});
  }
  if (name === 'ng-container' && reporter.release.has.containerAttributesRefused) {
    for (const binding of bindings) {
      if (binding.type === 'attribute') reporter.error(SYNTAX.attributeOnContainer, binding, {});
    }
  }

  const isInert = attributes.some((each) => each.name === 'ngNonBindable');
  const children = isInert ? inertChildren(element, context) : context.children(element);
  let node: Built;
  if (localName.toLowerCase() === 'ng-content') {
    const selector = attributeValue(element, 'select') || '*';
    const attributes = markers.attributes.map((each) =>
      staticAttribute(each, markers.translations),
    );
    context.ngContentSelectors.push(selector);
    node = {
      kind: 'projection',
      start,
      end,
      openSpan,
      closeSpan,
      children,
      i18n,
      selector,
      attributes,
    };
  } else if (localName === 'ng-template') {
    node = {
      kind: 'template',
      start,
      end,
      openSpan,
      closeSpan,
      children,
      i18n,
      name,
      attributes,
      bindings,
      listeners,
      references,
      microsyntax: null,
      hidesAttributes: name !== localName && !reporter.release.has.namespacedTemplatesMatched,
      variables,
    };
  } else {
    node = {
      kind: 'element',
      start,
      end,
      openSpan,
      closeSpan,
      children,
      i18n,
      name,
      attributes,
      bindings,
      listeners,
      references,
    };
  }
  if (namedClasses && node.kind !== 'projection') node = {...node, namedClasses};
  return structural ? wrap(node, structural) : node;
}

/** The template that `*directive` stands for. */
function wrap(node: Built, {inputs, variables}: Structural): EmbeddedTemplate {
  const {kind, start, end, openSpan, closeSpan, i18n} = node;
  const isElement = kind === 'element';
  return {
    kind: 'template',
    start,
    end,
    openSpan,
    closeSpan,
    children: [node],
    i18n: kind === 'template' && i18n?.kind === 'message' ? null : i18n,
    name: isElement ? node.name : kind === 'projection' ? 'ng-content' : null,
    attributes: isElement ? node.attributes.filter(({name}) => !name.startsWith('animate.')) : [],
    bindings: isElement ? node.bindings.filter(({type}) => type !== 'animation') : [],
    listeners: isElement ? node.listeners : [],
    references: [],
    microsyntax: inputs,
    variables,
  };
}
