import {isDeepStrictEqual} from 'node:util';
import {DiagnosticError} from '../1-foundations/diagnostics/diagnostic.ts';
import {revive} from '../1-foundations/diagnostics/portable.ts';
import {DISK} from '../1-foundations/host/disk.ts';
import type {FileSystem} from '../1-foundations/host/file-system.ts';
import {directoryOf, isInside, resolvePath} from '../1-foundations/text/paths.ts';
import {TrackedFiles} from '../1-foundations/incremental/files.ts';
import {Queries} from '../1-foundations/incremental/queries.ts';
import {convertDiagnostic} from '../1-foundations/typescript/diagnostics.ts';
import {findExecutable} from '../1-foundations/typescript/native-command.ts';
import {readTsconfig, type Tsconfig} from '../1-foundations/typescript/tsconfig.ts';
import {spelledOut} from '../1-foundations/typescript/view.ts';
import {releaseOf, type Release} from '../1-foundations/releases/release.ts';
import {angularVersionOf} from './angular-version.ts';
import {answersLate} from './bundler-hooks.ts';
import {BuildCache, type FinishedBuild} from './cache/build-cache.ts';
import {configure} from './configuration.ts';
import {hooksOf} from './hooks.ts';
import type {ProjectConfiguration} from './host.ts';
import {Project, type Environment} from './project.ts';
import type {SharedState} from './shared.ts';
import type {BuildRequest, BuildResult, CompilationHost, ProjectSettings} from './types.ts';

/** What needs no TypeScript, and so is all that a result from the cache takes. */
interface State {
  readonly queries: Queries;
  readonly files: TrackedFiles;
  readonly cache: BuildCache | undefined;
  running?: Running;
}

interface Running extends Environment {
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
  /** Set while the last call's work is sound and not in the cache. It may have been no build. */
  #unsaved: {readonly build: FinishedBuild | null} | undefined;

  /** @internal */
  constructor(shared: SharedState, settings: ProjectSettings, host: CompilationHost) {
    this.#shared = shared;
    this.#settings = {...settings, project: resolvePath(shared.cwd, settings.project)};
    this.#host = host;
  }

  build(request: BuildRequest = {}): Promise<BuildResult> {
    const build = async (): Promise<BuildResult> => {
      const state = this.#nextRevision(request.changed);
      const stored = state.cache?.resultFor(request);
      if (stored) return stored;
      const result = await this.#withProject(state, (project) => project.build(request));
      this.#noteUnsaved({request, result});
      return result;
    };
    return this.#shared.exclusively(build).catch((error: unknown) => {
      if (error instanceof ConfigurationError) return {diagnostics: error.diagnostics, outputs: []};
      if (error instanceof DiagnosticError) return {diagnostics: [error.diagnostic], outputs: []};
      throw error;
    });
  }

  /** The files and directories, present or not, that the last call depended on. */
  watchedPaths(): string[] {
    return [...(this.#state?.files.paths ?? [])];
  }

  /** Those of them that are files whose text was read. */
  watchedFiles(): string[] {
    if (!this.#state) return [];
    const {files, running} = this.#state;
    const loaded = running?.built?.project.sources.allPaths() ?? [];
    return [...new Set([...files.asked.contents, ...loaded])].filter(
      (path) => files.kindOf(path) === 'file',
    );
  }

  /** Puts the last build's work in the session's cache, without waiting for the session's end. */
  save(): Promise<void> {
    return this.#shared.exclusively(async () => this.#save());
  }

  /** Frees what was kept warm. A later call starts cold. */
  dispose(): Promise<void> {
    return this.#shared.exclusively(async () => {
      this.#save();
      this.#forget();
    });
  }

  /** @internal Runs `work` on the project as the tsconfig now describes it. */
  inspect<Result>(
    work: (project: Project) => Promise<Result>,
    changed?: readonly string[],
  ): Promise<Result> {
    return this.#shared.exclusively(async () => {
      const state = this.#nextRevision(changed);
      const result = await this.#withProject(state, async (project) => {
        // What is stored of TypeScript's program must be of the same files as the rest.
        if (state.cache) await project.refresh();
        return work(project);
      });
      this.#noteUnsaved(null);
      return result;
    });
  }

  #noteUnsaved(build: FinishedBuild | null): void {
    if (!this.#state?.cache) return;
    this.#unsaved = {build};
    this.#shared.unsaved.add(this.#save);
  }

  readonly #save = (): void => {
    const [state, unsaved] = [this.#state, this.#unsaved];
    this.#unsaved = undefined;
    this.#shared.unsaved.delete(this.#save);
    const project = state?.running?.built?.project;
    if (!unsaved || !project) return;
    const work = project.store();
    if (work) state.cache?.save(project.configuration, work, unsaved.build);
  };

  #nextRevision(changed: readonly string[] | undefined): State {
    this.#unsaved = undefined;
    const processes = this.#state?.running?.processes;
    if (this.#shared.isOnlyBuild || (processes && !this.#shared.isRunning(processes)))
      this.#forget();
    if (!this.#state) return (this.#state = this.#start());
    const {queries, files} = this.#state;
    queries.invalidate(changed?.flatMap((path) => files.around(path)));
    return this.#state;
  }

  async #withProject<Result>(
    state: State,
    work: (project: Project) => Promise<Result>,
  ): Promise<Result> {
    const running = (state.running ??= this.#run(state));
    running.processes.blockingView = spelledOut(state.files);
    try {
      running.configured = await this.#configure(running.written(''));
      return await work(this.#projectOf(running, state.cache));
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
  }

  #start(): State {
    const {cwd, oneShot, cache, texts} = this.#shared;
    const [settings, host] = [this.#settings, this.#host];
    const libraryDirectory = directoryOf(findExecutable());
    const queries = new Queries(oneShot && !answersLate(host));
    const system = oneShot
      ? {...DISK, versionOf: undefined}
      : withLibraries(host.fileSystem ?? DISK, libraryDirectory);
    const files = new TrackedFiles(system, queries, texts);
    const subject = {cwd, settings, host, system, libraryDirectory};
    return {
      queries,
      files,
      cache: cache === undefined ? undefined : new BuildCache(cache, subject, files),
    };
  }

  #run({queries, files, cache}: State): Running {
    const processes = this.#shared.processes();
    // With stored work it is not yet known how the process is to read, or whether it is needed.
    if (!cache?.recallInto(queries)) void processes.startPrograms();
    const stored = queries.shared('tsconfig', () => readTsconfig(processes, files, this.#settings));
    const written = queries.derived((): Tsconfig => ({
      ...stored(''),
      diagnostics: revive(stored('').diagnostics),
    }));
    const tsconfig = queries.input(
      (): Tsconfig => {
        const {compilerOptions, ...rest} = {...written(''), ...this.#state?.running?.configured};
        return {
          ...rest,
          compilerOptions: this.#host.amendOptions?.(compilerOptions) ?? compilerOptions,
        };
      },
      {name: 'amended tsconfig', equal: isDeepStrictEqual},
    );
    const version = queries.shared('Angular version', () =>
      angularVersionOf(tsconfig(''), processes.blocking, files),
    );
    const release = queries.derived(() => releaseOf(version('')), {
      equal: (a, b) => a.version === b.version,
    });
    const {parses, cwd, isOnlyBuild} = this.#shared;
    // Another thread can neither call the host nor record what it reads.
    const threads = queries.isFinal && hooksOf(this.#host).length === 0 ? this.#shared.threads : 1;
    return {
      processes,
      parses,
      queries,
      files,
      host: this.#host,
      cwd,
      threads,
      isOnlyBuild,
      written,
      tsconfig,
      release,
    };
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

  #projectOf(running: Running, cache: BuildCache | undefined): Project {
    const tsconfig = running.tsconfig('');
    if (tsconfig.errors.length > 0) {
      throw new ConfigurationError(
        tsconfig.errors.map((error) => convertDiagnostic(error, running.files.read)),
      );
    }
    const release = running.release('');
    const {built} = running;
    if (built?.from === tsconfig && built.project.sources.options.release === release) {
      return built.project;
    }
    this.#forgetProject();
    const configuration = configure(tsconfig, this.#shared.cwd, release);
    const project = new Project(configuration, running, cache?.startFor(configuration));
    running.built = {from: tsconfig, project};
    return project;
  }

  #forgetProject(): void {
    const running = this.#state?.running;
    if (!running?.built) return;
    const {project} = running.built;
    running.built = undefined;
    if (running.processes.alive) project.release();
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
