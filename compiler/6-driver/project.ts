/** The stages of one project under one configuration, and the order in which a build runs them. */
import {Analyzer} from '../3-analysis/classes/analyzer.ts';
import {Checker} from '../4-checking/checker.ts';
import {hasErrors, type Diagnostic} from '../1-foundations/diagnostics/diagnostic.ts';
import {isCodePath} from '../1-foundations/text/paths.ts';
import type {TrackedFiles} from '../1-foundations/incremental/files.ts';
import type {Queries} from '../1-foundations/incremental/queries.ts';
import type {ParseCache} from '../3-analysis/resolve/parse.ts';
import {Resolver} from '../3-analysis/resolve/resolver.ts';
import {ModuleResolution} from '../1-foundations/typescript/modules.ts';
import type {TypeScriptProcesses} from '../1-foundations/typescript/processes.ts';
import type {Configuration} from './configuration.ts';
import {Declarations} from './declarations.ts';
import {SourceProgram} from './source-program.ts';
import {readAhead} from './read-ahead.ts';
import {Scripts} from './scripts.ts';
import {Sources} from './sources.ts';
import {TemplateChecks} from './template-checks.ts';
import type {BuildRequest, BuildResult, CompilationHost} from './types.ts';

export interface Environment {
  readonly processes: TypeScriptProcesses;
  readonly parses: ParseCache;
  readonly queries: Queries;
  readonly files: TrackedFiles;
  readonly host: CompilationHost;
}

const NOTHING: BuildResult = {diagnostics: [], outputs: []};

/**
 * "Implicitly any, because it refers to itself". TypeScript 7 finds such cycles in code that 6
 * accepts. They fail the build, but hide neither the later stages nor the output that ngc gives.
 */
const INFERENCE_CYCLES = ['TS7022', 'TS7023', 'TS7024'];

const blocks = (diagnostics: readonly Diagnostic[]): boolean =>
  hasErrors(diagnostics.filter(({code}) => !INFERENCE_CYCLES.includes(code)));

export class Project {
  readonly configuration: Configuration;
  readonly sources: Sources;
  readonly parses: ParseCache;
  readonly resolver: Resolver;
  readonly analyzer: Analyzer;
  readonly #processes: TypeScriptProcesses;
  readonly #modules: ModuleResolution;
  readonly #sourceProgram: SourceProgram;
  readonly #checks: TemplateChecks;
  readonly #scripts: Scripts;
  readonly #declarations: Declarations;
  #isCold = true;

  constructor(
    configuration: Configuration,
    {processes, parses, queries, files, host}: Environment,
  ) {
    const {compilerOptions} = configuration.tsconfig;
    this.configuration = configuration;
    this.#processes = processes;
    this.parses = parses;
    this.#modules = new ModuleResolution(processes, compilerOptions, files, queries);
    const sources = (this.sources = new Sources(
      configuration,
      files,
      queries,
      this.#modules,
      host,
    ));
    const sourceProgram = (this.#sourceProgram = new SourceProgram(
      processes,
      configuration,
      files,
      sources,
    ));
    const resolver = (this.resolver = new Resolver(sources, parses));
    const analyzer = (this.analyzer = new Analyzer(sources, resolver));
    this.#checks = new TemplateChecks(
      new Checker(sources, resolver, analyzer),
      sourceProgram,
      sources,
    );
    this.#scripts = new Scripts(
      {sources, sourceProgram, parses, resolver, analyzer},
      compilerOptions,
    );
    this.#declarations = new Declarations(sources, sourceProgram, analyzer);
  }

  /** Brings TypeScript's program up to date, and forgets what the changes have made stale. */
  async refresh(): Promise<void> {
    await this.#processes.started;
    const loading = this.#sourceProgram.refresh();
    if (this.#isCold)
      await readAhead(this.resolver, this.configuration.tsconfig.rootFiles, loading);
    this.#isCold = false;
    const refresh = await loading;
    for (const stage of [this.#checks, this.#scripts, this.#declarations])
      stage.invalidate(refresh);
  }

  /**
   * Reports stage by stage and, like ngc, stops after the first that fails: options, syntax,
   * TypeScript's types, Angular. The work itself overlaps, since most builds succeed.
   */
  async build({check = true, emit = true, allErrors = false}: BuildRequest): Promise<BuildResult> {
    const {sources, configuration} = this;
    const {compilerOptions} = configuration.tsconfig;
    const {angular, language} = sources.options;
    const diagnostics: Diagnostic[] = [];
    const stopsAfter = (...stage: (readonly Diagnostic[])[]): boolean => {
      for (const diagnostic of stage.flat()) diagnostics.push(diagnostic);
      return blocks(diagnostics) && !allErrors;
    };
    const stopped = {diagnostics, outputs: []};

    await this.refresh();
    const early = await this.#sourceProgram.earlyDiagnostics();
    if (stopsAfter(early.options, configuration.diagnostics)) return stopped;
    if (stopsAfter(early.syntax)) return stopped;

    const checks = check && angular.compilationMode !== 'experimental-local';
    const emits = emit && !compilerOptions.noEmit && !hasErrors(diagnostics);
    const semantic = awaitedLater(checks ? this.#sourceProgram.semanticDiagnostics() : []);
    const typings = awaitedLater(
      emits && language.declaration ? this.#declarations.prepare() : undefined,
    );
    await this.#processes.flush();

    const analysis = await this.settled(() => this.#analyze(early.syntax));
    const templates = awaitedLater(
      checks && !language.emitDeclarationOnly ? this.#checks.diagnostics() : [],
    );
    await this.#processes.flush();

    const isSound = emits && !hasErrors(analysis);
    const scripts = awaitedLater(
      isSound && !language.emitDeclarationOnly ? this.#scripts.emit() : NOTHING,
    );
    await typings;
    const declarations = isSound && language.declaration ? this.#declarations.emit() : NOTHING;

    const [types, templateErrors, javascript] = await Promise.all([semantic, templates, scripts]);
    if (stopsAfter(types) || stopsAfter(analysis, templateErrors)) return stopped;
    stopsAfter(javascript.diagnostics);
    // An error in writing one file's typings costs that `.d.ts` alone.
    return {
      diagnostics: [...diagnostics, ...declarations.diagnostics],
      outputs: blocks(diagnostics) ? [] : [...javascript.outputs, ...declarations.outputs],
    };
  }

  /** Repeats `work` until it has seen the true text of every resource that it reads. */
  async settled<Result>(work: () => Result): Promise<Result> {
    for (;;) {
      const result = work();
      const {resources, bundler} = this.sources;
      const isStale = [await resources?.settle(), await bundler.settle()].includes(true);
      if (!isStale) return result;
    }
  }

  release(): void {
    for (const stage of [this.#checks, this.#scripts, this.#sourceProgram]) stage.release();
    this.#modules.dispose();
  }

  #analyze(syntaxErrors: readonly Diagnostic[]): Diagnostic[] {
    const malformed = new Set(syntaxErrors.map(({location}) => location?.file.path));
    const diagnostics = this.sources.sourcePaths().flatMap((path) => {
      const file = this.sources.read(path);
      if (!file || malformed.has(path) || !isCodePath(path)) return [];
      const parsed = this.parses.parse(file);
      return parsed.failed ? parsed.errors : this.analyzer.analyzeFile(path).diagnostics;
    });
    const {entryPoint} = this.sources.options;
    return entryPoint
      ? [...diagnostics, ...this.analyzer.scopes.privateExportDiagnostics(entryPoint)]
      : diagnostics;
  }
}

/** Keeps a failure from counting as unhandled while other work is awaited first. */
function awaitedLater<Value>(work: Promise<Value> | Value): Promise<Value> {
  const promise = Promise.resolve(work);
  promise.catch(() => {});
  return promise;
}
