import {Watcher} from '../../1-foundations/host/watcher.ts';

/** Calls back when one of some paths may have changed. A call that is still running is waited for. */
export class Follower {
  readonly #watcher = new Watcher();
  #isClosed = false;

  constructor(onChange: () => void | Promise<void>) {
    void (async () => {
      for (;;) {
        await this.#watcher.changed();
        if (this.#isClosed) return;
        await onChange();
      }
    })();
  }

  /** Returns whether there are new places, at which a change could have gone unseen. */
  follow(paths: Iterable<string>, ignored: readonly string[] = []): boolean {
    return !this.#isClosed && this.#watcher.watch([...paths], ignored);
  }

  close(): void {
    this.#isClosed = true;
    this.#watcher.close();
  }
}
