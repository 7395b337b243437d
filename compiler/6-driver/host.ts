/** What a caller gives to a compilation and gets from it. The API publishes these types. */
import type {FileSystem} from '../1-foundations/host/file-system.ts';
import type {HostAnswer, StyleRequest, WorkerRequest} from '../1-foundations/host/requests.ts';
import type {HotScript} from '../5-generation/hot/updates.ts';

/** Paths are absolute, with forward slashes. A method that returns undefined asks for the default. */
export interface Host {
  /** The disk, when absent. */
  readonly fileSystem?: FileSystem;
  /** Has the last word on what the tsconfig says. */
  configure?(
    written: ProjectConfiguration,
  ): ProjectConfiguration | undefined | Promise<ProjectConfiguration | undefined>;
  /** The file that a `templateUrl` or `styleUrl` in `fromPath` names. */
  resolveResource?(url: string, fromPath: string): string | undefined;
  /** The text of a template or style file, for instance after Sass. */
  loadResource?(path: string): string | undefined | Promise<string | undefined>;
  /** The CSS for one style of a component or, under `externalRuntimeStyles`, its URL. */
  transformStyle?(style: StyleRequest): HostAnswer | undefined | Promise<HostAnswer | undefined>;
  /** The URL at which the page will find a web worker's script. */
  workerUrl?(worker: WorkerRequest): HostAnswer | undefined | Promise<HostAnswer | undefined>;
  /** The name by which server rendering finds the bundle of `path`, which a route loads lazily. */
  routeEntryName?(path: string, fromPath: string): string | undefined;
  /** The specifier by which code generated in `fromPath` imports `path`. */
  moduleNameOf?(path: string, fromPath: string): string | undefined;
}

/** A tsconfig, with all that it extends. */
export interface ProjectConfiguration {
  readonly rootFiles: readonly string[];
  /** As TypeScript has parsed them: paths are absolute, and `target` or `module` is a number. */
  readonly compilerOptions: Readonly<Record<string, unknown>>;
  readonly angularCompilerOptions: Readonly<Record<string, unknown>>;
  /**
   * For a bundler that strips types itself: each script stays TypeScript, under the path of its
   * source. It has no effect under source maps.
   */
  readonly keepsTypeScript?: boolean;
}

export interface OutputFile {
  readonly path: string;
  readonly text: string;
  readonly sourcePath: string;
  /** On each script under `_enableHmr`, for `hotUpdates`. It survives `JSON.stringify`. */
  readonly hot?: HotScript;
}
