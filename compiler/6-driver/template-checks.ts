/** Runs the check code of templates through TypeScript, and keeps the answers that still hold. */
import type {Checker} from '../4-checking/checker.ts';
import type {CheckFile} from '../4-checking/result.ts';
import type {Diagnostic} from '../1-foundations/diagnostics/diagnostic.ts';
import {SourceText} from '../1-foundations/text/source.ts';
import {convertDiagnostic, type NativeDiagnostic} from '../1-foundations/typescript/diagnostics.ts';
import {OverlaidProgram} from '../1-foundations/typescript/program.ts';
import {groupByFile, type SourceProgram, type Refresh} from './source-program.ts';
import type {Sources} from './sources.ts';

interface Answer {
  readonly text: string;
  readonly errors: readonly NativeDiagnostic[];
  imports?: readonly string[];
}

export class TemplateChecks {
  readonly #checker: Checker;
  readonly #sourceProgram: SourceProgram;
  readonly #sources: Sources;
  readonly #program = new OverlaidProgram();
  /** By the path of the check code. */
  readonly #answers = new Map<string, Answer>();

  constructor(checker: Checker, sourceProgram: SourceProgram, sources: Sources) {
    this.#checker = checker;
    this.#sourceProgram = sourceProgram;
    this.#sources = sources;
  }

  invalidate({edited, affected}: Refresh): void {
    if (edited) this.#program.noteEdits(edited);
    else this.#program.reset();
    if (!affected) return this.#answers.clear();
    if (affected.size === 0) return;
    for (const [path, answer] of this.#answers) {
      answer.imports ??= this.#sourceProgram.dependents.importsIn(answer.text, path);
      if (affected.has(path) || answer.imports.some((each) => affected.has(each)))
        this.#answers.delete(path);
    }
  }

  async diagnostics(): Promise<Diagnostic[]> {
    const checks = this.#sources.sourcePaths().map((path) => this.#checker.checkFile(path));
    const files = checks.flatMap(({code}) => code ?? []);
    const stale = files.filter(({path, text}) => this.#answers.get(path)?.text !== text);
    if (stale.length > 0) {
      const overlay = new Map(files.map(({path, text}) => [path, text]));
      const added = [...overlay.keys()].filter((path) => !this.#sources.isSource(path));
      const program = await this.#program.update(this.#sourceProgram.native, overlay, added);
      const byPath = groupByFile(await program.getSemanticDiagnostics(stale.map(({path}) => path)));
      for (const {path, text} of stale)
        this.#answers.set(path, {text, errors: byPath.get(path) ?? []});
    }
    return checks.flatMap((check) => [
      ...(check.code ? this.#translate(check.code) : []),
      ...check.diagnostics,
    ]);
  }

  release(): void {
    this.#program.reset();
  }

  #translate(code: CheckFile): readonly Diagnostic[] {
    const file = new SourceText(code.path, code.text);
    const read = (path: string): SourceText | undefined =>
      path === code.path ? file : this.#sourceProgram.read(path);
    const errors = (this.#answers.get(code.path)?.errors ?? []).map((native) => ({
      code: native.code,
      start: native.pos,
      end: native.end,
      diagnostic: convertDiagnostic(native, read),
    }));
    return code.translate(errors);
  }
}
