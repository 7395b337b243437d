import {DiagnosticError} from '../../1-foundations/diagnostics/diagnostic.ts';
import {decodeText} from '../../1-foundations/host/decode.ts';
import {DISK} from '../../1-foundations/host/disk.ts';

/** A file as the compiler reads it. Undefined for one that is missing or in a refused encoding. */
export function readIfText(path: string): string | undefined {
  const bytes = DISK.readFile(path);
  try {
    return bytes && decodeText(path, bytes).text;
  } catch (error) {
    if (error instanceof DiagnosticError) return undefined;
    throw error;
  }
}
