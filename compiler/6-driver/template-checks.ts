/** Runs the check code of templates through TypeScript. */
import type {Diagnostic} from '../1-foundations/diagnostics/diagnostic.ts';
import {revive} from '../1-foundations/diagnostics/portable.ts';
import type {Answers} from '../1-foundations/incremental/answers.ts';
import type {NativeDiagnostic} from '../1-foundations/typescript/diagnostics.ts';
import {groupByFile, type EmittedFile} from '../1-foundations/typescript/outputs.ts';
import {OverlaidProgram} from '../1-foundations/typescript/program.ts';
import type {FileStages} from './per-file/stages.ts';
import type {CheckedTemplates, TaskRunner} from './per-file/tasks.ts';
import type {SourceProgram} from './source-program.ts';
import type {Sources} from './sources.ts';

export class TemplateChecks {
  readonly #sourceProgram: SourceProgram;
  readonly #sources: Sources;
  readonly #program = new OverlaidProgram();
  /** By the path of the source. */
  readonly #answers: Answers<readonly NativeDiagnostic[]>;

  constructor({sources, tasks}: FileStages, sourceProgram: SourceProgram) {
    const {stamps} = sourceProgram;
    this.#sourceProgram = sourceProgram;
    this.#sources = sources;
    const stampOf = stamps.ofGenerated('check imports', (path) => tasks.check(path).code);
    this.#answers = sources.queries.answers(
      'errors in check code',
      (path, errors) => stampOf(path) + stamps.ofShown(errors),
    );
  }

  /** `checks` has an entry for each source, in order. */
  async diagnostics(
    runner: TaskRunner,
    checks: readonly CheckedTemplates[],
  ): Promise<Diagnostic[]> {
    const paths = this.#sources.sourcePaths();
    const codes = new Map(checks.flatMap(({code}, index) => (code ? [[paths[index], code]] : [])));
    const checked = [...codes.keys()];
    const errors = await this.#answers.of(checked, (stale) => this.#ask(stale, codes));
    const translated = await runner.run('translate', checked, errors);
    const bySource = new Map(checked.map((path, index) => [path, translated[index]]));
    return revive(
      checks.flatMap(({diagnostics}, index) => [
        ...(bySource.get(paths[index]) ?? []),
        ...diagnostics,
      ]),
    );
  }

  release(): void {
    this.#program.release();
  }

  async #ask(
    stale: readonly string[],
    codes: ReadonlyMap<string, EmittedFile>,
  ): Promise<NativeDiagnostic[][]> {
    const isAdded = (path: string): boolean => !this.#sources.isSource(path);
    // Nothing imports a file beside its source. Later builds will want them all in the program.
    const wanted = new Set(this.#sourceProgram.isOnlyBuild ? stale : codes.keys());
    const overlay = new Map(
      [...codes]
        .flatMap(([source, files]) =>
          [files].filter(({path}) => wanted.has(source) || !isAdded(path)),
        )
        .map(({path, text}) => [path, text]),
    );
    const added = [...overlay.keys()].filter(isAdded);
    const program = await this.#sourceProgram.withOverlay(this.#program, overlay, added);
    const paths = stale.flatMap((source) => codes.get(source)?.path ?? []);
    const byPath = groupByFile(await program.getSemanticDiagnostics(paths));
    return paths.map((path) => byPath.get(path) ?? []);
  }
}
