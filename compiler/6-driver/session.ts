import {resolvePath} from '../1-foundations/text/paths.ts';
import {WarmCompilation} from './compilation.ts';
import {SharedState} from './shared.ts';
import type {CompilationHost, ProjectSettings} from './types.ts';

export interface SessionOptions {
  /** What relative paths start from. The process's working directory by default. */
  readonly cwd?: string;
  /** Lets TypeScript read the disk unobserved. One build is faster, and none is warm. */
  readonly oneShot?: boolean;
  /** A directory from which compilations take earlier work, and to which `close` adds theirs. */
  readonly cache?: string | undefined;
  /** For a one-shot build with no cache, whose host has no functions. Any other has one thread. */
  readonly threads?: number | undefined;
  /** Called once the compiler's code is loaded, which a result from the cache does without. */
  readonly onLoaded?: () => void;
}

/** Owns the TypeScript processes, and the parsed files that its compilations share. */
export class Session {
  readonly #shared: SharedState;

  constructor({cwd = '.', oneShot = false, cache, threads, onLoaded}: SessionOptions = {}) {
    // What is stored must say all that TypeScript read.
    this.#shared = new SharedState({
      cwd: resolvePath(cwd),
      threads,
      onLoaded,
      isOnlyBuild: oneShot,
      oneShot: oneShot && cache === undefined,
      cache: cache === undefined ? undefined : resolvePath(cwd, cache),
    });
  }

  compilation(settings: ProjectSettings, host: CompilationHost = {}): WarmCompilation {
    if (this.#shared.settings.isOnlyBuild && host.fileSystem) {
      throw new Error('A one-shot session reads the disk, and cannot use another file system.');
    }
    return new WarmCompilation(this.#shared, settings, host);
  }

  /** Ends the TypeScript processes once running builds are done. */
  close(): Promise<void> {
    return this.#shared.exclusively(async () => {
      const stopping = this.#shared.stop();
      try {
        for (const save of this.#shared.unsaved) save();
      } finally {
        await stopping;
      }
    });
  }
}
