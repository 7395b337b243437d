/** The array from which the runtime sets a node's static attributes and matches its directives. */
import * as js from '../../javascript/build.ts';
import {namespaceOf, withoutNamespace} from '../../syntax/dom/names.ts';
import type {SecurityContext} from '../../syntax/dom/security.ts';
import {encodeSelector} from '../../syntax/selector/runtime.ts';
import type {Translation} from '../i18n/translation.ts';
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
  readonly translation: Translation;
  readonly context: SecurityContext;
  readonly tagName: string;
  readonly attribute: string;
}

/** Why a name is listed. A name is listed once for each reason. */
export type Listing = 'binding' | 'twoWay' | 'template' | 'i18n';

export class AttributeTable {
  readonly #attributes: (js.Expression | TranslatedValue)[] = [];
  readonly #listed: [Listing, string][] = [];
  #classes: readonly string[] = [];
  #styles: readonly string[] = [];
  #projectAs: string | null = null;

  get isEmpty(): boolean {
    const names = this.#listed.length + this.#classes.length + this.#styles.length;
    return names + this.#attributes.length === 0;
  }

  set(name: string, value: js.Expression | TranslatedValue): void {
    const namespace = namespaceOf(name);
    if (namespace) this.#attributes.push(js.literal(MARKERS.namespace), js.literal(namespace));
    this.#attributes.push(js.literal(withoutNamespace(name)), value);
    if (name === 'ngProjectAs' && value.kind === 'literal') this.#projectAs = String(value.value);
  }

  /** Takes a `class` or `style` attribute apart. False for any other attribute. */
  setStyling(name: string, value: string): boolean {
    const local = withoutNamespace(name);
    if (local === 'class') this.#classes = [...this.#classes, ...value.trim().split(/\s+/)];
    else if (local === 'style') this.#styles = [...this.#styles, ...splitDeclarations(value)];
    else return false;
    return true;
  }

  list(listing: Listing, name: string): void {
    this.#listed.push([listing, name]);
  }

  toExpression(): js.Expression {
    const entries = this.#attributes.map(valueOf);
    if (this.#projectAs !== null) {
      const [selector] = encodeSelector(this.#projectAs);
      const encoded = selector ? js.array(selector.map(js.literal)) : js.literal(undefined);
      entries.push(js.literal(MARKERS.projectAs), encoded);
    }
    const section = (marker: number, texts: readonly string[]): void => {
      if (texts.length > 0) entries.push(js.literal(marker));
      for (const text of texts) entries.push(js.literal(text));
    };
    section(MARKERS.classes, this.#classes);
    section(MARKERS.styles, this.#styles);
    if (this.#listed.length > 0) {
      const {binding, template, i18n} = this.#names();
      section(MARKERS.bindings, binding);
      section(MARKERS.template, template);
      section(MARKERS.i18n, i18n);
    }
    return js.array(entries);
  }

  #names(): Record<Listing, string[]> {
    const bound: string[] = [];
    const names: Record<Listing, string[]> = {
      binding: bound,
      twoWay: bound,
      template: [],
      i18n: [],
    };
    const seen = new Set<string>();
    for (const [listing, name] of this.#listed) {
      if (seen.size < seen.add(`${listing} ${name}`).size) names[listing].push(name);
    }
    return names;
  }
}

function valueOf(entry: js.Expression | TranslatedValue): js.Expression {
  if (entry.kind !== 'translated') return entry;
  const {translation, context, tagName, attribute} = entry;
  return sanitizedTranslation(translation.reference, context, tagName, attribute);
}
