/** Has TypeScript lower the files that oxc cannot: each alone if it may, and else in a program. */
import type {Program} from 'typescript/async';
import type {Answers, StampOf} from '../1-foundations/incremental/answers.ts';
import type {Queries} from '../1-foundations/incremental/queries.ts';
import {emittedBySource, type EmittedFile} from '../1-foundations/typescript/outputs.ts';
import {OverlaidProgram, type Overlay} from '../1-foundations/typescript/program.ts';
import {fromTwin, twinOf} from '../5-generation/emit/twins.ts';
import type {CompiledScript} from './per-file/tasks.ts';
import type {SourceProgram} from './source-program.ts';

/** By the path of the source. */
export type UnloweredScripts = ReadonlyMap<
  string,
  Extract<CompiledScript, {kind: 'alone' | 'spliced'}>
>;

type Emitted = ReadonlyMap<string, readonly EmittedFile[]>;

export class TypeScriptLowering {
  readonly #sourceProgram: SourceProgram;
  readonly #program = new OverlaidProgram();
  readonly #answers: Answers<readonly EmittedFile[]>;

  constructor(
    name: string,
    queries: Queries,
    stampOf: StampOf<readonly EmittedFile[]>,
    sourceProgram: SourceProgram,
  ) {
    this.#sourceProgram = sourceProgram;
    this.#answers = queries.answers(name, stampOf);
  }

  /** What a program that is made for another purpose needs in order to lower them. Null if none can. */
  twinsOf(scripts: UnloweredScripts): Overlay | null {
    const spliced = [...scripts.values()].filter((script) => script.kind === 'spliced');
    if (spliced.some(({text, mayHaveTwin}) => text !== null && !mayHaveTwin)) return null;
    return spliced.length > 0 ? this.#overlayOf(scripts, twinOf) : null;
  }

  /** The files of each, in order. `withTwins` is a program that has those of `twinsOf`. */
  lower(
    scripts: UnloweredScripts,
    withTwins?: Promise<Program>,
  ): Promise<(readonly EmittedFile[])[]> {
    return this.#answers.of([...scripts.keys()], (stale) => {
      const others = stale.filter((path) => scripts.get(path)?.kind !== 'alone');
      const inProgram =
        others.length > 0 &&
        (withTwins ? this.#asTwins(others, scripts, withTwins) : this.#inPlace(others, scripts));
      return Promise.all(
        stale.map(async (path) => {
          const script = scripts.get(path);
          return script?.kind === 'alone'
            ? this.#sourceProgram.lowerAlone({path, text: script.text}, script.output)
            : (inProgram && (await inProgram).get(path)) || [];
        }),
      );
    });
  }

  release(): void {
    this.#program.release();
  }

  async #asTwins(
    paths: readonly string[],
    scripts: UnloweredScripts,
    program: Promise<Program>,
  ): Promise<Emitted> {
    const {sourceMap, inlineSourceMap} = this.#sourceProgram.configuration.tsconfig.compilerOptions;
    const asked = paths.map((path) => (scripts.get(path)?.text === null ? path : twinOf(path)));
    const loaded = await program;
    // Requests that go out together are answered one after the other.
    await this.#sourceProgram.underWay();
    const emitted = emittedBySource(await loaded.getJavaScriptEmit(asked));
    const own = (file: EmittedFile): EmittedFile =>
      fromTwin(file, Boolean(sourceMap || inlineSourceMap));
    return new Map(
      paths.map((path, index) => {
        const files = emitted.get(asked[index]) ?? [];
        return [path, asked[index] === path ? files : files.map(own)];
      }),
    );
  }

  async #inPlace(paths: readonly string[], scripts: UnloweredScripts): Promise<Emitted> {
    const sourceProgram = this.#sourceProgram;
    const overlay = this.#overlayOf(scripts, (path) => path);
    // A source may have come in through an import that the overlay drops, so each is a root.
    const roots = overlay.size > 0 ? [...paths, this.#marksPath] : [];
    const output = await sourceProgram.answer(
      {
        paths,
        overlay,
        ask: (program) => program.getJavaScriptEmit(paths),
        isPlain: ({diagnostics}) => diagnostics.length === 0,
      },
      () => sourceProgram.withOverlay(this.#program, overlay, roots),
    );
    return emittedBySource(output);
  }

  #overlayOf(scripts: UnloweredScripts, placeOf: (path: string) => string): Overlay {
    const overlay = new Map<string, string>();
    const marks = new Set<string>();
    for (const [path, script] of scripts) {
      if (script.kind !== 'spliced' || script.text === null) continue;
      overlay.set(placeOf(path), script.text);
      for (const name of script.marks) marks.add(name);
    }
    // For each use of a name that is not declared, TypeScript searches all globals for a similar one.
    const declarations = [...marks].map((name) => `declare const ${name}: any;`);
    return overlay.size > 0 ? overlay.set(this.#marksPath, declarations.join('\n')) : overlay;
  }

  get #marksPath(): string {
    return `${this.#sourceProgram.configuration.tsconfig.path}.trellis-marks.d.ts`;
  }
}
