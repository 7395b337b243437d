/** The tokens of a selector, cut where encapsulation needs to tell them apart. */
import type {Release} from '../../1-foundations/releases/release.ts';

export type CssTokenKind =
  | 'word'
  | 'escape'
  | 'comment'
  /** One space: the only white space that Angular takes for a descendant combinator. */
  | 'space'
  | 'lineSpace'
  | 'combinator'
  | 'comma'
  | 'colon'
  | 'open'
  | 'close'
  /** `::ng-deep`, `/deep/` or `>>>`. */
  | 'deep'
  | 'host'
  /** A second `:host` in one selector, which Angular does not take for the host element. */
  | 'strayHost'
  | 'hostContext';

export interface CssToken {
  readonly kind: CssTokenKind;
  readonly text: string;
}

export const SPACE: CssToken = {kind: 'space', text: ' '};
export const COMMA: CssToken = {kind: 'comma', text: ','};
export const COLON: CssToken = {kind: 'colon', text: ':'};
// Where `:host` is out of reach, as after `::ng-deep`, ngc leaves these names. They select nothing.
export const HOST: CssToken = {kind: 'host', text: '-shadowcsshost-no-combinator'};
export const STRAY_HOST: CssToken = {kind: 'strayHost', text: '-shadowcsshost'};

const PUNCTUATION: Readonly<Record<string, CssToken | undefined>> = {
  ' ': SPACE,
  ',': COMMA,
  '(': {kind: 'open', text: '('},
  ')': {kind: 'close', text: ')'},
  '+': {kind: 'combinator', text: '+'},
  '~': {kind: 'combinator', text: '~'},
};

const WORD = /[^\s,()+~>:/\\["']+/y;
const DEEP = /::ng-deep|\/deep\/|>>>/y;
const HOST_CONTEXT = /:host-context(?=\(\s*[^)\s])/iy;
const ANY_HOST_CONTEXT = /:host-context/iy;
const HOST_CLASS = /:host(?!-context)/iy;

export function tokenize(text: string, {has}: Release): CssToken[] {
  const hostContext = has.noShadowDomV0 ? HOST_CONTEXT : ANY_HOST_CONTEXT;
  const tokens: CssToken[] = [];
  let offset = 0;
  const take = (kind: CssTokenKind, end: number): void => {
    tokens.push({kind, text: text.slice(offset, end)});
    offset = end;
  };
  const sees = (pattern: RegExp): boolean => {
    pattern.lastIndex = offset;
    return pattern.test(text);
  };
  while (offset < text.length) {
    const character = text[offset];
    const punctuation = PUNCTUATION[character];
    if (punctuation) {
      tokens.push(punctuation);
      offset++;
    } else if (sees(WORD)) take('word', WORD.lastIndex);
    else if (sees(DEEP)) take('deep', DEEP.lastIndex);
    else if (character === ':') {
      if (sees(HOST_CLASS)) take('host', HOST_CLASS.lastIndex);
      else if (sees(hostContext)) take('hostContext', hostContext.lastIndex);
      else take('colon', offset + 1);
    } else if (character === '>') take('combinator', offset + 1);
    else if (character === '\\') take('escape', offset + 2);
    else if (text.startsWith('/*', offset)) {
      const end = text.indexOf('*/', offset + 2);
      take('comment', end < 0 ? text.length : end + 2);
    } else if ('["\''.includes(character)) take('word', endOfEnclosed(text, offset));
    else take(character === '/' ? 'word' : 'lineSpace', offset + 1);
  }
  return tokens;
}

/** The end of the string or attribute selector that opens at `start`. */
function endOfEnclosed(text: string, start: number): number {
  const closer = text[start] === '[' ? ']' : text[start];
  for (let offset = start + 1; offset < text.length; offset++) {
    const character = text[offset];
    if (character === closer) return offset + 1;
    if (character === '\\') offset++;
    else if (closer === ']' && '"\''.includes(character)) offset = endOfEnclosed(text, offset) - 1;
  }
  return text.length;
}

export function print(tokens: readonly CssToken[]): string {
  let text = '';
  for (const token of tokens) text += token.text;
  return text;
}

export function isWhiteSpace(token: CssToken | undefined): boolean {
  return token?.kind === 'space' || token?.kind === 'lineSpace';
}

export function trim(tokens: readonly CssToken[]): readonly CssToken[] {
  let [start, end] = [0, tokens.length];
  while (isWhiteSpace(tokens[start])) start++;
  while (end > start && isWhiteSpace(tokens[end - 1])) end--;
  return tokens.slice(start, end);
}

/** The index of the `)` for the `(` at `open`; the length, when it is never closed. */
export function closeOf(tokens: readonly CssToken[], open: number): number {
  let depth = 0;
  for (let index = open; index < tokens.length; index++) {
    if (tokens[index].kind === 'open') depth++;
    else if (tokens[index].kind === 'close' && --depth === 0) return index;
  }
  return tokens.length;
}

/** The items of a comma-separated list. Commas in parentheses count only if it is `flat`. */
export function splitList(tokens: readonly CssToken[], flat = false): CssToken[][] {
  const items: CssToken[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (token.kind === 'open') depth++;
    else if (token.kind === 'close') depth--;
    if (token.kind === 'comma' && (flat || depth === 0)) items.push([]);
    else items[items.length - 1].push(token);
  }
  return items;
}

/** Whether `:is(` or `:where(` starts at `index`. */
export function opensMatcher(tokens: readonly CssToken[], index: number): boolean {
  return (
    tokens[index]?.kind === 'colon' &&
    tokens[index + 2]?.kind === 'open' &&
    /^(?:is|where)$/i.test(tokens[index + 1].text)
  );
}
