/** The attributes and elements that speak to the compiler and are not rendered. */
import {withoutNamespace} from '../dom/names.ts';
import type {MarkupAttribute, MarkupElement} from '../html/ast.ts';
import {asksToKeepWhitespace} from '../html/whitespace.ts';
import type {Message} from '../i18n/ast.ts';
import {isMark, labelsOf} from '../i18n/marks.ts';
import type {TemplateContext} from './context.ts';
import type {Release} from '../../1-foundations/releases/release.ts';

/** The messages of marked attributes. A binding takes the one of its name, whoever brought it. */
export type Translations = ReadonlyMap<MarkupAttribute | string, Message>;

export interface Markers {
  /** The attributes that remain. */
  readonly attributes: readonly MarkupAttribute[];
  /** The value of `i18n`. */
  readonly label: string | undefined;
  readonly translations: Translations | null;
}

export function readMarkers(
  element: MarkupElement,
  {collapses, messages}: TemplateContext,
): Markers {
  const isMarker = collapses ? isMarkOrKeeper : isMark;
  if (!element.attributes.some(isMarker)) {
    return {attributes: element.attributes, label: undefined, translations: null};
  }
  const attributes = element.attributes.filter((each) => !isMarker(each));
  const labels = labelsOf(element.attributes);
  const translations = new Map<MarkupAttribute | string, Message>();
  for (const attribute of attributes) {
    const {name, data} = attribute;
    const label = labels.get(name);
    if (label === undefined || !data?.value) continue;
    const message = messages.ofAttribute(data, label);
    translations.set(attribute, message).set(name, message);
  }
  return {attributes, label: labels.get(null), translations};
}

function isMarkOrKeeper(attribute: MarkupAttribute): boolean {
  return isMark(attribute) || asksToKeepWhitespace(attribute);
}

/** Scripts are dropped, and styles join those of the component. */
export function resourceKindOf(
  element: MarkupElement,
  {has}: Release,
): 'script' | 'style' | 'link' | null {
  const name = element.name.toLowerCase();
  if (name === 'style') return name;
  if (name === 'link') return attributeValue(element, 'rel') === 'stylesheet' ? name : null;
  if (withoutNamespace(name) !== 'script') return null;
  const isDropped =
    name === 'script' ||
    has.allScriptsDropped ||
    (has.svgScriptsDropped && name === ':svg:script') ||
    (has.mathScriptsDropped && name === ':math:script');
  return isDropped ? 'script' : null;
}

/** Of the last attribute called `name` in any case; '' if there is none. */
export function attributeValue({attributes}: MarkupElement, name: string): string {
  return attributes.findLast((each) => each.name.toLowerCase() === name)?.data?.value ?? '';
}
