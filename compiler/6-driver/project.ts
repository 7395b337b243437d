/** The stages of one project under one configuration, and the order in which a build runs them. */
import {randomUUID} from 'node:crypto';
import {hasErrors, type Diagnostic} from '../1-foundations/diagnostics/diagnostic.ts';
import {revive} from '../1-foundations/diagnostics/portable.ts';
import {defaultThreads} from '../1-foundations/host/threads.ts';
import {sameData} from '../1-foundations/incremental/same.ts';
import type {TypeScriptProcesses} from '../1-foundations/typescript/processes.ts';
import {CLASSES} from '../1-foundations/diagnostics/catalogue/classes.ts';
import type {Analyzer} from '../3-analysis/classes/analyzer.ts';
import type {ParseCache} from '../3-analysis/resolve/parse.ts';
import type {Resolver} from '../3-analysis/resolve/resolver.ts';
import {awaitedLater} from './awaited-later.ts';
import type {ProjectStart, StoredWork} from './cache/entry.ts';
import type {Configuration} from './configuration.ts';
import {Declarations} from './declarations.ts';
import type {EncodedResult} from './outputs.ts';
import {FileStages, type StageEnvironment} from './per-file/stages.ts';
import {runnerOf, type TaskRunner} from './per-file/tasks.ts';
import {readAhead} from './read-ahead.ts';
import {Scripts} from './scripts.ts';
import {settingsOf} from './settings.ts';
import {SourceProgram, type ProgramEnvironment} from './source-program.ts';
import type {Sources} from './sources.ts';
import {TemplateChecks} from './template-checks.ts';
import {StagePool} from './threads/pool.ts';
import type {BuildRequest} from './types.ts';

export interface Environment extends StageEnvironment, ProgramEnvironment {
  readonly processes: TypeScriptProcesses;
  readonly cwd: string;
  /** Undefined leaves it to the machine and the size of the project. */
  readonly threads: number | undefined;
}

/** A thread must start, warm up and parse what its sources import. For fewer that eats the gain. */
const SOURCES_PER_THREAD = 500;

const NOTHING: EncodedResult = {diagnostics: [], outputs: []};

/**
 * "Implicitly any, because it refers to itself". TypeScript 7 finds such cycles in code that 6
 * accepts. They fail the build, but hide neither the later stages nor the output that ngc gives.
 */
const INFERENCE_CYCLES = ['TS7022', 'TS7023', 'TS7024'];

const blocks = (diagnostics: readonly Diagnostic[]): boolean =>
  hasErrors(diagnostics.filter(({code}) => !INFERENCE_CYCLES.includes(code)));

export class Project {
  readonly sources: Sources;
  readonly parses: ParseCache;
  readonly resolver: Resolver;
  readonly analyzer: Analyzer;
  readonly #environment: Environment;
  readonly #stages: FileStages;
  readonly #sourceProgram: SourceProgram;
  readonly #checks: TemplateChecks;
  readonly #scripts: Scripts;
  readonly #declarations: Declarations;
  readonly #scope: string;
  readonly #asksEverything: boolean;
  #isCold: boolean;

  constructor(configuration: Configuration, environment: Environment, stored?: ProjectStart) {
    this.#scope = stored?.scope ?? randomUUID();
    environment.queries.enterScope(this.#scope);
    const stages = new FileStages(configuration, environment);
    const sourceProgram = new SourceProgram(environment, configuration, stages, stored?.program);
    this.#isCold = !stored;
    this.#asksEverything = !stored && environment.isOnlyBuild;
    this.sources = stages.sources;
    this.parses = stages.parses;
    this.resolver = stages.resolver;
    this.analyzer = stages.analyzer;
    this.#environment = environment;
    this.#stages = stages;
    this.#sourceProgram = sourceProgram;
    this.#checks = new TemplateChecks(stages, sourceProgram);
    this.#scripts = new Scripts(stages, sourceProgram);
    this.#declarations = new Declarations(stages.sources, sourceProgram);
  }

  get configuration(): Configuration {
    return this.#sourceProgram.configuration;
  }

  /** Takes over a configuration that differs in its root files alone. Says whether this one does. */
  follow(configuration: Configuration): boolean {
    if (!sameData(settingsOf(configuration), settingsOf(this.configuration))) return false;
    this.#sourceProgram.configuration = configuration;
    return true;
  }

  /** Brings the list of the program's files up to date. */
  async refresh(): Promise<void> {
    const {processes} = this.#environment;
    const loading = this.#sourceProgram.refresh();
    if (this.#isCold && processes.programsReadDisk)
      await readAhead(this.resolver, this.configuration.tsconfig.rootFiles, loading);
    this.#isCold = false;
    await loading;
  }

  async build(request: BuildRequest): Promise<EncodedResult> {
    // The root files may show already that threads will pay, and they start while TypeScript loads.
    let pool = this.#poolFor(this.configuration.tsconfig.rootFiles);
    if (pool) this.#isCold = false;
    try {
      await this.refresh();
      pool ??= this.#poolFor(this.sources.sourcePaths());
      return await this.#runStages(request, pool);
    } finally {
      // The result need not wait for the threads, and the process does.
      void pool?.end();
    }
  }

  #poolFor(paths: readonly string[]): StagePool | undefined {
    const {cwd, threads = defaultThreads(paths.length / SOURCES_PER_THREAD)} = this.#environment;
    return threads > 1
      ? new StagePool(threads, {cwd, configuration: this.configuration})
      : undefined;
  }

  /**
   * Reports stage by stage and, like ngc, stops after the first that fails: options, syntax,
   * TypeScript's types, Angular. The work itself overlaps, since most builds succeed.
   */
  async #runStages(
    {check = true, emit = true, allErrors = false}: BuildRequest,
    pool: StagePool | undefined,
  ): Promise<EncodedResult> {
    const {sources, configuration} = this;
    const {processes} = this.#environment;
    const {compilerOptions} = configuration.tsconfig;
    const {angular, language} = sources.options;
    const diagnostics: Diagnostic[] = [];
    const stopsAfter = (...stage: (readonly Diagnostic[])[]): boolean => {
      for (const diagnostic of stage.flat()) diagnostics.push(diagnostic);
      return blocks(diagnostics) && !allErrors;
    };
    const stopped = {diagnostics, outputs: []};
    const runner = pool ?? runnerOf(this.#stages.tasks);
    const prepared = awaitedLater(pool?.prepare(sources));

    const early = await this.#sourceProgram.earlyDiagnostics();
    if (stopsAfter(early.options, configuration.diagnostics)) return stopped;
    if (stopsAfter(early.syntax)) return stopped;

    const checks = check && angular.compilationMode !== 'experimental-local';
    const emits = emit && !compilerOptions.noEmit && !hasErrors(diagnostics);
    const semantic = awaitedLater(checks ? this.#sourceProgram.semanticDiagnostics() : []);
    // Requests that go out together are answered one after the other.
    await processes.flush();
    const typings = awaitedLater(emits && language.declaration ? this.#declarations.prepare() : []);
    await processes.flush();

    await prepared;
    const analysis = await this.settled(() => this.#analyze(runner, early.syntax));
    const checksTemplates = checks && !language.emitDeclarationOnly;
    const code = checksTemplates ? await runner.run('check', sources.sourcePaths()) : null;
    const isSound = emits && !hasErrors(analysis);
    const writesScripts = isSound && !language.emitDeclarationOnly;
    // A build that asks TypeScript everything, and only once, makes one program for both purposes.
    const foreseen =
      writesScripts && this.#asksEverything ? await this.#scripts.foresee(runner) : undefined;
    const twins = foreseen ? this.#scripts.twinsOf(foreseen) : null;
    const checking = code && this.#checks.start(runner, code, twins);
    const templates = awaitedLater(checking?.diagnostics ?? []);
    await this.#sourceProgram.underWay();

    const scripts = awaitedLater(
      writesScripts ? this.#scripts.emit(runner, foreseen, checking?.withTwins) : NOTHING,
    );
    const plain = await typings;
    const declarations =
      isSound && language.declaration ? await this.#declarations.emit(runner, plain) : NOTHING;

    const [types, templateErrors, javascript] = await Promise.all([semantic, templates, scripts]);
    if (stopsAfter(types)) {
      // TypeScript has only said that such an API does not exist.
      stopsAfter(analysis.filter(({code}) => code === CLASSES.newerApi.code));
      return stopped;
    }
    if (stopsAfter(analysis, templateErrors)) return stopped;
    stopsAfter(javascript.diagnostics);
    // An error in writing one file's typings costs that `.d.ts` alone.
    return {
      diagnostics: [...diagnostics, ...declarations.diagnostics],
      outputs: blocks(diagnostics) ? [] : [...javascript.outputs, ...declarations.outputs],
    };
  }

  /** Repeats `work` until it has seen the true text of every resource that it reads. */
  async settled<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    for (;;) {
      const result = await work();
      const {resources, bundler} = this.sources;
      const isStale = [await resources?.settle(), await bundler.settle()].includes(true);
      if (!isStale) return result;
    }
  }

  get computed(): number {
    return this.sources.queries.computed;
  }

  get readsAsRecorded(): boolean {
    return this.#sourceProgram.readsAsRecorded;
  }

  /** All that a later process can use. The last `refresh` must have seen the files as they are. */
  store(): StoredWork | undefined {
    const program = this.#sourceProgram.store();
    return program && {...this.sources.queries.store(), scope: this.#scope, program};
  }

  release(): void {
    for (const stage of [this.#checks, this.#scripts, this.#sourceProgram]) stage.release();
    this.#stages.modules.dispose();
  }

  async #analyze(runner: TaskRunner, syntaxErrors: readonly Diagnostic[]): Promise<Diagnostic[]> {
    const malformed = new Set(syntaxErrors.map(({location}) => location?.file.path));
    const paths = this.sources.sourcePaths().filter((path) => !malformed.has(path));
    const {entryPoint} = this.sources.options;
    const ofFiles = await runner.run('analyze', paths);
    const ofEntryPoint = entryPoint ? await runner.run('privateExports', [entryPoint]) : [];
    return revive([...ofFiles, ...ofEntryPoint].flat());
  }
}
