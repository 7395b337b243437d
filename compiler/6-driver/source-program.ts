/** TypeScript's side of a project: the program of the untouched sources, and its answers. */
import {DiagnosticError, type Diagnostic} from '../1-foundations/diagnostics/diagnostic.ts';
import {isInside} from '../1-foundations/text/paths.ts';
import {sameList, type TrackedFiles} from '../1-foundations/incremental/files.ts';
import type {SourceText} from '../1-foundations/text/source.ts';
import {convertDiagnostic, type NativeDiagnostic} from '../1-foundations/typescript/diagnostics.ts';
import type {TypeScriptProcesses} from '../1-foundations/typescript/processes.ts';
import {NativeProgram} from '../1-foundations/typescript/program.ts';
import {RecordingView} from '../1-foundations/typescript/view.ts';
import {Dependents} from './affected.ts';
import type {Configuration} from './configuration.ts';
import type {Sources} from './sources.ts';

/** What has happened to the program since the last build. */
export interface Refresh {
  /** Null when the program was made anew. */
  readonly edited: readonly string[] | null;
  /** The files whose types may have changed; null for all. */
  readonly affected: ReadonlySet<string> | null;
}

export class SourceProgram {
  readonly dependents: Dependents;
  view: RecordingView;
  readonly #processes: TypeScriptProcesses;
  readonly #configuration: Configuration;
  readonly #files: TrackedFiles;
  readonly #sources: Sources;
  #native: NativeProgram | undefined;
  #texts = new Map<string, SourceText>();
  #early: {options: readonly Diagnostic[]; syntax: readonly Diagnostic[]} | undefined;
  #semantic: Map<string, readonly NativeDiagnostic[]> | undefined;
  readonly #unchecked = new Set<string>();

  constructor(
    processes: TypeScriptProcesses,
    configuration: Configuration,
    files: TrackedFiles,
    sources: Sources,
  ) {
    this.#processes = processes;
    this.#configuration = configuration;
    this.#files = files;
    this.#sources = sources;
    this.dependents = new Dependents(sources);
    this.view = new RecordingView(files);
  }

  get native(): NativeProgram {
    if (!this.#native) throw new Error('The program has not been loaded.');
    return this.#native;
  }

  /** Brings the program up to date with the files. Throws for a source that is not text. */
  async refresh(): Promise<Refresh> {
    const previous = this.#native;
    const edited = previous ? this.view.takeChanges() : null;
    if (!edited) this.view = new RecordingView(this.#files);
    // Even with no edits: an overlay may yet be made, and another compilation may have had its turn.
    this.#processes.programView = this.view;
    if (edited?.length === 0) return {edited, affected: new Set()};

    this.#native = await (edited && previous ? previous.with({edited}) : this.#create());
    const isReusable =
      !this.#processes.readsDisk && this.#configuration.generatedSources.size === 0;
    if (isReusable) this.#processes.latest = {native: this.#native, view: this.view};
    previous?.release();

    const names = await this.#native.program.getSourceFileNames();
    const isLibrary = (path: string): boolean => isInside(this.#processes.libraryDirectory, path);
    const paths = names.filter((path) => !isLibrary(path));
    this.#sources.libraryPaths = names.filter(isLibrary);
    const sameFiles = sameList(paths, this.#sources.loadedPaths);
    this.#sources.loadedPaths = paths;
    const before = this.#texts;
    this.#texts = new Map();
    for (const path of this.#sources.sourcePaths()) {
      const file = this.#sources.read(path);
      if (file) this.#texts.set(path, file);
    }

    const affected = edited && sameFiles ? this.dependents.of(edited, before) : null;
    this.#early = undefined;
    if (!affected) this.#semantic = undefined;
    for (const path of affected ?? []) this.#unchecked.add(path);
    return {edited, affected};
  }

  /** What is wrong with the options and the set of files, and with the syntax. */
  async earlyDiagnostics(): Promise<{
    options: readonly Diagnostic[];
    syntax: readonly Diagnostic[];
  }> {
    if (!this.#early) {
      const {program} = this.native;
      const [options, syntax] = await Promise.all([
        program.getProgramDiagnostics(),
        program.getSyntacticDiagnostics(),
      ]);
      this.#early = {options: this.convert(options), syntax: this.convert(syntax)};
    }
    return this.#early;
  }

  async semanticDiagnostics(): Promise<Diagnostic[]> {
    const stale = this.#semantic && [...this.#unchecked];
    const found =
      stale?.length === 0 ? [] : await this.native.program.getSemanticDiagnostics(stale);
    const byPath = (this.#semantic ??= new Map());
    for (const path of this.#unchecked) byPath.delete(path);
    this.#unchecked.clear();
    for (const [path, diagnostics] of groupByFile(found)) byPath.set(path, diagnostics);
    return this.convert([...byPath.keys()].sort().flatMap((path) => byPath.get(path) ?? []));
  }

  convert(diagnostics: readonly NativeDiagnostic[]): Diagnostic[] {
    return diagnostics.map((diagnostic) =>
      convertDiagnostic(diagnostic, (path) => this.read(path)),
    );
  }

  /** A file of the program, for a code frame. */
  read(path: string): SourceText | undefined {
    try {
      return this.#sources.read(path);
    } catch (error) {
      if (error instanceof DiagnosticError) return error.diagnostic.location?.file;
      throw error;
    }
  }

  release(): void {
    this.#native?.release();
  }

  #create(): Promise<NativeProgram> {
    const {tsconfig, generatedSources} = this.#configuration;
    const {latest, programs} = this.#processes;
    const isReusable = latest && !latest.native.isReleased && generatedSources.size === 0;
    const succession = isReusable && this.view.inherit(latest.view);
    return succession
      ? latest.native.succeededBy(tsconfig, succession)
      : NativeProgram.create(programs, tsconfig, generatedSources);
  }
}

export function groupByFile(
  diagnostics: readonly NativeDiagnostic[],
): Map<string, NativeDiagnostic[]> {
  const groups = new Map<string, NativeDiagnostic[]>();
  for (const diagnostic of diagnostics) {
    const path = diagnostic.fileName ?? '';
    if (!groups.get(path)?.push(diagnostic)) groups.set(path, [diagnostic]);
  }
  return groups;
}
