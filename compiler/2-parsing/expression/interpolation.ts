import {BACKSLASH, isQuote, skip, SLASH} from '../characters.ts';
import {BRACES, type InterpolationMarkers} from '../interpolation-markers.ts';

const PLAIN_CODE = /[^}/\\"'`]*/y;

/**
 * The offsets at which each `{{` begins and its `}}` begins, in turn. A `}}` inside quotes does
 * not count, and a `{{` that is never closed is text.
 */
export function findInterpolations(text: string, markers: InterpolationMarkers): number[] {
  const bounds: number[] = [];
  for (let open = text.indexOf(markers.open); open >= 0;) {
    const close = findClose(text, open + markers.open.length, markers);
    if (close < 0) break;
    bounds.push(open, close);
    open = text.indexOf(markers.open, close + markers.close.length);
  }
  return bounds;
}

/** The texts around the interpolations at `bounds`. */
export function textsBetween(
  text: string,
  bounds: readonly number[],
  {close}: InterpolationMarkers,
): string[] {
  const texts = [text.slice(0, bounds[0])];
  for (let index = 1; index < bounds.length; index += 2) {
    texts.push(text.slice(bounds[index] + close.length, bounds.at(index + 1)));
  }
  return texts;
}

function findClose(text: string, from: number, markers: InterpolationMarkers): number {
  const {close} = markers;
  let quote = 0;
  let escaped = false;
  for (let at = markers === BRACES ? skip(PLAIN_CODE, text, from) : from; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (!escaped && (quote ? code === quote : isQuote(code))) quote = quote ? 0 : code;
    else if (!quote && text.startsWith(close, at)) return at;
    // Quotes in a comment are not quotes.
    else if (!quote && code === SLASH && text[at + 1] === '/') return text.indexOf(close, at);
    escaped = code === BACKSLASH && !escaped;
  }
  return -1;
}
