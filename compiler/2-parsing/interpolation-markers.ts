/** What opens and closes an interpolation. Up to Angular 20, a component could choose its own. */
export interface InterpolationMarkers {
  readonly open: string;
  readonly close: string;
}

export const BRACES: InterpolationMarkers = {open: '{{', close: '}}'};

/** Blank, or what would be read as a tag, an ICU message, an entity or a comment. */
const UNUSABLE = /^\s*$|[<>]|^[{}]$|&[#a-z]|^\/\//i;

/** Null unless `texts` are two markers that a template can tell from its other syntax. */
export function markersOf(texts: readonly string[]): InterpolationMarkers | null {
  if (texts.length !== 2 || texts.some((text) => UNUSABLE.test(text))) return null;
  const [open, close] = texts;
  return open === BRACES.open && close === BRACES.close ? BRACES : {open, close};
}
