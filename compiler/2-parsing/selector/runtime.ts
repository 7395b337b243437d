import {type Conditions, parseSelector, type Selector} from './parse.ts';

/** The runtime reads a selector as strings, with these flags switching what the strings mean. */
export const SELECTOR_FLAGS = {NOT: 1, ATTRIBUTE: 2, ELEMENT: 4, CLASS: 8} as const;

export type EncodedSelector = (string | number)[];

/** `a[b=c].d:not(e), f` becomes `[['a', 'b', 'c', 8, 'd', 5, 'e'], ['f']]`. Throws `SelectorError`. */
export function encodeSelector(text: string | null): EncodedSelector[] {
  return text ? parseSelector(text).map(encodeAlternative) : [];
}

function encodeAlternative(selector: Selector): EncodedSelector {
  const element = selector.element === '*' ? '' : (selector.element ?? '');
  return [element, ...encodeQualifiers(selector), ...selector.negations.flatMap(encodeNegation)];
}

function encodeQualifiers({attributes, classes}: Conditions): EncodedSelector {
  const encoded: EncodedSelector = attributes.flatMap(({name, value}) => [name, value]);
  return classes.length > 0 ? [...encoded, SELECTOR_FLAGS.CLASS, ...classes] : encoded;
}

function encodeNegation(negation: Conditions): EncodedSelector {
  const {NOT, ATTRIBUTE, ELEMENT, CLASS} = SELECTOR_FLAGS;
  if (negation.element) return [NOT | ELEMENT, negation.element, ...encodeQualifiers(negation)];
  if (negation.attributes.length > 0) return [NOT | ATTRIBUTE, ...encodeQualifiers(negation)];
  return negation.classes.length > 0 ? [NOT | CLASS, ...negation.classes] : [];
}
