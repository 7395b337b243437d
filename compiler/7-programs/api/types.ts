/** The types of the public API. They are plain data, and name nothing of the compiler's inside. */
import type {ComponentDescription} from '../../3-analysis/classes/description-types.ts';
import type {Host, OutputFile} from '../../6-driver/host.ts';
import type {FileSystem} from '../../1-foundations/host/file-system.ts';

export type {ComponentDescription, FileSystem, Host, OutputFile};

export interface CompilationOptions {
  /** A tsconfig, or its directory. With `files` it need not exist. */
  readonly project: string;
  /** What `project` and the paths in messages are relative to. The working directory by default. */
  readonly cwd?: string;
  /** Replaces the tsconfig's `files` and `include`, and like them starts from its directory. */
  readonly files?: readonly string[];
  /** Written as in a tsconfig, and laid over the project's. */
  readonly compilerOptions?: Readonly<Record<string, unknown>>;
  readonly angularCompilerOptions?: Readonly<Record<string, unknown>>;
  readonly host?: Host;
  /** A directory from which to take an earlier process's work. `close` leaves this one's there. */
  readonly cache?: string | undefined;
}

/** A range of a file. Lines and columns count from 1, and the end is exclusive. */
export interface Place {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface PublicDiagnostic {
  /** `NG8001` where ngc has a code, `TS2322` from TypeScript, `TR1001` for Trellis's own. */
  readonly code: string;
  readonly severity: 'error' | 'warning' | 'suggestion' | 'message';
  readonly message: string;
  readonly remedy: string | null;
  readonly place: Place | null;
  readonly related: readonly {readonly message: string; readonly place: Place | null}[];
  /** All of the above with a code frame, as the command line prints it, without colour. */
  readonly formatted: string;
}

export interface EmitResult {
  readonly diagnostics: readonly PublicDiagnostic[];
  /** Every output, changed or not. Empty after an error that stops the build. Nothing is written. */
  readonly outputs: readonly OutputFile[];
}

/** One project, kept warm. Every call looks at the files again and redoes what has changed. */
export interface Compilation {
  /** The errors that prevent output: of options, syntax and Angular metadata. Checks no types. */
  analyze(): Promise<readonly PublicDiagnostic[]>;
  /** What ngc would report. With `allErrors`, goes on after the first stage that fails. */
  diagnostics(options?: {readonly allErrors?: boolean}): Promise<readonly PublicDiagnostic[]>;
  /** Checks, unless `check` is false, and compiles. */
  emit(options?: {readonly check?: boolean}): Promise<EmitResult>;
  /**
   * Promises that only these paths were edited, added or removed since the last call, so that the
   * next one need not look at the others.
   */
  update(paths: readonly string[]): void;
  /** Null unless the tsconfig can be read, and compiles a file that declares such a component. */
  describeComponent(path: string, className: string): Promise<ComponentDescription | null>;
  /** The same for every component that is compiled. */
  describeComponents(): Promise<readonly ComponentDescription[]>;
  /** The files and directories, present or not, that the results so far depend on. */
  watchedPaths(): readonly string[];
  /** Those of them that are files whose text matters, for a watcher that takes nothing else. */
  watchedFiles(): readonly string[];
  /** Ends the TypeScript processes. A later call starts them again. */
  close(): Promise<void>;
}

export interface LinkOptions {
  /** Gives a map that leads, through the file's own map if it has one, to sources and templates. */
  readonly sourceMap?: boolean;
  /** Keeps what NgModules declare, import and export, which JIT compilation and TestBed read. */
  readonly jit?: boolean;
  /** The version of Angular to link for, such as `21.2.4`. When absent, the installed one. */
  readonly angularVersion?: string;
}

export interface LinkResult {
  /** The text that was given, when it has nothing to link or has errors. */
  readonly text: string;
  /** Null when none was asked for or nothing changed. Its sources are relative to the file. */
  readonly map: SourceMap | null;
  readonly diagnostics: readonly PublicDiagnostic[];
}

export interface SourceMap {
  readonly version: 3;
  readonly sources: readonly (string | null)[];
  readonly sourcesContent?: readonly (string | null)[];
  readonly names: readonly string[];
  readonly mappings: string;
}
