import {DiagnosticError, type Diagnostic} from '../1-foundations/diagnostics/diagnostic.ts';

/** The tsconfig cannot be read, for all these reasons. */
export class ConfigurationError extends DiagnosticError {
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics[0]);
    this.diagnostics = diagnostics;
  }
}
