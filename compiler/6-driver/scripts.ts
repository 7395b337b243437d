/** Produces the JavaScript of a project, with TypeScript for the files that only it can lower. */
import {revive} from '../1-foundations/diagnostics/portable.ts';
import type {Answers} from '../1-foundations/incremental/answers.ts';
import {emittedBySource, type EmittedFile} from '../1-foundations/typescript/outputs.ts';
import {OverlaidProgram, type Overlay} from '../1-foundations/typescript/program.ts';
import type {FileStages} from './per-file/stages.ts';
import type {TaskRunner} from './per-file/tasks.ts';
import type {EncodedResult} from './outputs.ts';
import type {SourceProgram} from './source-program.ts';
import type {Sources} from './sources.ts';

export class Scripts {
  readonly #sources: Sources;
  readonly #sourceProgram: SourceProgram;
  readonly #program = new OverlaidProgram();
  readonly #fromTypeScript: Answers<readonly EmittedFile[]>;

  constructor({sources, tasks}: FileStages, sourceProgram: SourceProgram) {
    this.#sources = sources;
    this.#sourceProgram = sourceProgram;
    const {stamps} = sourceProgram;
    const stampOf = stamps.ofGenerated('spliced imports', (path) => {
      const spliced = tasks.splicedOf(path);
      return spliced && {path, text: spliced.text};
    });
    this.#fromTypeScript = sources.queries.answers(
      'lowered by TypeScript',
      (path) => stampOf(path) ?? stamps.ofFile(path),
    );
  }

  async emit(runner: TaskRunner): Promise<EncodedResult> {
    const paths = this.#sources.sourcePaths();
    const scripts = await runner.run('script', paths);
    const unlowered = paths.filter((_, index) => scripts[index].kind === 'spliced');
    const overlay = new Map(
      scripts.flatMap((script, index) =>
        script.kind === 'spliced' && script.text !== null ? [[paths[index], script.text]] : [],
      ),
    );
    const emitted = await this.#fromTypeScript.of(unlowered, (stale) =>
      this.#lower(stale, overlay),
    );
    const finished = await runner.run('finishScript', unlowered, emitted);
    const byPath = new Map(unlowered.map((path, index) => [path, finished[index]]));
    return {
      diagnostics: revive(
        scripts.flatMap((each) => (each.kind === 'failed' ? each.diagnostic : [])),
      ),
      outputs: scripts.flatMap((script, index) =>
        script.kind === 'lowered' ? script.outputs : (byPath.get(paths[index]) ?? []),
      ),
    };
  }

  release(): void {
    this.#program.release();
  }

  async #lower(paths: readonly string[], overlay: Overlay): Promise<EmittedFile[][]> {
    const sourceProgram = this.#sourceProgram;
    // A source may have come in through an import that the overlay drops, so each is a root.
    const program =
      overlay.size > 0
        ? await sourceProgram.withOverlay(this.#program, overlay, paths)
        : (await sourceProgram.native()).program;
    const emitted = emittedBySource(await program.getJavaScriptEmit(paths));
    return paths.map((path) => emitted.get(path) ?? []);
  }
}
