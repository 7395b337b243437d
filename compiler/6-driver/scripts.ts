/** Produces the JavaScript of a project, and keeps what an edit leaves valid. */
import type {CompilerOptions} from 'typescript/proto';
import type {Analyzer} from '../3-analysis/classes/analyzer.ts';
import type {FileAnalysis} from '../3-analysis/classes/result.ts';
import {DiagnosticError, type Diagnostic} from '../1-foundations/diagnostics/diagnostic.ts';
import {Exactness, optionsAllowFastLowering} from '../5-generation/emit/exactness.ts';
import {lowerFast} from '../5-generation/emit/fast-lowering.ts';
import {unmarked} from '../5-generation/emit/marks.ts';
import {rewriteSource} from '../5-generation/emit/rewrite.ts';
import {replaceInlineMap, traceMap, type EmittedMap} from '../5-generation/emit/source-map.ts';
import type {Spliced} from '../5-generation/emit/splice.ts';
import {HotFile} from '../5-generation/hot/file.ts';
import type {HotScript} from '../5-generation/hot/updates.ts';
import {isCodePath} from '../1-foundations/text/paths.ts';
import type {ParseCache} from '../3-analysis/resolve/parse.ts';
import type {Resolver} from '../3-analysis/resolve/resolver.ts';
import type {SourceText} from '../1-foundations/text/source.ts';
import {OverlaidProgram} from '../1-foundations/typescript/program.ts';
import {emittedBySource, type EmittedFile} from '../1-foundations/typescript/outputs.ts';
import type {SourceProgram, Refresh} from './source-program.ts';
import {Slices} from './slices.ts';
import type {Sources} from './sources.ts';
import type {BuildResult, OutputFile} from './types.ts';

interface Rewritten {
  readonly file: SourceText;
  readonly analysis: FileAnalysis | null;
  readonly spliced: Spliced | null;
  readonly hot?: HotScript;
  /** Null where only TypeScript can lower the file. */
  readonly lowered: Promise<readonly EmittedFile[] | null> | null;
}

export interface Stages {
  readonly sources: Sources;
  readonly sourceProgram: SourceProgram;
  readonly parses: ParseCache;
  readonly resolver: Resolver;
  readonly analyzer: Analyzer;
}

export class Scripts {
  readonly #sources: Sources;
  readonly #sourceProgram: SourceProgram;
  readonly #rewrite: (path: string) => Rewritten | null;
  readonly #program = new OverlaidProgram();
  readonly #fromTypeScript = new Map<
    string,
    {readonly of: Rewritten; readonly files: readonly EmittedFile[]}
  >();

  constructor(
    {sources, sourceProgram, parses, resolver, analyzer}: Stages,
    options: CompilerOptions,
  ) {
    this.#sources = sources;
    this.#sourceProgram = sourceProgram;
    const {angular} = sources.options;
    const mappings = Boolean(options.sourceMap || options.inlineSourceMap);
    const exactness =
      optionsAllowFastLowering(options) && !angular.lowerWithTypeScript
        ? new Exactness(sources, resolver, () => sources.allPaths())
        : null;
    this.#rewrite = sources.queries.derived((path: string) => {
      const file = sources.read(path);
      if (!file) return null;
      if (!isCodePath(path)) return {file, analysis: null, spliced: null, lowered: null};
      const facts = parses.factsOf(file);
      const analysis = analyzer.analyzeFile(path);
      const hot = angular._enableHmr ? new HotFile(analysis, facts, resolver) : null;
      const spliced = rewriteSource(analysis, facts, sources.options, mappings, hot);
      const lowered = exactness?.holdsFor(file, facts.program)
        ? lowerFast(file, spliced, options)
        : null;
      return {file, analysis, spliced, lowered, hot: hot?.describe(options)};
    });
  }

  invalidate({edited, affected}: Refresh): void {
    if (edited) this.#program.noteEdits(edited);
    else this.#program.reset();
    if (!affected) this.#fromTypeScript.clear();
    for (const path of affected ?? []) this.#fromTypeScript.delete(path);
  }

  async emit(): Promise<BuildResult> {
    const diagnostics: Diagnostic[] = [];
    const all: Rewritten[] = [];
    const slices = new Slices();
    for (const path of this.#sources.sourcePaths()) {
      if (slices.isOver) await slices.pause();
      try {
        const rewritten = this.#rewrite(path);
        if (rewritten) all.push(rewritten);
      } catch (error) {
        if (!(error instanceof DiagnosticError)) throw error;
        diagnostics.push(error.diagnostic);
      }
    }
    const lowered = await Promise.all(all.map(async (each) => each.lowered));
    await this.#lowerWithTypeScript(all.filter((_, index) => !lowered[index]));
    const outputs = all.flatMap(({file: {path: sourcePath}, hot}, index): OutputFile[] =>
      (lowered[index] ?? this.#fromTypeScript.get(sourcePath)?.files ?? []).map((file) => ({
        ...file,
        sourcePath,
        ...(hot && !file.path.endsWith('.map') && {hot}),
      })),
    );
    return {diagnostics, outputs};
  }

  release(): void {
    this.#program.reset();
  }

  async #lowerWithTypeScript(all: readonly Rewritten[]): Promise<void> {
    const stale = all.filter((each) => this.#fromTypeScript.get(each.file.path)?.of !== each);
    if (stale.length === 0) return;
    const {native} = this.#sourceProgram;
    const overlay = new Map(
      all.flatMap(({file, spliced}) => (spliced ? [[file.path, spliced.text]] : [])),
    );
    // A source may have come in through an import that the overlay drops, so each is a root.
    const paths = stale.map(({file}) => file.path);
    const program =
      overlay.size > 0 ? await this.#program.update(native, overlay, paths) : native.program;
    const emitted = emittedBySource(await program.getJavaScriptEmit(paths));
    for (const each of stale) {
      const files = (emitted.get(each.file.path) ?? []).map((output) => traceOutput(output, each));
      this.#fromTypeScript.set(each.file.path, {of: each, files});
    }
  }
}

function traceOutput({path, text}: EmittedFile, {file, analysis, spliced}: Rewritten): EmittedFile {
  if (!spliced || !analysis) return {path, text};
  const trace = (map: EmittedMap): EmittedMap => traceMap(map, spliced, file);
  return {
    path,
    text: path.endsWith('.map')
      ? JSON.stringify(trace(JSON.parse(text)))
      : replaceInlineMap(unmarked(text, analysis), trace),
  };
}
