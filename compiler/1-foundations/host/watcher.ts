import fs from 'node:fs';
import {directoryOf} from '../text/paths.ts';
import {DISK} from './disk.ts';

/** Editors save in several steps; one build after the last of them is enough. */
const QUIET_MS = 30;

/** Watches the directories of a changing set of paths. */
export class Watcher {
  readonly #watchers = new Map<string, {readonly inode: number; readonly watcher: fs.FSWatcher}>();
  #paths: ReadonlySet<string> = new Set();
  #ignored: ReadonlySet<string> = new Set();
  #changed = false;
  #wake: (() => void) | undefined;

  /** Returns whether there are new directories, in which a change could have gone unseen. */
  watch(paths: readonly string[], ignored: Iterable<string>): boolean {
    this.#paths = new Set(paths);
    this.#ignored = new Set(ignored);
    const directories = new Set(
      paths.flatMap((path) => (DISK.kindOf(path) === 'directory' ? path : directoryOf(path))),
    );
    for (const [directory, {inode, watcher}] of this.#watchers) {
      if (directories.has(directory) && inodeOf(directory) === inode) continue;
      watcher.close();
      this.#watchers.delete(directory);
    }
    const known = this.#watchers.size;
    for (const directory of directories) {
      const inode = this.#watchers.has(directory) ? undefined : inodeOf(directory);
      if (inode === undefined) continue;
      const watcher = fs.watch(directory, (_, name) => this.#notice(directory, name));
      watcher.on('error', () => this.#notice(directory, null));
      this.#watchers.set(directory, {inode, watcher});
    }
    return this.#watchers.size > known;
  }

  /** Settles when something has changed since the last time it did. */
  async changed(): Promise<void> {
    if (!this.#changed) await new Promise<void>((resolve) => (this.#wake = resolve));
    await new Promise((resolve) => setTimeout(resolve, QUIET_MS));
    this.#changed = false;
  }

  #notice(directory: string, name: string | null): void {
    const path = `${directory}/${name}`;
    if (this.#ignored.has(path) || path.endsWith('.tmp')) return;
    if (name !== null && !this.#paths.has(path) && !this.#paths.has(directory)) return;
    this.#changed = true;
    this.#wake?.();
  }
}

const inodeOf = (path: string): number | undefined =>
  DISK.kindOf(path) === 'directory' ? fs.statSync(path, {throwIfNoEntry: false})?.ino : undefined;
