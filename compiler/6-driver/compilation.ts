import {DiagnosticError} from '../1-foundations/diagnostics/diagnostic.ts';
import {DISK} from '../1-foundations/host/disk.ts';
import {diskForOneBuild} from '../1-foundations/host/disk-once.ts';
import type {FileSystem} from '../1-foundations/host/file-system.ts';
import {TrackedFiles} from '../1-foundations/incremental/files.ts';
import {Queries} from '../1-foundations/incremental/queries.ts';
import {directoryOf, isInside, resolvePath} from '../1-foundations/text/paths.ts';
import {findExecutable} from '../1-foundations/typescript/native-command.ts';
import {answersLate} from './bundler-hooks.ts';
import {BuildCache, type FinishedBuild} from './cache/build-cache.ts';
import {ConfigurationError} from './configuration-error.ts';
import {decodeResult, type EncodedResult} from './outputs.ts';
import type {Project} from './project.ts';
import type {CompilationInputs, RunningCompilation} from './running.ts';
import type {SharedState} from './shared.ts';
import type {BuildRequest, BuildResult, CompilationHost, ProjectSettings} from './types.ts';

interface State extends CompilationInputs {
  running?: RunningCompilation;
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
    this.#settings = {...settings, project: resolvePath(shared.settings.cwd, settings.project)};
    this.#host = host;
  }

  async build(request: BuildRequest = {}): Promise<BuildResult> {
    return decodeResult(await this.buildEncoded(request));
  }

  /** For a caller that only writes the outputs. */
  buildEncoded(request: BuildRequest): Promise<EncodedResult> {
    const build = async (): Promise<EncodedResult> => {
      const state = this.#nextRevision(request.changed);
      const stored = await state.cache?.resultFor(request);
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
    const loaded = running?.project?.sources.allPaths() ?? [];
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
    const project = state?.running?.project;
    if (unsaved && project) state.cache?.save(project, unsaved.build);
  };

  #nextRevision(changed: readonly string[] | undefined): State {
    this.#unsaved = undefined;
    const processes = this.#state?.running?.processes;
    if (this.#shared.settings.isOnlyBuild || (processes && !this.#shared.isRunning(processes)))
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
    const running = (state.running ??= await this.#run(state));
    try {
      return await work(await running.currentProject());
    } catch (error) {
      if (error instanceof DiagnosticError) {
        running.forgetProject();
      } else {
        // Nothing is known of how far the work got, on either side of the pipe.
        this.#state = undefined;
        await this.#shared.stop();
      }
      throw error;
    }
  }

  #start(): State {
    const {cwd, oneShot, isOnlyBuild, cache} = this.#shared.settings;
    const [settings, host] = [this.#settings, this.#host];
    const libraryDirectory = directoryOf(findExecutable());
    const queries = new Queries(oneShot && !answersLate(host));
    const disk = isOnlyBuild ? diskForOneBuild() : DISK;
    const own = host.fileSystem ? withLibraries(host.fileSystem, libraryDirectory) : disk;
    const system = oneShot ? {...own, versionOf: undefined} : own;
    const files = new TrackedFiles(system, queries, this.#shared.texts, isOnlyBuild);
    const subject = {cwd, settings, host, system, libraryDirectory};
    return {
      settings,
      host,
      queries,
      files,
      cache: cache === undefined ? undefined : new BuildCache(cache, subject, files),
    };
  }

  async #run(inputs: CompilationInputs): Promise<RunningCompilation> {
    const {RunningCompilation} = await import('./running.ts');
    await inputs.cache?.load();
    const running = new RunningCompilation(this.#shared, inputs);
    await running.start();
    return running;
  }

  #forget(): void {
    this.#state?.running?.forgetProject();
    this.#state = undefined;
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
