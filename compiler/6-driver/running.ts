/** The part of a compilation that needs TypeScript and the compiler, which a cached result does not. */
import {isDeepStrictEqual} from 'node:util';
import {revive} from '../1-foundations/diagnostics/portable.ts';
import type {TrackedFiles} from '../1-foundations/incremental/files.ts';
import type {Queries} from '../1-foundations/incremental/queries.ts';
import {prepareParser} from '../1-foundations/javascript/parse.ts';
import {releaseOf, type Release} from '../1-foundations/releases/release.ts';
import {convertDiagnostic} from '../1-foundations/typescript/diagnostics.ts';
import {TypeScriptProcesses} from '../1-foundations/typescript/processes.ts';
import {withFirstRootDir} from '../1-foundations/typescript/root-dir.ts';
import {readTsconfig, type Tsconfig} from '../1-foundations/typescript/tsconfig.ts';
import {spelledOut} from '../1-foundations/typescript/view.ts';
import {angularVersionOf} from './angular-version.ts';
import type {BuildCache} from './cache/build-cache.ts';
import {ConfigurationError} from './configuration-error.ts';
import {configure, type Configuration} from './configuration.ts';
import {hooksOf} from './hooks.ts';
import type {ProjectConfiguration} from './host.ts';
import type {Environment, Project} from './project.ts';
import type {SharedState} from './shared.ts';
import type {CompilationHost, ProjectSettings} from './types.ts';

export interface CompilationInputs {
  readonly settings: ProjectSettings;
  readonly host: CompilationHost;
  readonly queries: Queries;
  readonly files: TrackedFiles;
  readonly cache: BuildCache | undefined;
}

export class RunningCompilation {
  readonly processes: TypeScriptProcesses;
  readonly #shared: SharedState;
  readonly #environment: Omit<Environment, 'parses'>;
  readonly #cache: BuildCache | undefined;
  readonly #written: (key: '') => Tsconfig;
  readonly #tsconfig: (key: '') => Tsconfig;
  readonly #release: (key: '') => Release;
  /** What the host made of the tsconfig in this build. */
  #configured: ProjectConfiguration | undefined;
  #built:
    {readonly from: Tsconfig; readonly release: Release; readonly project: Project} | undefined;

  constructor(shared: SharedState, {settings, host, queries, files, cache}: CompilationInputs) {
    const {cwd, oneShot, isOnlyBuild} = shared.settings;
    const processes = shared.processes(() => new TypeScriptProcesses(cwd, oneShot));
    // Another thread can neither call the host nor record what it reads.
    const threads = queries.isFinal && hooksOf(host).length === 0 ? shared.settings.threads : 1;
    this.processes = processes;
    this.#shared = shared;
    this.#environment = {processes, queries, files, host, cwd, threads, isOnlyBuild};
    this.#cache = cache;

    const stored = queries.shared('tsconfig', () => readTsconfig(processes, files, settings));
    this.#written = queries.derived(() => ({
      ...stored(''),
      diagnostics: revive(stored('').diagnostics),
    }));
    this.#tsconfig = queries.input(
      (): Tsconfig => {
        const {compilerOptions, ...rest} = {...this.#written(''), ...this.#configured};
        return {...rest, compilerOptions: host.amendOptions?.(compilerOptions) ?? compilerOptions};
      },
      {name: 'amended tsconfig', equal: isDeepStrictEqual},
    );
    const version = queries.shared('Angular version', () =>
      angularVersionOf(this.#tsconfig(''), processes.blocking, files),
    );
    this.#release = queries.derived(() => releaseOf(version('')), {
      equal: (a, b) => a.version === b.version,
    });
  }

  /** Starts TypeScript, and takes over the work in the cache. It comes before any other call. */
  async start(): Promise<void> {
    const {processes, queries, isOnlyBuild} = this.#environment;
    const stored = this.#cache?.stored;
    if (!stored) return void processes.startPrograms();
    // One build will most likely let TypeScript read the disk. Others may not need it at all.
    if (isOnlyBuild) processes.readDisk(true);
    prepareParser();
    const first = isOnlyBuild && stored.firstProgram;
    if (first) await processes.preload(first.config, first.overlay);
    this.#cache?.recallInto(queries);
  }

  /** That of the last call. */
  get project(): Project | undefined {
    return this.#built?.project;
  }

  /** The project as the tsconfig now describes it. */
  async currentProject(): Promise<Project> {
    const {files, cwd} = this.#environment;
    this.processes.blockingView = spelledOut(files);
    this.#configured = await this.#askHost(this.#written(''));
    const tsconfig = this.#tsconfig('');
    if (tsconfig.errors.length > 0) {
      throw new ConfigurationError(
        tsconfig.errors.map((error) => convertDiagnostic(error, files.read)),
      );
    }
    const release = this.#release('');
    const built = this.#built;
    if (built?.from === tsconfig && built.release === release) return built.project;
    const configuration = configure(tsconfig, cwd, release);
    const project = built?.project.follow(configuration)
      ? built.project
      : await this.#replaceProject(configuration);
    this.#built = {from: tsconfig, release, project};
    return project;
  }

  async #replaceProject(configuration: Configuration): Promise<Project> {
    this.forgetProject();
    const {tsconfig, generatedSources} = configuration;
    const {processes} = this;
    const start = this.#cache?.startFor(configuration);
    // TypeScript takes longer to load its files than this thread takes to load the compiler.
    if (processes.readsDisk)
      await processes.preload(withFirstRootDir(tsconfig, []), generatedSources);
    const {ParseCache} = await import('../3-analysis/resolve/parse.ts');
    const {Project} = await import('./project.ts');
    this.#shared.settings.onLoaded?.();
    const parses = (this.#shared.parses ??= new ParseCache());
    return new Project(configuration, {...this.#environment, parses}, start);
  }

  forgetProject(): void {
    const {project} = this;
    this.#built = undefined;
    if (this.processes.alive) project?.release();
  }

  async #askHost(tsconfig: Tsconfig): Promise<ProjectConfiguration | undefined> {
    const {host} = this.#environment;
    if (!host.configure || tsconfig.errors.length > 0) return undefined;
    const {rootFiles, compilerOptions, angularCompilerOptions} = tsconfig;
    // A copy, since the host may change it and the compilation keeps it.
    const written = structuredClone({
      rootFiles,
      compilerOptions: {...compilerOptions},
      angularCompilerOptions,
    });
    return structuredClone(await host.configure(written));
  }
}
