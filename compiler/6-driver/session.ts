import {resolvePath} from '../1-foundations/text/paths.ts';
import {WarmCompilation} from './compilation.ts';
import {SharedState} from './shared.ts';
import type {CompilationHost, ProjectSettings} from './types.ts';

export interface SessionOptions {
  /** What relative paths start from. The process's working directory by default. */
  readonly cwd?: string;
  /** Lets TypeScript read the disk unobserved. One build is faster, and none is warm. */
  readonly oneShot?: boolean;
}

/** Owns the TypeScript processes, and the parsed files that its compilations share. */
export class Session {
  readonly #shared: SharedState;

  constructor({cwd = '.', oneShot = false}: SessionOptions = {}) {
    this.#shared = new SharedState(resolvePath(cwd), oneShot);
  }

  compilation(settings: ProjectSettings, host: CompilationHost = {}): WarmCompilation {
    if (this.#shared.oneShot && host.fileSystem) {
      throw new Error('A one-shot session reads the disk, and cannot use another file system.');
    }
    return new WarmCompilation(this.#shared, settings, host);
  }

  /** Ends the TypeScript processes once running builds are done. */
  close(): Promise<void> {
    return this.#shared.exclusively(() => this.#shared.stop());
  }
}
