/** The Angular stages of one project, as one thread runs them. */
import type {PortableDiagnostic} from '../../1-foundations/diagnostics/portable.ts';
import type {TrackedFiles} from '../../1-foundations/incremental/files.ts';
import type {Queries} from '../../1-foundations/incremental/queries.ts';
import {isCodePath} from '../../1-foundations/text/paths.ts';
import {ModuleResolution, type ResolvingProcess} from '../../1-foundations/typescript/modules.ts';
import type {Class} from 'oxc-parser';
import type {SourceText} from '../../1-foundations/text/source.ts';
import {dottedName} from '../../3-analysis/resolve/nodes.ts';
import {unreadableTypings} from '../../3-analysis/resolve/unreadable.ts';
import {Analyzer} from '../../3-analysis/classes/analyzer.ts';
import type {ParseCache} from '../../3-analysis/resolve/parse.ts';
import {Resolver} from '../../3-analysis/resolve/resolver.ts';
import type {Configuration} from '../configuration.ts';
import {Sources} from '../sources.ts';
import type {CompilationHost} from '../types.ts';
import {checkTasks, type CheckTasks} from './checks.ts';
import {scriptTasks, type ScriptTasks} from './scripts.ts';
import type {FileTasks} from './tasks.ts';
import {typingsTask} from './typings.ts';

export interface StageEnvironment {
  readonly processes: ResolvingProcess;
  readonly parses: ParseCache;
  readonly queries: Queries;
  readonly files: TrackedFiles;
  readonly host: CompilationHost;
}

/** The errors of a value or a token that was not found, which unreadable typings may explain. */
const UNRESOLVED = ['NG1010', 'NG2003'];

export class FileStages {
  readonly modules: ModuleResolution;
  readonly sources: Sources;
  readonly parses: ParseCache;
  readonly resolver: Resolver;
  readonly analyzer: Analyzer;
  readonly tasks: CheckTasks & ScriptTasks & FileTasks;

  constructor(
    configuration: Configuration,
    {processes, parses, queries, files, host}: StageEnvironment,
  ) {
    const {compilerOptions} = configuration.tsconfig;
    this.parses = parses;
    this.modules = new ModuleResolution(processes, compilerOptions, files, queries);
    this.sources = new Sources(configuration, files, queries, this.modules, host);
    this.resolver = new Resolver(this.sources, parses);
    this.analyzer = new Analyzer(this.sources, this.resolver);
    this.tasks = {
      analyze: queries.shared('analysis', (path) => this.#analyze(path)),
      privateExports: queries.shared('private exports', (entryPoint) =>
        this.analyzer.scopes.privateExportDiagnostics(entryPoint),
      ),
      ...checkTasks(this),
      ...scriptTasks(this, configuration.tsconfig),
      typings: typingsTask(this),
    };
  }

  #analyze(path: string): readonly PortableDiagnostic[] {
    const file = this.sources.read(path);
    if (!file || !isCodePath(path)) return [];
    const parsed = this.parses.parse(file);
    if (parsed.failed) return parsed.errors;
    const {diagnostics, classes} = this.analyzer.analyzeFile(path);
    const missesNames =
      diagnostics.some(({code}) => UNRESOLVED.includes(code)) ||
      classes.some(({declaration: {node}}) => this.#hasUnknownBase(file, node));
    return missesNames ? [...unreadableTypings(this.resolver, path), ...diagnostics] : diagnostics;
  }

  #hasUnknownBase(file: SourceText, {superClass}: Class): boolean {
    const isName = superClass !== null && dottedName(superClass) !== null;
    return isName && !this.resolver.declarationOf(file, superClass);
  }
}
