/** Diagnostics in the form that the CLI prints, and shows in the page's overlay. */
import {disk, type Diagnostic, type Place} from '../api/index.ts';
import type {BundlerMessage, BundlerMessages} from './protocol.ts';

export function messagesOf(
  diagnostics: readonly Diagnostic[],
  pathOnDisk: (path: string) => string,
): BundlerMessages {
  const linesByFile = new Map<string, string[]>();
  const locate = (place: Place | null): BundlerMessage['location'] => {
    if (!place) return null;
    const file = pathOnDisk(place.path);
    const lines =
      linesByFile.get(file) ?? new TextDecoder().decode(disk.readFile(file)).split(/\r\n?|\n/);
    linesByFile.set(file, lines);
    const lineText = lines.at(place.line - 1) ?? '';
    const end = place.endLine === place.line ? place.endColumn - 1 : lineText.length;
    // esbuild counts in bytes.
    const bytesBefore = (offset: number): number => Buffer.byteLength(lineText.slice(0, offset));
    const column = bytesBefore(place.column - 1);
    return {file, line: place.line, column, length: bytesBefore(end) - column, lineText};
  };
  const convert = ({code, message, place, related, remedy}: Diagnostic): BundlerMessage => ({
    text: `${code}: ${message}`,
    location: locate(place),
    notes: [
      ...(remedy ? [{text: remedy, location: null}] : []),
      ...related.map((note) => ({text: note.message, location: locate(note.place)})),
    ],
  });
  return {
    errors: diagnostics.filter(({severity}) => severity === 'error').map(convert),
    warnings: diagnostics.filter(({severity}) => severity !== 'error').map(convert),
  };
}
