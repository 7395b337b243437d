import {BACKSLASH, CLOSE_BRACE, isQuote, skip, SLASH} from '../characters.ts';

const PLAIN_CODE = /[^}/\\"'`]*/y;

/**
 * The offsets at which each `{{` begins and its `}}` begins, in turn. A `}}` inside quotes does
 * not count, and a `{{` that is never closed is text.
 */
export function findInterpolations(text: string): number[] {
  const bounds: number[] = [];
  for (let open = text.indexOf('{{'); open >= 0;) {
    const close = findClose(text, open + 2);
    if (close < 0) break;
    bounds.push(open, close);
    open = text.indexOf('{{', close + 2);
  }
  return bounds;
}

/** The texts around the interpolations at `bounds`. */
export function textsBetween(text: string, bounds: readonly number[]): string[] {
  const texts = [text.slice(0, bounds[0])];
  for (let index = 1; index < bounds.length; index += 2) {
    texts.push(text.slice(bounds[index] + 2, bounds.at(index + 1)));
  }
  return texts;
}

function findClose(text: string, from: number): number {
  let quote = 0;
  let escaped = false;
  for (let at = skip(PLAIN_CODE, text, from); at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (!escaped && (quote ? code === quote : isQuote(code))) quote = quote ? 0 : code;
    else if (!quote && code === CLOSE_BRACE && text[at + 1] === '}') return at;
    // Quotes in a comment are not quotes.
    else if (!quote && code === SLASH && text[at + 1] === '/') return text.indexOf('}}', at);
    escaped = code === BACKSLASH && !escaped;
  }
  return -1;
}
