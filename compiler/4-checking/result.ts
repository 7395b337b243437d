/** What checking hands to the driver, which runs TypeScript on it. */
import type {Diagnostic} from '../1-foundations/diagnostics/diagnostic.ts';
import type {Span} from '../1-foundations/text/source.ts';
import type {TypeProbe, TypeTrait} from '../1-foundations/typescript/traits.ts';

/** A diagnostic that hangs on whether the type of an expression has a trait. */
export interface TypeQuestion {
  readonly trait: TypeTrait;
  readonly reportedIf: boolean;
  report(): Diagnostic;
}

/** An error that TypeScript found in check code. The span is in `CheckFile.text`. */
export interface CheckError extends Span {
  readonly code: number;
  readonly diagnostic: Diagnostic;
}

/** TypeScript code that is well-typed exactly when a source file's templates are. */
export interface CheckFile {
  /** A new file beside the source. For classes out of its reach, the source's path and text, extended. */
  readonly path: string;
  readonly text: string;
  /** What to ask TypeScript beside its errors. The operand of a failed `satisfies` is asked about too. */
  readonly probes: readonly TypeProbe[];
  /**
   * Maps errors to the templates, and drops those that say nothing about them. `confirmed` has
   * the probes whose answer is yes.
   */
  translate(errors: readonly CheckError[], confirmed: readonly TypeProbe[]): readonly Diagnostic[];
}

export interface FileCheck {
  readonly files: readonly CheckFile[];
  /** What was found without TypeScript. */
  readonly diagnostics: readonly Diagnostic[];
}
