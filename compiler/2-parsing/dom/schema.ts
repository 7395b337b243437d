/** Which elements, properties and events exist. Tag names may be `:svg:circle` or `:math:mi`. */
import {namespaceOf, withoutNamespace} from './names.ts';
import * as tables from './tables.ts';
import {DEFAULT_RELEASE, type Release} from '../../1-foundations/releases/release.ts';

/** What a component's or an NgModule's `schemas` allow beyond the DOM. */
export interface Allowances {
  /** `CUSTOM_ELEMENTS_SCHEMA` */
  readonly customElements: boolean;
  /** `NO_ERRORS_SCHEMA` */
  readonly anything: boolean;
}

interface Schema {
  readonly common: ReadonlySet<string>;
  /** By lower-case tag name. */
  readonly own: ReadonlyMap<string, readonly string[]>;
  readonly events: ReadonlySet<string>;
}

const NOTHING_MORE: Allowances = {customElements: false, anything: false};
const ANGULAR_ELEMENTS = new Set(['ng-container', 'ng-content', 'ng-template']);

const words = (text: string): string[] => text.trim().split(/\s+/);

let built: Schema | undefined;

function schema(): Schema {
  if (built) return built;
  const own = new Map<string, readonly string[]>();
  for (const [prefix, tags] of Object.entries(tables.PLAIN_ELEMENTS)) {
    for (const tag of words(tags)) own.set(prefix + tag, []);
  }
  for (const [tags, properties] of Object.entries(tables.OWN_PROPERTIES)) {
    for (const tag of words(tags)) own.set(tag, words(properties));
  }
  const common = new Set([...words(tables.CORE_PROPERTIES), ...words(tables.GLOBAL_PROPERTIES)]);
  return (built = {common, own, events: new Set(words(tables.EVENTS))});
}

const LATER_NAMES = new Map(
  tables.ADDITIONS.flatMap(([capability, names]) => words(names).map((name) => [name, capability])),
);

function isKnownTo({has}: Release, name: string): boolean {
  const capability = LATER_NAMES.get(name);
  return capability === undefined || has[capability];
}

function keyOf(tagName: string): string {
  const name = tagName.toLowerCase();
  const namespace = namespaceOf(name);
  return namespace === 'svg' || namespace === 'math' ? name : withoutNamespace(name);
}

/** Whether the DOM has this element. Such an element cannot be self-closing unless void or foreign. */
export function isDomElement(tagName: string, release: Release): boolean {
  const key = keyOf(tagName);
  return schema().own.has(key) && isKnownTo(release, `<${key}>`);
}

export function hasElement(
  tagName: string,
  allowed: Allowances = NOTHING_MORE,
  release = DEFAULT_RELEASE,
): boolean {
  const key = keyOf(tagName);
  if (allowed.anything || isDomElement(tagName, release)) return true;
  return (
    ANGULAR_ELEMENTS.has(withoutNamespace(key)) || (allowed.customElements && key.includes('-'))
  );
}

/** `property` is a DOM name: pass a binding's name through `propertyNameOf` first. */
export function hasProperty(
  tagName: string,
  property: string,
  allowed: Allowances = NOTHING_MORE,
  release = DEFAULT_RELEASE,
): boolean {
  if (allowed.anything) return true;
  const key = keyOf(tagName);
  if (ANGULAR_ELEMENTS.has(withoutNamespace(key))) return false;
  if (allowed.customElements && key.includes('-')) return true;
  const {common, own} = schema();
  const isOwn = isKnownTo(release, `<${key}>`) && (own.get(key)?.includes(property) ?? false);
  return (isOwn || common.has(property)) && isKnownTo(release, property);
}

const PROPERTY_ALIASES = new Map(Object.entries(tables.PROPERTY_ALIASES));

/** The DOM property that `[name]` sets: `htmlFor` for `for`, `ariaLabel` for `aria-label`. */
export function propertyNameOf(name: string, release = DEFAULT_RELEASE): string {
  return (isKnownTo(release, name) && PROPERTY_ALIASES.get(name)) || name;
}

/** Whether any element fires this event, whatever its case. */
export function isDomEvent(name: string): boolean {
  return schema().events.has(name.toLowerCase());
}

/** In lower case, with `:svg:` and `:math:` prefixes. */
export function elementNames(): Iterable<string> {
  return schema().own.keys();
}

export function propertyNames(tagName: string): string[] {
  const key = keyOf(tagName);
  const {common, own} = schema();
  return [...(own.get(key) ?? []), ...common];
}
