import type {Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import {formatDiagnostics, rangeOf} from '../../1-foundations/diagnostics/format.ts';
import type {Location} from '../../1-foundations/text/source.ts';
import type * as api from './types.ts';

export function publish(diagnostics: readonly Diagnostic[], cwd: string): api.PublicDiagnostic[] {
  return diagnostics.map((diagnostic) => {
    const {code, severity, message, remedy, location, related} = diagnostic;
    return {
      code,
      severity,
      message,
      remedy,
      place: placeOf(location),
      related: related.map((note) => ({message: note.message, place: placeOf(note.location)})),
      formatted: formatDiagnostics([diagnostic], {cwd}).trimEnd(),
    };
  });
}

const placeOf = (location: Location | null): api.Place | null =>
  location && {path: location.file.path, ...rangeOf(location)};
