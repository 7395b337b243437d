/** The attributes and elements that speak to the compiler and are not rendered. */
import {withoutNamespace} from '../dom/names.ts';
import type {MarkupAttribute, MarkupElement} from '../html/ast.ts';
import {asksToKeepWhitespace} from '../html/whitespace.ts';
import type {Message} from '../i18n/ast.ts';
import {isMark, labelsOf} from '../i18n/marks.ts';
import type {Context} from './context.ts';

export interface Markers {
  /** The attributes that remain. */
  readonly attributes: readonly MarkupAttribute[];
  /** The value of `i18n`. */
  readonly label: string | undefined;
  /** The messages of the attributes that are marked for translation, by name. */
  readonly translations: ReadonlyMap<string, Message> | null;
}

export function readMarkers(element: MarkupElement, {collapses, messages}: Context): Markers {
  const isMarker = (each: MarkupAttribute): boolean =>
    isMark(each) || (collapses && asksToKeepWhitespace(each));
  if (!element.attributes.some(isMarker)) {
    return {attributes: element.attributes, label: undefined, translations: null};
  }
  const attributes = element.attributes.filter((each) => !isMarker(each));
  const labels = labelsOf(element.attributes);
  const translations = new Map<string, Message>();
  for (const {name, data} of attributes) {
    const label = labels.get(name);
    if (label !== undefined && data?.value)
      translations.set(name, messages.ofAttribute(data, label));
  }
  return {attributes, label: labels.get(null), translations};
}

/** Scripts are dropped, and styles join those of the component. */
export function resourceKindOf(element: MarkupElement): 'script' | 'style' | 'link' | null {
  const name = element.name.toLowerCase();
  if (name === 'style') return name;
  if (name === 'link') return attributeValue(element, 'rel') === 'stylesheet' ? name : null;
  return withoutNamespace(name) === 'script' ? 'script' : null;
}

/** Of the last attribute called `name` in any case; '' if there is none. */
export function attributeValue({attributes}: MarkupElement, name: string): string {
  return attributes.findLast((each) => each.name.toLowerCase() === name)?.data?.value ?? '';
}
