/** Diagnostics that may have been copied to another thread or a cache, which keeps no classes. */
import {SourceText, type Location, type Span} from '../text/source.ts';
import type {Diagnostic} from './diagnostic.ts';

type PortableFile = Pick<SourceText, 'path' | 'text'>;
type PortableLocation = (Span & {readonly file: PortableFile}) | null;

export interface PortableDiagnostic extends Omit<Diagnostic, 'location' | 'related'> {
  readonly location: PortableLocation;
  readonly related: readonly {readonly message: string; readonly location: PortableLocation}[];
}

export function revive(diagnostics: readonly PortableDiagnostic[]): Diagnostic[] {
  const files = new Map<PortableFile, SourceText>();
  const locate = (location: PortableLocation): Location | null => {
    if (!location) return null;
    const {file} = location;
    if (file instanceof SourceText) return file.locate(location);
    const revived = files.get(file) ?? new SourceText(file.path, file.text);
    files.set(file, revived);
    return revived.locate(location);
  };
  return diagnostics.map((diagnostic) => ({
    ...diagnostic,
    location: locate(diagnostic.location),
    related: diagnostic.related.map((note) => ({...note, location: locate(note.location)})),
  }));
}
