import type {TextCache} from '../1-foundations/incremental/files.ts';
import type {ParseCache} from '../3-analysis/resolve/parse.ts';
import type {TypeScriptProcesses} from '../1-foundations/typescript/processes.ts';

export interface SessionSettings {
  readonly cwd: string;
  readonly oneShot: boolean;
  /** As `oneShot`, but also true with a cache, for which reads are recorded. */
  readonly isOnlyBuild: boolean;
  readonly cache: string | undefined;
  readonly threads: number | undefined;
  readonly onLoaded: (() => void) | undefined;
}

/** What the compilations of a session have in common. */
export class SharedState {
  readonly settings: SessionSettings;
  /** For each compilation whose last build is not in the cache, what puts it there. */
  readonly unsaved = new Set<() => void>();
  readonly texts: TextCache = new Map();
  parses: ParseCache | undefined;
  #processes: TypeScriptProcesses | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(settings: SessionSettings) {
    this.settings = settings;
  }

  isRunning(processes: TypeScriptProcesses): boolean {
    // One that a build let read the disk, and that was not meant to, knows nothing of later edits.
    const isSpent = processes.programsReadDisk && !processes.readsDisk;
    return processes === this.#processes && processes.alive && !isSpent;
  }

  /** Starts TypeScript, or starts it again if it has died. */
  processes(start: () => TypeScriptProcesses): TypeScriptProcesses {
    if (!this.#processes || !this.isRunning(this.#processes)) {
      void this.#processes?.close();
      this.#processes = start();
    }
    return this.#processes;
  }

  /** TypeScript sees one file system at a time, so compilations take turns. */
  exclusively<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => {});
    return result;
  }

  async stop(): Promise<void> {
    const processes = this.#processes;
    this.#processes = undefined;
    await processes?.close();
  }
}
