/** The array from which the runtime sets a node's static attributes and matches its directives. */
import * as js from '../../../1-foundations/javascript/build.ts';
import {namespaceOf, withoutNamespace} from '../../../2-parsing/dom/names.ts';
import type {SecurityContext} from '../../../2-parsing/dom/security.ts';
import {encodeSelector} from '../../../2-parsing/selector/runtime.ts';
import type {RuntimeMessage} from '../i18n/translation.ts';
import {splitDeclarations} from './inline-style.ts';
import {sanitizedTranslation} from './sanitizers.ts';

/** The runtime's `AttributeMarker`. */
const MARKERS = {
  namespace: 0,
  classes: 1,
  styles: 2,
  bindings: 3,
  template: 4,
  projectAs: 5,
  i18n: 6,
} as const;

/** An attribute's value that is known once its message has been declared. */
export interface TranslatedValue {
  readonly kind: 'translated';
  readonly translation: RuntimeMessage;
  readonly context: SecurityContext;
  readonly tagName: string;
  readonly attribute: string;
}

export type Entry = string | number | js.Expression | TranslatedValue;

/** Why a name is listed. A name is listed once for each reason. */
export type Listing = 'binding' | 'twoWay' | 'template' | 'i18n';

/** Most tables are small, and most of their sections stay null. */
export class AttributeTable {
  #attributes: Entry[] | null = null;
  #projectAs: string | null = null;
  #classes: string[] | null = null;
  #styles: string[] | null = null;
  #bindings: string[] | null = null;
  #template: string[] | null = null;
  #i18n: string[] | null = null;
  #listed: Set<string> | null = null;

  get isEmpty(): boolean {
    const names = this.#classes ?? this.#styles ?? this.#bindings ?? this.#template ?? this.#i18n;
    return names === null && this.#attributes === null;
  }

  set(name: string, value: string | js.Expression | TranslatedValue): void {
    const namespace = namespaceOf(name);
    if (namespace) {
      (this.#attributes ??= []).push(MARKERS.namespace, namespace, withoutNamespace(name), value);
    } else if (this.#attributes) this.#attributes.push(name, value);
    else this.#attributes = [name, value];
    if (name === 'ngProjectAs' && typeof value === 'string') this.#projectAs = value;
  }

  /** Takes a `class` or `style` attribute apart. False for any other attribute. */
  setStyling(name: string, value: string): boolean {
    const local = withoutNamespace(name);
    if (local === 'class') this.#classes = joined(this.#classes, value.trim().split(/\s+/));
    else if (local === 'style') this.#styles = joined(this.#styles, splitDeclarations(value));
    else return false;
    return true;
  }

  list(listing: Listing, name: string): void {
    if (listing === 'template') this.#template = this.#with(this.#template, listing, name);
    else if (listing === 'i18n') this.#i18n = this.#with(this.#i18n, listing, name);
    else this.#bindings = this.#with(this.#bindings, listing, name);
  }

  #with(names: string[] | null, listing: Listing, name: string): string[] {
    const listed = (this.#listed ??= new Set());
    const key = listing === 'binding' ? name : `${listing} ${name}`;
    if (names && listed.has(key)) return names;
    listed.add(key);
    if (!names) return [name];
    names.push(name);
    return names;
  }

  entries(): Entry[] {
    const entries = this.#attributes?.slice() ?? [];
    if (this.#projectAs !== null) {
      const [selector] = encodeSelector(this.#projectAs);
      const encoded = selector ? js.array(selector.map(js.literal)) : js.literal(undefined);
      entries.push(MARKERS.projectAs, encoded);
    }
    addSection(entries, MARKERS.classes, this.#classes);
    addSection(entries, MARKERS.styles, this.#styles);
    addSection(entries, MARKERS.bindings, this.#bindings);
    addSection(entries, MARKERS.template, this.#template);
    addSection(entries, MARKERS.i18n, this.#i18n);
    return entries;
  }
}

function joined(earlier: string[] | null, later: string[]): string[] | null {
  if (later.length === 0) return earlier;
  return earlier ? earlier.concat(later) : later;
}

function addSection(entries: Entry[], marker: number, texts: readonly string[] | null): void {
  if (!texts) return;
  entries.push(marker);
  for (let i = 0; i < texts.length; i++) entries.push(texts[i]);
}

export const arrayOf = (entries: readonly Entry[]): js.Expression => js.array(entries.map(valueOf));

function valueOf(entry: Entry): js.Expression {
  if (typeof entry !== 'object') return js.literal(entry);
  if (entry.kind !== 'translated') return entry;
  const {translation, context, tagName, attribute} = entry;
  return sanitizedTranslation(translation.reference, context, tagName, attribute);
}
