/** Problems as esbuild prints them, and the Angular CLI with it. */
import type {Location, PartialMessage} from 'esbuild';
import type {Place} from '../api/index.ts';
import type {Problem} from './problems.ts';
import {readIfText} from './read.ts';

export function messageOf({code, message, remedy, place, related = []}: Problem): PartialMessage {
  return {
    text: code ? `${code}: ${message}` : message,
    location: locationOf(place),
    notes: [
      ...(remedy ? [{text: remedy, location: null}] : []),
      ...related.map((note) => ({text: note.message, location: locationOf(note.place)})),
    ],
  };
}

/** esbuild counts columns from 0, and in bytes. */
function locationOf(place: Place | null): Partial<Location> | null {
  if (!place) return null;
  const {path, line, column, endLine, endColumn} = place;
  const text = readIfText(path) ?? '';
  const lineText = text.split(/\r\n?|[\n\u2028\u2029]/, line)[line - 1] ?? '';
  const marked = lineText.slice(column - 1, endLine === line ? endColumn - 1 : undefined);
  return {
    file: path,
    line,
    column: Buffer.byteLength(lineText.slice(0, column - 1)),
    length: Buffer.byteLength(marked),
    lineText,
  };
}
