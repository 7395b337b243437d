/** Which bindings can run or load code, and so need a sanitizer or are refused. */
import {parseSelector, type Selector} from '../selector/parse.ts';
import {namespaceOf, withoutNamespace} from './names.ts';
import {elementNames, hasElement, propertyNameOf} from './schema.ts';

/** In the order of the runtime's `SecurityContext`. `noBinding` is checked at run time. */
const CONTEXTS = ['none', 'html', 'style', 'script', 'url', 'resourceUrl', 'noBinding'] as const;

export type SecurityContext = (typeof CONTEXTS)[number];

type Sinks = Readonly<Record<string, SecurityContext>>;

const FRAME_POLICY: Sinks = {iframe: 'noBinding', unknown: 'noBinding'};
const ANIMATED_VALUE: Sinks = {'svg|animate': 'noBinding', unknown: 'noBinding'};
const LINK: Sinks = {a: 'url', 'math|*': 'url'};

/** By lower-case attribute, then by element: `*` is any, and `svg|a` is `a` in that namespace. */
const SINKS: ReadonlyMap<string, Sinks> = new Map(
  Object.entries<Sinks>({
    action: {form: 'url'},
    allow: FRAME_POLICY,
    allowfullscreen: FRAME_POLICY,
    attributename: {
      ...ANIMATED_VALUE,
      'svg|animatemotion': 'noBinding',
      'svg|animatetransform': 'noBinding',
      'svg|set': 'noBinding',
    },
    codebase: {object: 'resourceUrl'},
    credentialless: FRAME_POLICY,
    csp: FRAME_POLICY,
    data: {object: 'resourceUrl'},
    fetchpriority: FRAME_POLICY,
    formaction: {'*': 'url'},
    from: ANIMATED_VALUE,
    href: {...LINK, area: 'url', base: 'resourceUrl', link: 'resourceUrl'},
    innerhtml: {'*': 'html'},
    outerhtml: {'*': 'html'},
    referrerpolicy: FRAME_POLICY,
    sandbox: FRAME_POLICY,
    src: {embed: 'resourceUrl', frame: 'resourceUrl', iframe: 'resourceUrl'},
    srcdoc: {iframe: 'html'},
    style: {'*': 'style'},
    to: {...ANIMATED_VALUE, 'svg|set': 'noBinding'},
    values: ANIMATED_VALUE,
    'xlink:href': LINK,
  }),
);

function sinksOf(name: string): Sinks | undefined {
  return SINKS.get((name[0] === ':' ? name.replace(/^:+/, '') : name).toLowerCase());
}

function contextIn(sinks: Sinks, tagName: string): SecurityContext {
  const namespace = namespaceOf(tagName);
  const tag = withoutNamespace(tagName).toLowerCase();
  // Without a namespace, `<animate>` may still end up inside an `<svg>` at run time.
  const keys = namespace
    ? [`${namespace}|${tag}`, `${namespace}|*`, tag, '*']
    : [tag, '*', `svg|${tag}`];
  const key = keys.find((candidate) => Object.hasOwn(sinks, candidate));
  return key === undefined ? 'none' : sinks[key];
}

/** The context of a property or attribute (`href`, `:xlink:href`) on exactly this element. */
export function securityContextOf(tagName: string, name: string): SecurityContext {
  const sinks = sinksOf(name);
  return sinks ? contextIn(sinks, tagName) : 'none';
}

/**
 * The contexts that a binding in a template can have, each once, in the runtime's order.
 * `selector` is the element's tag name or a directive's selector; null stands for any element.
 */
export function possibleSecurityContexts(selector: string | null, name: string): SecurityContext[] {
  const sinks = sinksOf(name);
  if (!sinks) return ['none'];
  const namespace = selector === null ? null : namespaceOf(selector);
  const tags =
    selector === null ? elementNames() : parseSelector(withoutNamespace(selector)).flatMap(tagsOf);
  const found = new Set<SecurityContext>();
  for (const tag of tags) {
    found.add(contextIn(sinks, namespace && !namespaceOf(tag) ? `:${namespace}:${tag}` : tag));
  }
  return found.size > 0 ? CONTEXTS.filter((context) => found.has(context)) : ['none'];
}

function tagsOf({element, negations}: Selector): string[] {
  const excluded = negations
    .filter(({classes, attributes}) => classes.length === 0 && attributes.length === 0)
    .map((negation) => negation.element?.toLowerCase());
  const tags =
    element === null
      ? [...elementNames()]
      : [
          [element, `:svg:${element}`, `:math:${element}`].find((tag) => hasElement(tag)) ??
            element,
        ];
  return tags.filter((tag) => !excluded.includes(withoutNamespace(tag).toLowerCase()));
}

/**
 * The contexts of a host binding. A directive can be inherited from or used as a host directive,
 * so its own selector does not bound the elements it runs on. Empty when nothing is at risk.
 */
export function hostSecurityContexts(name: string): SecurityContext[] {
  return sinksOf(name) ? possibleSecurityContexts(null, propertyNameOf(name)) : [];
}

/** Whether the browser's Trusted Types guard this attribute, which therefore cannot be translated. */
export function isTrustedTypesSink(tagName: string, name: string): boolean {
  const tag = tagName.toLowerCase();
  const context = sinksOf(name) && tag[0] !== ':' ? securityContextOf(tag, name) : 'none';
  if (context === 'resourceUrl') return tag === 'embed' || tag === 'iframe' || tag === 'object';
  return context === 'html' || /^(inner|outer)html$/i.test(name);
}

/** Whether binding this property or attribute would install an event handler from a string. */
export function isEventHandlerName(name: string): boolean {
  const start = name.lastIndexOf(':') + 1;
  return name.slice(start, start + 2).toLowerCase() === 'on';
}
