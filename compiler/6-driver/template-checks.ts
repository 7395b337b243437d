/** Runs the check code of templates through TypeScript. */
import type {Program} from 'typescript/async';
import type {Diagnostic} from '../1-foundations/diagnostics/diagnostic.ts';
import {revive} from '../1-foundations/diagnostics/portable.ts';
import type {Answers} from '../1-foundations/incremental/answers.ts';
import {groupByFile} from '../1-foundations/typescript/outputs.ts';
import {placeOverloadError} from '../1-foundations/typescript/overloads.ts';
import {OverlaidProgram, type Overlay} from '../1-foundations/typescript/program.ts';
import {TypeTraits} from '../1-foundations/typescript/traits.ts';
import {awaitedLater} from './awaited-later.ts';
import type {FileStages} from './per-file/stages.ts';
import type {CheckAnswer, CheckCode, CheckedTemplates, TaskRunner} from './per-file/tasks.ts';
import type {SourceProgram} from './source-program.ts';
import type {Sources} from './sources.ts';

/** By the path of the source. */
type CheckCodes = ReadonlyMap<string, readonly CheckCode[]>;

export interface RunningChecks {
  readonly diagnostics: Promise<Diagnostic[]>;
  /** The program of the check code, if it has the twins. */
  readonly withTwins: Promise<Program> | undefined;
}

export class TemplateChecks {
  readonly #sourceProgram: SourceProgram;
  readonly #sources: Sources;
  readonly #program = new OverlaidProgram();
  /** By the path of the source. */
  readonly #answers: Answers<readonly CheckAnswer[]>;

  constructor({sources, tasks}: FileStages, sourceProgram: SourceProgram) {
    const {stamps} = sourceProgram;
    this.#sourceProgram = sourceProgram;
    this.#sources = sources;
    const stampsOf = [0, 1].map((index) =>
      stamps.ofGenerated(`check imports ${index}`, (path) => {
        const code = tasks.check(path).files.at(index);
        // The answers rest on what is asked, as well as on the code.
        return code ? {...code, text: `${code.text}\n//${JSON.stringify(code.probes)}`} : null;
      }),
    );
    this.#answers = sources.queries.answers(
      'errors in check code',
      (path, answers) =>
        stampsOf.map((stampOf) => stampOf(path)).join() +
        stamps.ofShown(answers.flatMap(({errors}) => errors)),
    );
  }

  /** `checks` has an entry for each source, in order. `twins` are other files for the program to have. */
  start(
    runner: TaskRunner,
    checks: readonly CheckedTemplates[],
    twins: Overlay | null,
  ): RunningChecks {
    const paths = this.#sources.sourcePaths();
    const codes = new Map(
      checks.flatMap(({files}, index) => (files.length > 0 ? [[paths[index], files]] : [])),
    );
    const withTwins =
      twins && codes.size > 0
        ? awaitedLater(this.#programWith(new Map([...this.#overlayOf(codes, codes), ...twins])))
        : undefined;
    return {diagnostics: this.#diagnostics(runner, checks, codes, withTwins), withTwins};
  }

  release(): void {
    this.#program.release();
  }

  async #diagnostics(
    runner: TaskRunner,
    checks: readonly CheckedTemplates[],
    codes: CheckCodes,
    program: Promise<Program> | undefined,
  ): Promise<Diagnostic[]> {
    const paths = this.#sources.sourcePaths();
    const checked = [...codes.keys()];
    const answers = await this.#answers.of(checked, (stale) => this.#ask(stale, codes, program));
    const translated = await runner.run('translate', checked, answers);
    const bySource = new Map(checked.map((path, index) => [path, translated[index]]));
    return revive(
      checks.flatMap(({diagnostics}, index) => [
        ...(bySource.get(paths[index]) ?? []),
        ...diagnostics,
      ]),
    );
  }

  async #ask(
    stale: readonly string[],
    codes: CheckCodes,
    program: Promise<Program> | undefined,
  ): Promise<CheckAnswer[][]> {
    // Later builds will want all the files in the program.
    const overlay = this.#overlayOf(
      codes,
      this.#sourceProgram.isOnlyBuild ? new Set(stale) : codes,
    );
    const asked = stale.map((source) => codes.get(source) ?? []);
    return this.#sourceProgram.answer(
      {
        paths: asked.flat().map(({path}) => path),
        overlay,
        ask: (each) => this.#check(each, asked),
        isPlain: (answers) => answers.flat().every(({errors}) => errors.length === 0),
      },
      () => program ?? this.#programWith(overlay),
    );
  }

  /** Nothing imports a file beside its source, so only those of the `wanted` sources are needed. */
  #overlayOf(codes: CheckCodes, wanted: {has(source: string): boolean}): Overlay {
    return new Map(
      [...codes]
        .flatMap(([source, files]) =>
          files.filter(({path}) => wanted.has(source) || this.#sources.isSource(path)),
        )
        .map(({path, text}) => [path, text]),
    );
  }

  #programWith(overlay: Overlay): Promise<Program> {
    const added = [...overlay.keys()].filter((path) => !this.#sources.isSource(path));
    return this.#sourceProgram.withOverlay(this.#program, overlay, added);
  }

  async #check(
    program: Program,
    asked: readonly (readonly CheckCode[])[],
  ): Promise<CheckAnswer[][]> {
    const paths = asked.flat().map(({path}) => path);
    const byPath = groupByFile(await program.getSemanticDiagnostics(paths));
    const traits = new TypeTraits(program, (path) => this.#sources.read(path)?.text);
    const answer = async ({path, probes}: CheckCode): Promise<CheckAnswer> => {
      const found = byPath.get(path) ?? [];
      const errors = await Promise.all(found.map((each) => placeOverloadError(program, each)));
      return {errors, confirmed: await traits.confirm(path, probes, errors)};
    };
    return Promise.all(asked.map((files) => Promise.all(files.map(answer))));
  }
}
