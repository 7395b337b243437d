/** Produces the `.d.ts` files of a project. */
import type {Answers} from '../1-foundations/incremental/answers.ts';
import {isCodePath} from '../1-foundations/text/paths.ts';
import type {NativeDiagnostic} from '../1-foundations/typescript/diagnostics.ts';
import {
  emittedBySource,
  groupByFile,
  type EmittedFile,
} from '../1-foundations/typescript/outputs.ts';
import type {TaskRunner} from './per-file/tasks.ts';
import type {EncodedResult} from './outputs.ts';
import type {SourceProgram} from './source-program.ts';
import type {Sources} from './sources.ts';

/** As TypeScript wrote them for the untouched source. */
export interface PlainTypings {
  readonly files: readonly EmittedFile[];
  readonly diagnostics: readonly NativeDiagnostic[];
}

export class Declarations {
  readonly #sources: Sources;
  readonly #sourceProgram: SourceProgram;
  readonly #answers: Answers<PlainTypings>;

  constructor(sources: Sources, sourceProgram: SourceProgram) {
    const {stamps} = sourceProgram;
    this.#sources = sources;
    this.#sourceProgram = sourceProgram;
    this.#answers = sources.queries.answers(
      'plain typings',
      (path, {files, diagnostics}) => stamps.ofTypings(path) + stamps.ofShown(diagnostics, files),
    );
  }

  /** TypeScript's part, which needs no analysis and so runs beside it. */
  prepare(): Promise<PlainTypings[]> {
    const {state} = this.#sourceProgram;
    return this.#answers.of(this.#paths(), (stale) => this.#write(stale), state);
  }

  async emit(runner: TaskRunner, prepared: readonly PlainTypings[]): Promise<EncodedResult> {
    const outputs = await runner.run(
      'typings',
      this.#paths(),
      prepared.map(({files}) => files),
    );
    return {
      diagnostics: this.#sourceProgram.convert(prepared.flatMap(({diagnostics}) => diagnostics)),
      outputs: outputs.flat(),
    };
  }

  async #write(paths: readonly string[]): Promise<PlainTypings[]> {
    const {program} = await this.#sourceProgram.native();
    const result = await program.getDeclarationEmit(paths);
    const [files, diagnostics] = [emittedBySource(result), groupByFile(result.diagnostics)];
    return paths.map((path) => ({
      files: diagnostics.has(path) ? [] : (files.get(path) ?? []),
      diagnostics: diagnostics.get(path) ?? [],
    }));
  }

  #paths(): string[] {
    return this.#sources.sourcePaths().filter(isCodePath);
  }
}
