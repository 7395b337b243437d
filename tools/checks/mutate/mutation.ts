import type {Location} from '../../../compiler/1-foundations/text/source.ts';

export interface TextEdit {
  readonly location: Location;
  readonly text: string;
}

/** One mistake that somebody might make. All its edits are in one file. */
export interface Mutation {
  readonly kind: string;
  readonly edits: readonly TextEdit[];
  /** The source file of the class, then its template's if it has one. */
  readonly files: readonly string[];
  /** It changes what other classes see, so its errors can be anywhere. */
  readonly reachesOthers: boolean;
}

/** Swaps the last two letters, or adds one where that would change nothing. */
export function misspelt(name: string): string {
  const swapped = name.replace(/([a-z])([a-z])$/, '$2$1');
  return swapped === name || name.length < 5 ? `${name}x` : swapped;
}

export function applied({edits}: Mutation): string {
  return edits
    .toSorted((a, b) => b.location.start - a.location.start)
    .reduce(
      (whole, {location, text}) =>
        whole.slice(0, location.start) + text + whole.slice(location.end),
      edits[0].location.file.text,
    );
}

export function describeMutation({kind, edits: [{location, text}]}: Mutation): string {
  const {file, start, end} = location;
  const {line, column} = file.positionOf(start);
  const change = [file.text.slice(start, end), text].map((each) =>
    JSON.stringify(each.slice(0, 60)),
  );
  return `${kind} at ${line + 1}:${column + 1}: ${change.join(' → ')}`;
}
