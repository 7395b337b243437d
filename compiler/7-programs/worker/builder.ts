/** Runs the actions of a worker, and decides what stays warm between them. */
import type {WarmCompilation} from '../../6-driver/compilation.ts';
import {Session} from '../../6-driver/session.ts';
import {BAZEL} from '../../1-foundations/diagnostics/catalogue/bazel.ts';
import {
  diagnose,
  DiagnosticError,
  hasErrors,
  type Diagnostic,
} from '../../1-foundations/diagnostics/diagnostic.ts';
import {formatDiagnostics} from '../../1-foundations/diagnostics/format.ts';
import {runAction, type TargetState} from './actions.ts';
import {expandFlagFile, Flags} from './flag-file.ts';
import {DeclaredInputs} from './inputs.ts';
import {WORKSPACE} from './layout.ts';
import {releaseMemory} from '../../1-foundations/host/engine.ts';
import {residentMegabytes} from './memory.ts';
import type {MemoryBound} from './memory-bound.ts';
import {PackageLayout} from './packages.ts';
import type {WorkRequest, WorkResponse} from './protocol.ts';
import {amendOptions, moduleNameOf, tsconfigOf} from './settings.ts';
import {TargetStyles} from './styles.ts';
import {readTarget, type BazelTarget} from './target.ts';

/** The targets that stay warm. An edit reaches few, and each holds a program of TypeScript's. */
const WARM_TARGETS = 16;
/** The share of the memory bound at which everything is dropped. The rest is the next request's. */
const HIGH_WATER = 0.7;

interface Warm {
  readonly compilation: WarmCompilation;
  readonly current: TargetState;
}

export class Builder {
  readonly #bound: MemoryBound | undefined;
  #session = new Session({cwd: WORKSPACE});
  #inputs = new DeclaredInputs();
  /** The least recently used first. */
  #warm = new Map<string, Warm>();

  /** The bound is on the memory of this process and TypeScript's together. */
  constructor(bound?: MemoryBound) {
    this.#bound = bound;
  }

  /** Never rejects. */
  async handle({args, digests}: WorkRequest): Promise<WorkResponse> {
    let megabytes = Infinity;
    try {
      const flags = new Flags(expandFlagFile(args));
      megabytes = this.#bound?.megabytesFor(flags, digests.keys()) ?? Infinity;
      const diagnostics = await this.#runOrRestart(readTarget(flags), digests);
      const output = formatDiagnostics(diagnostics, {cwd: WORKSPACE});
      return {exitCode: hasErrors(diagnostics) ? 1 : 0, output};
    } catch (error) {
      return {exitCode: 2, output: `${describeError(error)}\n`};
    } finally {
      await this.#keepWithin(megabytes);
    }
  }

  /** Ends TypeScript's processes and forgets everything. A later request starts cold. */
  async reset(): Promise<void> {
    await this.#session.close();
    this.#session = new Session({cwd: WORKSPACE});
    this.#inputs = new DeclaredInputs();
    this.#warm = new Map();
  }

  /**
   * TypeScript may have been killed since the last request, which is no fault of this one. What was
   * kept warm may also be wrong, and that must not go unseen.
   */
  async #runOrRestart(
    target: BazelTarget,
    digests: WorkRequest['digests'],
  ): Promise<readonly Diagnostic[]> {
    const wasWarm = this.#warm.size > 0;
    try {
      return await this.#run(target, digests);
    } catch (error) {
      if (error instanceof DiagnosticError) return [error.diagnostic];
      if (!wasWarm) throw error;
      const values = {target: target.label, cause: describeError(error)};
      return [diagnose(BAZEL.workerRestarted, null, values), ...(await this.#run(target, digests))];
    }
  }

  async #run(target: BazelTarget, digests: WorkRequest['digests']): Promise<readonly Diagnostic[]> {
    const packages = new PackageLayout(target.inputs);
    const {path, text} = tsconfigOf(target, packages.links.size > 0);
    this.#inputs.show(target.inputs, packages, new Map([[path, text]]), digests);
    try {
      const {compilation, current} = await this.#warmFor(target, path);
      return await runAction(compilation, this.#inputs, current);
    } catch (error) {
      await this.reset();
      throw error;
    }
  }

  async #warmFor(target: BazelTarget, project: string): Promise<Warm> {
    const key = JSON.stringify([target.label, target.mode, target.hot, project]);
    const warm = this.#warm.get(key) ?? this.#start(target, project);
    warm.current.target = target;
    warm.current.styles = new TargetStyles(target, this.#inputs);
    this.#warm.delete(key);
    this.#warm.set(key, warm);
    if (this.#warm.size > WARM_TARGETS) {
      const [[oldestKey, oldest]] = this.#warm;
      this.#warm.delete(oldestKey);
      await oldest.compilation.dispose();
    }
    return warm;
  }

  #start(target: BazelTarget, project: string): Warm {
    const current = {
      target,
      styles: new TargetStyles(target, this.#inputs),
      asksForDeclarations: true,
    };
    const compilation = this.#session.compilation(
      {project},
      {
        fileSystem: this.#inputs,
        transformStyle: (request) => current.styles.transform(request),
        amendOptions(options) {
          current.asksForDeclarations = Boolean(options.declaration || options.composite);
          return amendOptions(options, current.target);
        },
        moduleNameOf: (path, fromPath) => moduleNameOf(path, fromPath, current.target),
      },
    );
    return {compilation, current};
  }

  async #keepWithin(megabytes: number): Promise<void> {
    const mark = megabytes * HIGH_WATER;
    if (mark === Infinity || residentMegabytes(process.pid) < mark) return;
    await this.reset();
    releaseMemory();
  }
}

const describeError = (error: unknown): string =>
  (error instanceof Error && error.stack) || String(error);
