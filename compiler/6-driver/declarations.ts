/** Produces the `.d.ts` files of a project, and keeps what an edit leaves valid. */
import type {Analyzer} from '../3-analysis/classes/analyzer.ts';
import type {FileAnalysis} from '../3-analysis/classes/result.ts';
import type {EmittedMap} from '../5-generation/emit/source-map.ts';
import {extendTypings} from '../5-generation/emit/typings.ts';
import {isCodePath} from '../1-foundations/text/paths.ts';
import type {NativeDiagnostic} from '../1-foundations/typescript/diagnostics.ts';
import {emittedBySource, type EmittedFile} from '../1-foundations/typescript/outputs.ts';
import {groupByFile, type SourceProgram, type Refresh} from './source-program.ts';
import type {Sources} from './sources.ts';
import type {BuildResult, OutputFile} from './types.ts';

interface Entry {
  /** As TypeScript wrote them for the untouched source. */
  readonly plain: readonly EmittedFile[];
  readonly diagnostics: readonly NativeDiagnostic[];
  extended?: {readonly of: FileAnalysis | null; readonly files: readonly OutputFile[]};
}

export class Declarations {
  readonly #sources: Sources;
  readonly #sourceProgram: SourceProgram;
  readonly #analyzer: Analyzer;
  readonly #entries = new Map<string, Entry>();

  constructor(sources: Sources, sourceProgram: SourceProgram, analyzer: Analyzer) {
    this.#sources = sources;
    this.#sourceProgram = sourceProgram;
    this.#analyzer = analyzer;
  }

  invalidate({affected}: Refresh): void {
    if (!affected) this.#entries.clear();
    for (const path of affected ?? []) this.#entries.delete(path);
  }

  /** TypeScript's part, which needs no analysis and so runs beside it. */
  async prepare(): Promise<void> {
    const stale = this.#sources
      .sourcePaths()
      .filter((path) => !this.#entries.has(path) && isCodePath(path));
    if (stale.length === 0) return;
    const result = await this.#sourceProgram.native.program.getDeclarationEmit(stale);
    const [files, diagnostics] = [emittedBySource(result), groupByFile(result.diagnostics)];
    for (const path of stale) {
      this.#entries.set(path, {
        plain: diagnostics.has(path) ? [] : (files.get(path) ?? []),
        diagnostics: diagnostics.get(path) ?? [],
      });
    }
  }

  emit(): BuildResult {
    const {angular, language} = this.#sources.options;
    // Local mode cannot know what the members' types would have to say.
    const hasMembers =
      angular.compilationMode !== 'experimental-local' || language.emitDeclarationOnly;
    const diagnostics: NativeDiagnostic[] = [];
    const outputs = this.#sources.sourcePaths().flatMap((path) => {
      const entry = this.#entries.get(path);
      if (!entry) return [];
      diagnostics.push(...entry.diagnostics);
      const analysis = hasMembers ? this.#analyzer.analyzeFile(path) : null;
      if (!entry.extended || entry.extended.of !== analysis) {
        const files = analysis ? extend(entry.plain, analysis) : entry.plain;
        entry.extended = {of: analysis, files: files.map((file) => ({...file, sourcePath: path}))};
      }
      return entry.extended.files;
    });
    return {diagnostics: this.#sourceProgram.convert(diagnostics), outputs};
  }
}

function extend(
  [typings, mapFile]: readonly (EmittedFile | undefined)[],
  analysis: FileAnalysis,
): EmittedFile[] {
  if (!typings) return [];
  const map: EmittedMap | undefined = mapFile && JSON.parse(mapFile.text);
  const {text, mappings} = extendTypings({text: typings.text, mappings: map?.mappings}, analysis);
  return [
    {path: typings.path, text},
    ...(mapFile ? [{path: mapFile.path, text: JSON.stringify({...map, mappings})}] : []),
  ];
}
