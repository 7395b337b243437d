import type {Diagnostic as NativeDiagnostic} from 'typescript/proto';
import type {Diagnostic, Severity} from '../diagnostics/diagnostic.ts';
import type {Location, SourceText} from '../text/source.ts';

export type {NativeDiagnostic};

/** By TypeScript's `DiagnosticCategory`. */
const SEVERITIES: readonly Severity[] = ['warning', 'error', 'suggestion', 'message'];

export function convertDiagnostic(
  native: NativeDiagnostic,
  read: (path: string) => SourceText | undefined,
): Diagnostic {
  const locate = ({fileName, pos, end}: NativeDiagnostic): Location | null =>
    (fileName && pos >= 0 && read(fileName)?.locate({start: pos, end})) || null;
  return {
    code: `TS${native.code}`,
    severity: SEVERITIES[native.category],
    message: flatten(native, ''),
    remedy: null,
    location: locate(native),
    related: (native.relatedInformation ?? []).map((note) => ({
      message: flatten(note, ''),
      location: locate(note),
    })),
  };
}

function flatten({text, messageChain = []}: NativeDiagnostic, indent: string): string {
  return [indent + text, ...messageChain.map((next) => flatten(next, `${indent}  `))].join('\n');
}
