/** What Trellis and ngc have in common, so that one can be put in the other's place. */
import type {OutputFile} from '../../6-driver/types.ts';
import type {Severity} from '../../1-foundations/diagnostics/diagnostic.ts';
import type {StyleTreatment} from './styles.ts';

/** A diagnostic as plain data. Lines and columns count from one. */
export interface Report {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly place: {readonly path: string; readonly line: number; readonly column: number} | null;
}

/** A template that is not a plain literal is reported in a made-up `file (Class template)`. */
export const fileOf = (reported: string): string =>
  reported.replace(/ \([^/]*template[^/]*\)$/, '');

/** Nothing is written to the disk. */
export interface CompileOutcome {
  readonly reports: readonly Report[];
  readonly outputs: readonly OutputFile[];
}

export interface CompileRequest {
  /** The absolute path of a tsconfig, or of its directory. */
  readonly project: string;
  /** Gives output under `noEmit` too. */
  readonly alwaysEmit?: boolean;
  /** With `alwaysEmit`: one of Angular's builders compiles it, and decides where outputs go. */
  readonly hasBuilder?: boolean;
}

export interface NgcCompileRequest extends CompileRequest {
  /** Without one, each style is taken for CSS. */
  readonly styles?: StyleTreatment;
}

export interface LinkRequest {
  readonly path: string;
  readonly text: string;
  readonly jit: boolean;
  /** For Trellis. ngc links for its own release. */
  readonly angularVersion?: string;
}

export interface Linked {
  readonly reports: readonly Report[];
  readonly text: string;
}

export interface Compiler {
  readonly name: 'trellis' | 'ngc';
  compile(request: CompileRequest): Promise<CompileOutcome>;
  link(request: LinkRequest): Promise<Linked>;
  close(): Promise<void>;
}
