/** Runs the actions of a worker, and decides what stays warm between them. */
import type {WarmCompilation} from '../../6-driver/compilation.ts';
import {Session} from '../../6-driver/session.ts';
import {hasErrors, type Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import {formatDiagnostics} from '../../1-foundations/diagnostics/format.ts';
import {runAction} from './actions.ts';
import {expandFlagFile, Flags} from './flag-file.ts';
import {DeclaredInputs} from './inputs.ts';
import {WORKSPACE} from './layout.ts';
import {releaseMemory, residentMegabytes} from './memory.ts';
import type {WorkRequest, WorkResponse} from './protocol.ts';
import {amendOptions, moduleNameOf, tsconfigOf} from './settings.ts';
import {readTarget, type BazelTarget} from './target.ts';

/** The targets that stay warm. An edit reaches few, and each holds a program of TypeScript's. */
const WARM_TARGETS = 16;
/** The share of the memory bound at which everything is dropped. The rest is the next request's. */
const HIGH_WATER = 0.7;

interface Warm {
  readonly compilation: WarmCompilation;
  /** What the compilation's host answers from. */
  readonly current: {target: BazelTarget};
}

export class Builder {
  readonly #megabytes: number;
  #session = new Session({cwd: WORKSPACE});
  #inputs = new DeclaredInputs();
  /** The least recently used first. */
  #warm = new Map<string, Warm>();

  /** `megabytes` bounds the memory of this process and TypeScript's together. */
  constructor(megabytes = Infinity) {
    this.#megabytes = megabytes;
  }

  /** Never rejects. */
  async handle({args, digests}: WorkRequest): Promise<WorkResponse> {
    try {
      const target = readTarget(new Flags(expandFlagFile(args)));
      // TypeScript may have been killed since the last request, which is no fault of this one.
      const diagnostics = await this.#run(target, digests).catch(() => this.#run(target, digests));
      const output = formatDiagnostics(diagnostics, {cwd: WORKSPACE});
      return {exitCode: hasErrors(diagnostics) ? 1 : 0, output};
    } catch (error) {
      return {exitCode: 2, output: `${error instanceof Error ? error.stack : String(error)}\n`};
    } finally {
      await this.#keepWithinBound();
    }
  }

  /** Ends TypeScript's processes and forgets everything. A later request starts cold. */
  async reset(): Promise<void> {
    await this.#session.close();
    this.#session = new Session({cwd: WORKSPACE});
    this.#inputs = new DeclaredInputs();
    this.#warm = new Map();
  }

  async #run(target: BazelTarget, digests: WorkRequest['digests']): Promise<readonly Diagnostic[]> {
    const {path, text} = tsconfigOf(target);
    this.#inputs.show(target.inputs, new Map([[path, text]]), digests);
    try {
      return await runAction(target, await this.#compilationOf(target, path), this.#inputs);
    } catch (error) {
      await this.reset();
      throw error;
    }
  }

  async #compilationOf(target: BazelTarget, project: string): Promise<WarmCompilation> {
    const key = JSON.stringify([target.label, target.mode, project]);
    const warm = this.#warm.get(key) ?? this.#start(target, project);
    warm.current.target = target;
    this.#warm.delete(key);
    this.#warm.set(key, warm);
    if (this.#warm.size > WARM_TARGETS) {
      const [[oldestKey, oldest]] = this.#warm;
      this.#warm.delete(oldestKey);
      await oldest.compilation.dispose();
    }
    return warm.compilation;
  }

  #start(target: BazelTarget, project: string): Warm {
    const current = {target};
    const compilation = this.#session.compilation(
      {project},
      {
        fileSystem: this.#inputs,
        amendOptions: (options) => amendOptions(options, current.target),
        moduleNameOf: (path, fromPath) => moduleNameOf(path, fromPath, current.target),
      },
    );
    return {compilation, current};
  }

  async #keepWithinBound(): Promise<void> {
    const mark = this.#megabytes * HIGH_WATER;
    if (mark === Infinity || residentMegabytes(process.pid) < mark) return;
    await this.reset();
    releaseMemory();
  }
}
