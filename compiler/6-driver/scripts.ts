/** Produces the JavaScript of a project. TypeScript gets its files first, and lowers them beside the rest. */
import type {Program} from 'typescript/async';
import {revive} from '../1-foundations/diagnostics/portable.ts';
import {digestOf} from '../1-foundations/text/digest.ts';
import {relativePath} from '../1-foundations/text/paths.ts';
import type {Overlay} from '../1-foundations/typescript/program.ts';
import {awaitedLater} from './awaited-later.ts';
import type {EncodedOutput, EncodedResult} from './outputs.ts';
import type {FileStages} from './per-file/stages.ts';
import type {CompiledScript, TaskRunner} from './per-file/tasks.ts';
import type {SourceProgram} from './source-program.ts';
import type {Sources} from './sources.ts';
import {TypeScriptLowering, type UnloweredScripts} from './typescript-lowering.ts';

export class Scripts {
  readonly #sources: Sources;
  readonly #sourceProgram: SourceProgram;
  readonly #foreseen: TypeScriptLowering;
  /** For the rare file that turns out to be for TypeScript only once its definitions are written. */
  readonly #late: TypeScriptLowering;

  constructor({sources, tasks}: FileStages, sourceProgram: SourceProgram) {
    const {queries} = sources;
    const {stamps} = sourceProgram;
    const ofSpliced = stamps.ofGenerated('spliced imports', (path) => {
      const spliced = tasks.splicedOf(path);
      return spliced && {path, text: spliced.text};
    });
    const stampOf = (path: string): string => {
      const script = tasks.script(path);
      return script.kind === 'alone'
        ? digestOf(`${relativePath(script.output, path)} ${script.text}`)
        : (ofSpliced(path) ?? stamps.ofFile(path));
    };
    this.#sources = sources;
    this.#sourceProgram = sourceProgram;
    this.#foreseen = new TypeScriptLowering('lowered', queries, stampOf, sourceProgram);
    this.#late = new TypeScriptLowering('lowered late', queries, stampOf, sourceProgram);
  }

  /** The scripts that are known to be for TypeScript. */
  async foresee(runner: TaskRunner): Promise<UnloweredScripts> {
    const all = this.#sources.sourcePaths();
    const verdicts = await runner.run('isForTypeScript', all);
    const paths = all.filter((_, index) => verdicts[index]);
    return unloweredOf(paths, await runner.run('script', paths));
  }

  twinsOf(foreseen: UnloweredScripts): Overlay | null {
    return this.#foreseen.twinsOf(foreseen);
  }

  /** `known` is what `foresee` gave, if it was asked. `withTwins` is a program that has their twins. */
  async emit(
    runner: TaskRunner,
    known: UnloweredScripts | undefined,
    withTwins: Promise<Program> | undefined,
  ): Promise<EncodedResult> {
    const foreseen = known ?? (await this.foresee(runner));
    const lowering = awaitedLater(this.#foreseen.lower(foreseen, withTwins));
    await this.#sourceProgram.underWay();
    const paths = this.#sources.sourcePaths().filter((path) => !foreseen.has(path));
    const scripts = await runner.run('script', paths);
    const late = unloweredOf(paths, scripts);
    const emitted = await Promise.all([lowering, this.#late.lower(late)]);
    const unlowered = [...foreseen.keys(), ...late.keys()];
    const finished = await runner.run('finishScript', unlowered, emitted.flat());
    const outputs = new Map<string, readonly EncodedOutput[]>();
    unlowered.forEach((path, index) => outputs.set(path, finished[index]));
    scripts.forEach((script, index) => {
      if (script.kind === 'lowered') outputs.set(paths[index], script.outputs);
    });
    return {
      diagnostics: revive(
        scripts.flatMap((each) => (each.kind === 'failed' ? each.diagnostic : [])),
      ),
      outputs: this.#sources.sourcePaths().flatMap((path) => outputs.get(path) ?? []),
    };
  }

  release(): void {
    this.#foreseen.release();
    this.#late.release();
  }
}

const unloweredOf = (
  paths: readonly string[],
  scripts: readonly CompiledScript[],
): UnloweredScripts =>
  new Map(
    scripts.flatMap((script, index) =>
      script.kind === 'alone' || script.kind === 'spliced' ? [[paths[index], script]] : [],
    ),
  );
