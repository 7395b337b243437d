import {isDeepStrictEqual} from 'node:util';
import {DiagnosticError} from '../1-foundations/diagnostics/diagnostic.ts';
import {DISK} from '../1-foundations/host/disk.ts';
import type {FileSystem} from '../1-foundations/host/file-system.ts';
import {isInside, resolvePath} from '../1-foundations/text/paths.ts';
import {TrackedFiles} from '../1-foundations/incremental/files.ts';
import {Queries} from '../1-foundations/incremental/queries.ts';
import {convertDiagnostic} from '../1-foundations/typescript/diagnostics.ts';
import type {TypeScriptProcesses} from '../1-foundations/typescript/processes.ts';
import {readTsconfig, type Tsconfig} from '../1-foundations/typescript/tsconfig.ts';
import {viewOf} from '../1-foundations/typescript/view.ts';
import {releaseOf, type Release} from '../1-foundations/releases/release.ts';
import {angularVersionOf} from './angular-version.ts';
import {answersLate} from './bundler-hooks.ts';
import {configure} from './configuration.ts';
import type {ProjectConfiguration} from './host.ts';
import {Project, type Environment} from './project.ts';
import type {SharedState} from './shared.ts';
import type {BuildRequest, BuildResult, CompilationHost, ProjectSettings} from './types.ts';

interface State extends Environment {
  readonly written: (key: '') => Tsconfig;
  /** What the host made of it in this build. */
  configured?: ProjectConfiguration | undefined;
  readonly tsconfig: (key: '') => Tsconfig;
  readonly release: (key: '') => Release;
  built?: {readonly from: Tsconfig; readonly project: Project};
}

/** One project, kept warm. Every call looks at the files again and redoes what has changed. */
export class WarmCompilation {
  readonly #shared: SharedState;
  readonly #settings: ProjectSettings;
  readonly #host: CompilationHost;
  #state: State | undefined;

  /** @internal */
  constructor(shared: SharedState, settings: ProjectSettings, host: CompilationHost) {
    this.#shared = shared;
    this.#settings = {...settings, project: resolvePath(shared.cwd, settings.project)};
    this.#host = host;
  }

  build(request: BuildRequest = {}): Promise<BuildResult> {
    return this.inspect((project) => project.build(request), request.changed).catch(
      (error: unknown) => {
        if (error instanceof ConfigurationError)
          return {diagnostics: error.diagnostics, outputs: []};
        if (error instanceof DiagnosticError) return {diagnostics: [error.diagnostic], outputs: []};
        throw error;
      },
    );
  }

  /** The files and directories, present or not, that the last call depended on. */
  watchedPaths(): string[] {
    return [...(this.#state?.files.paths ?? [])];
  }

  /** Those of them that are files whose text was read. */
  watchedFiles(): string[] {
    if (!this.#state) return [];
    const {files, built} = this.#state;
    const paths = new Set([...files.readPaths, ...(built?.project.sources.allPaths() ?? [])]);
    return [...paths].filter((path) => files.kindOf(path) === 'file');
  }

  /** Frees what was kept warm. A later call starts cold. */
  dispose(): Promise<void> {
    return this.#shared.exclusively(async () => this.#forget());
  }

  /** @internal Runs `work` on the project as the tsconfig now describes it. */
  inspect<Result>(
    work: (project: Project) => Promise<Result>,
    changed?: readonly string[],
  ): Promise<Result> {
    return this.#shared.exclusively(async () => {
      const processes = this.#shared.processes();
      if (this.#state?.processes !== processes || this.#shared.oneShot) this.#forget();
      const state = (this.#state ??= this.#start(processes));
      state.queries.invalidate(changed?.flatMap((path) => state.files.around(path)));
      processes.blockingView = viewOf(state.files);
      try {
        state.configured = await this.#configure(state.written(''));
        return await work(this.#projectOf(state));
      } catch (error) {
        if (error instanceof ConfigurationError || error instanceof DiagnosticError) {
          this.#forgetProject();
        } else {
          // Nothing is known of how far the work got, on either side of the pipe.
          this.#state = undefined;
          await this.#shared.stop();
        }
        throw error;
      }
    });
  }

  #start(processes: TypeScriptProcesses): State {
    const queries = new Queries(this.#shared.oneShot && !answersLate(this.#host));
    const system = this.#shared.oneShot
      ? {...DISK, versionOf: undefined}
      : withLibraries(this.#host.fileSystem ?? DISK, processes.libraryDirectory);
    const files = new TrackedFiles(system, queries, this.#shared.texts);
    const written = queries.derived(() => readTsconfig(processes, files, this.#settings));
    const tsconfig = queries.input(
      (): Tsconfig => {
        const {compilerOptions, ...rest} = {...written(''), ...this.#state?.configured};
        return {
          ...rest,
          compilerOptions: this.#host.amendOptions?.(compilerOptions) ?? compilerOptions,
        };
      },
      {equal: isDeepStrictEqual},
    );
    const release = queries.derived(
      () => releaseOf(angularVersionOf(tsconfig(''), processes.blocking, files)),
      {equal: (a, b) => a.version === b.version},
    );
    const {parses} = this.#shared;
    return {processes, parses, queries, files, host: this.#host, written, tsconfig, release};
  }

  async #configure(tsconfig: Tsconfig): Promise<ProjectConfiguration | undefined> {
    if (!this.#host.configure || tsconfig.errors.length > 0) return undefined;
    const {rootFiles, compilerOptions, angularCompilerOptions} = tsconfig;
    // A copy, since the host may change it and the compilation keeps it.
    const written = structuredClone({
      rootFiles,
      compilerOptions: {...compilerOptions},
      angularCompilerOptions,
    });
    return structuredClone(await this.#host.configure(written));
  }

  #projectOf(state: State): Project {
    const tsconfig = state.tsconfig('');
    if (tsconfig.errors.length > 0) {
      throw new ConfigurationError(
        tsconfig.errors.map((error) => convertDiagnostic(error, state.files.read)),
      );
    }
    const release = state.release('');
    if (state.built?.from !== tsconfig || state.built.project.sources.options.release !== release) {
      this.#forgetProject();
      state.built = {
        from: tsconfig,
        project: new Project(configure(tsconfig, this.#shared.cwd, release), state),
      };
    }
    return state.built.project;
  }

  #forgetProject(): void {
    const state = this.#state;
    if (!state?.built) return;
    const {project} = state.built;
    state.built = undefined;
    if (state.processes.alive) project.release();
  }

  #forget(): void {
    this.#forgetProject();
    this.#state = undefined;
  }
}

class ConfigurationError extends DiagnosticError {
  readonly diagnostics: BuildResult['diagnostics'];

  constructor(diagnostics: BuildResult['diagnostics']) {
    super(diagnostics[0]);
    this.diagnostics = diagnostics;
  }
}

/** TypeScript's `lib` files are on the disk whatever the host shows. */
function withLibraries(system: FileSystem, directory: string): FileSystem {
  if (system === DISK) return DISK;
  const at = (path: string): FileSystem => (isInside(directory, path) ? DISK : system);
  return {
    readFile: (path) => at(path).readFile(path),
    kindOf: (path) => at(path).kindOf(path),
    readDirectory: (path) => at(path).readDirectory(path),
    realPath: (path) => at(path).realPath(path),
    versionOf: (path) => at(path).versionOf?.(path),
    isOnDisk: (path) => at(path).isOnDisk?.(path) ?? false,
  };
}
