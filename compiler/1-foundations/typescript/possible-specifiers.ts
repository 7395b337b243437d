/** A short cut, which finds the specifier of every import in a text, and strings that only look like one. */
const POSSIBLE_SPECIFIER = /\b(?:from|import|require)[\s(]*(?=['"`]([^'"`\n]*)|\/[/*])/g;

/** Like an escape in a specifier, it leaves the matter to the parser. */
export const UNREADABLE = '\\';

export function possibleSpecifiersIn(text: string): string[] {
  return [
    ...new Set(Array.from(text.matchAll(POSSIBLE_SPECIFIER), (match) => match[1] ?? UNREADABLE)),
  ];
}

/** A guess, for choices on which only speed depends. */
export const seemToImportAlike = (a: string | undefined, b: string | undefined): boolean =>
  a !== undefined &&
  b !== undefined &&
  possibleSpecifiersIn(a).join() === possibleSpecifiersIn(b).join();
