/** What checking hands to the driver, which runs TypeScript on it. */
import type {Diagnostic} from '../1-foundations/diagnostics/diagnostic.ts';

/** An error that TypeScript found in check code. Offsets are into `CheckFile.text`. */
export interface CheckError {
  readonly code: number;
  readonly start: number;
  readonly end: number;
  readonly diagnostic: Diagnostic;
}

/** TypeScript code that is well-typed exactly when a source file's templates are. */
export interface CheckFile {
  /** A new file beside the source. For classes out of its reach, the source's path and text, extended. */
  readonly path: string;
  readonly text: string;
  /** Maps errors to the templates, and drops those that say nothing about them. */
  translate(errors: readonly CheckError[]): readonly Diagnostic[];
}

export interface FileCheck {
  readonly code: CheckFile | null;
  /** What was found without TypeScript. */
  readonly diagnostics: readonly Diagnostic[];
}
