/** Which bindings can run or load code, and so need a sanitizer or are refused. */
import type {Release} from '../../1-foundations/releases/release.ts';
import {parseSelector, type Selector} from '../selector/parse.ts';
import {namespaceOf, withoutNamespace} from './names.ts';
import {elementNames, hasElement, propertyNameOf} from './schema.ts';
import {CONTEXTS, SINKS, type SecurityContext, type SinkGroup} from './sinks.ts';

export type {SecurityContext};

/** The sinks of one name, by element. */
type Sinks = ReadonlyMap<string, SecurityContext>;

const GROUPS_BY_NAME = new Map<string, SinkGroup[]>();
for (const group of SINKS) {
  for (const name of group.names.split(' ')) {
    GROUPS_BY_NAME.set(name, [...(GROUPS_BY_NAME.get(name) ?? []), group]);
  }
}

function sinksOf(name: string, {has}: Release): Sinks | undefined {
  const groups = GROUPS_BY_NAME.get(
    (name[0] === ':' ? name.replace(/^:+/, '') : name).toLowerCase(),
  );
  if (!groups) return undefined;
  const sinks = new Map<string, SecurityContext>();
  for (const {context, elements, since, until} of groups) {
    if ((since && !has[since]) || (until && has[until])) continue;
    for (const element of elements.split(/\s+/)) {
      sinks.set(has.namespacedSinks ? element : element.slice(element.indexOf('|') + 1), context);
    }
  }
  return sinks;
}

/** The keys under which an element's sinks may stand, the most exact first. */
function keysOf(tagName: string, {has}: Release): string[] {
  const namespace = namespaceOf(tagName);
  const tag = withoutNamespace(tagName).toLowerCase();
  // Without a namespace, `<animate>` may still end up inside an `<svg>` at run time.
  if (!namespace) return has.svgSinksEverywhere ? [tag, '*', `svg|${tag}`] : [tag, '*'];
  const isForeign = namespace === 'svg' || namespace === 'math';
  const isHtmlToo = isForeign ? has.htmlSinksEverywhere : has.svgLinksSanitized;
  return [`${namespace}|${tag}`, `${namespace}|*`, ...(isHtmlToo ? [tag] : []), '*'];
}

function contextIn(sinks: Sinks, tagName: string, release: Release): SecurityContext {
  for (const key of keysOf(tagName, release)) {
    const context = sinks.get(key);
    if (context) return context;
  }
  return 'none';
}

/** The context of a static attribute (`href`, `:xlink:href`) on exactly this element. */
export function securityContextOf(
  tagName: string,
  name: string,
  release: Release,
): SecurityContext {
  const sinks = name[0] === ':' && !release.has.strictColons ? undefined : sinksOf(name, release);
  return sinks ? contextIn(sinks, tagName, release) : 'none';
}

/**
 * The contexts that a binding in a template can have, each once, in the runtime's order.
 * `selector` is the element's tag name or a directive's selector; null stands for any element.
 */
export function possibleSecurityContexts(
  selector: string | null,
  name: string,
  release: Release,
): SecurityContext[] {
  const sinks = sinksOf(name, release);
  if (!sinks) return ['none'];
  const namespace = selector && release.has.namespacedSinks ? namespaceOf(selector) : null;
  const tags = selector
    ? parseSelector(withoutNamespace(selector)).flatMap((each) => tagsOf(each, release))
    : elementNames();
  const found = new Set<SecurityContext>();
  for (const tag of tags) {
    const qualified = namespace && !namespaceOf(tag) ? `:${namespace}:${tag}` : tag;
    found.add(contextIn(sinks, qualified, release));
  }
  return found.size > 0 ? CONTEXTS.filter((context) => found.has(context)) : ['none'];
}

function tagsOf({element, negations}: Selector, {has}: Release): string[] {
  const excluded = negations
    .filter(({classes, attributes}) => classes.length === 0 && attributes.length === 0)
    .map((negation) => negation.element?.toLowerCase());
  const inItsNamespace = (tag: string): string =>
    [tag, `:svg:${tag}`, `:math:${tag}`].find((each) => hasElement(each)) ?? tag;
  const tags =
    element === null
      ? [...elementNames()]
      : [has.namespacedSinks ? inItsNamespace(element) : element];
  return tags.filter((tag) => !excluded.includes(withoutNamespace(tag).toLowerCase()));
}

/**
 * The contexts of a host binding; empty when nothing is at risk. A directive can be inherited from
 * or used as a host directive, so later releases do not let its selector bound its elements.
 */
export function hostSecurityContexts(
  selector: string | null,
  name: string,
  release: Release,
): SecurityContext[] {
  const sinks = sinksOf(name, release);
  if (!sinks) return [];
  const {has} = release;
  if (has.hostsSanitizedForAnyElement) {
    return possibleSecurityContexts(null, propertyNameOf(name), release);
  }
  if (!has.validatedAttributes && sinks.get('iframe') === 'noBinding') return ['noBinding'];
  return possibleSecurityContexts(selector, name, release).filter((context) => context !== 'none');
}

/** Whether the browser's Trusted Types guard this attribute, which therefore cannot be translated. */
export function isTrustedTypesSink(tagName: string, name: string, release: Release): boolean {
  const tag = tagName.toLowerCase();
  const context = tag[0] === ':' ? 'none' : securityContextOf(tag, name, release);
  if (context !== 'resourceUrl') return context === 'html' || /^(inner|outer)html$/i.test(name);
  if (tag === 'iframe') return release.has.translatedFrameSourceRefused;
  return tag === 'embed' || tag === 'object';
}
