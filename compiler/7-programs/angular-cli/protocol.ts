/** The calls between the CLI's thread and the one that compiles. All that crosses is plain data. */
import type {PartialMessage} from 'esbuild';
import type {ProjectConfiguration, StyleRequest, WorkerRequest} from '../api/index.ts';

export interface BundlerMessages {
  readonly errors: readonly PartialMessage[];
  readonly warnings: readonly PartialMessage[];
}

export interface BuilderRequest {
  readonly tsconfig: string;
  readonly isLibrary: boolean;
  /** The CLI's cache folder, unless its cache is off. */
  readonly cache: string | undefined;
  /** What the names of lazy routes start from. Null without a server bundle. */
  readonly serverRoot: string | null;
  /** In place of the tsconfig's, unless empty. */
  readonly entryPoints: readonly string[];
  /** From a file to the one that stands in for it. */
  readonly replacements: Readonly<Record<string, string>>;
  /** What the CLI's watcher saw change, and the files whose styles or workers load one of those. */
  readonly modified: readonly string[];
}

export interface BuilderResult {
  /**
   * All of a library's outputs. For an application the scripts that differ from the last build's,
   * under the paths of their sources; one without contents is no longer compiled.
   */
  readonly files: readonly {readonly filename: string; readonly contents: string | undefined}[];
  readonly referencedFiles: readonly string[];
  /** By a component's id, its update module. Absent when the page must be reloaded. */
  readonly templateUpdates: ReadonlyMap<string, string> | undefined;
  /** Whether only templates have changed, since a build without errors. */
  readonly isTemplateEdit: boolean;
}

export interface CompilerCalls {
  build(request: BuilderRequest): Promise<BuilderResult>;
  /** Of the last build. */
  diagnose(checksTypes: boolean): Promise<BundlerMessages>;
  close(): Promise<void>;
}

export interface BuilderCalls {
  configure(written: ProjectConfiguration): ProjectConfiguration;
  /** Empty after an error, which the CLI reports itself. */
  transformStyle(style: StyleRequest): Promise<string>;
  /** The URL as it was written after an error, which the CLI reports itself. */
  workerUrl(worker: WorkerRequest): string;
}
