/** Produces the JavaScript of a project, with TypeScript for the files that only it can lower. */
import {revive} from '../1-foundations/diagnostics/portable.ts';
import type {Answers} from '../1-foundations/incremental/answers.ts';
import {digestOf} from '../1-foundations/text/digest.ts';
import {relativePath} from '../1-foundations/text/paths.ts';
import {emittedBySource, type EmittedFile} from '../1-foundations/typescript/outputs.ts';
import {OverlaidProgram} from '../1-foundations/typescript/program.ts';
import type {FileStages} from './per-file/stages.ts';
import type {CompiledScript, TaskRunner} from './per-file/tasks.ts';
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
    this.#fromTypeScript = sources.queries.answers('lowered by TypeScript', (path) => {
      const script = tasks.script(path);
      return script.kind === 'alone'
        ? digestOf(`${relativePath(script.output, path)} ${script.text}`)
        : (stampOf(path) ?? stamps.ofFile(path));
    });
  }

  async emit(runner: TaskRunner): Promise<EncodedResult> {
    const paths = this.#sources.sourcePaths();
    const scripts = await runner.run('script', paths);
    const byTypeScript = new Map(
      scripts.flatMap((script, index) =>
        script.kind === 'alone' || script.kind === 'spliced' ? [[paths[index], script]] : [],
      ),
    );
    const unlowered = [...byTypeScript.keys()];
    const emitted = await this.#fromTypeScript.of(unlowered, (stale) =>
      this.#lower(stale, byTypeScript),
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

  async #lower(
    paths: readonly string[],
    scripts: ReadonlyMap<string, CompiledScript>,
  ): Promise<EmittedFile[][]> {
    const others = paths.filter((path) => scripts.get(path)?.kind !== 'alone');
    const inProgram = others.length > 0 ? this.#lowerInProgram(others, scripts) : null;
    return Promise.all(
      paths.map(async (path) => {
        const script = scripts.get(path);
        return script?.kind === 'alone'
          ? this.#sourceProgram.lowerAlone({path, text: script.text}, script.output)
          : ((await inProgram)?.get(path) ?? []);
      }),
    );
  }

  async #lowerInProgram(
    paths: readonly string[],
    scripts: ReadonlyMap<string, CompiledScript>,
  ): Promise<Map<string, EmittedFile[]>> {
    const sourceProgram = this.#sourceProgram;
    const overlay = new Map<string, string>();
    const undeclared = new Set(['ngDevMode']);
    for (const [path, script] of scripts) {
      if (script.kind !== 'spliced' || script.text === null) continue;
      overlay.set(path, script.text);
      for (const name of script.marks) undeclared.add(name);
    }
    const marksPath = `${sourceProgram.configuration.tsconfig.path}.trellis-marks.d.ts`;
    // A source may have come in through an import that the overlay drops, so each is a root.
    const roots = overlay.size > 0 ? [...paths, marksPath] : [];
    // For each use of a name that is not declared, TypeScript searches all globals for a similar one.
    if (overlay.size > 0) overlay.set(marksPath, `declare const ${[...undeclared].join(', ')};`);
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
}
