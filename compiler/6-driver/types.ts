/** How the command line, the worker, the plugins and the harness call a compilation. */
import type {CompilerOptions} from 'typescript/proto';
import type {Diagnostic} from '../1-foundations/diagnostics/diagnostic.ts';
import type {Host as PublicHost, OutputFile} from './host.ts';

export type {OutputFile};
export type {ProjectSettings} from '../1-foundations/typescript/tsconfig.ts';

export interface CompilationHost extends PublicHost {
  /** @internal Has the last word on the options, as TypeScript parsed them. Asked on every build. */
  amendOptions?(options: CompilerOptions): CompilerOptions;
}

export interface BuildRequest {
  /** Default true. Without it, only errors that prevent output are reported. */
  readonly check?: boolean;
  /** Default true. */
  readonly emit?: boolean;
  /** Go on after the first stage that fails, where ngc stops. */
  readonly allErrors?: boolean;
  /** A promise that only these paths have changed since the last build. The others are not looked at. */
  readonly changed?: readonly string[] | undefined;
}

export interface BuildResult {
  readonly diagnostics: readonly Diagnostic[];
  /** Every output, changed or not. Nothing is written. Empty after an error that stops the build. */
  readonly outputs: readonly OutputFile[];
}
