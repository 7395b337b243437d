/**
 * The system watches a directory, not its path: once it or one above it is replaced, the watch is
 * deaf. So every step of the way to a path is watched, links included. chokidar, watchpack and
 * Parcel's watcher each go deaf when a directory above the one that they were given is replaced.
 */
import fs from 'node:fs';
import {baseNameOf, directoryOf, isInside, resolvePath} from '../text/paths.ts';
import {TEMPORARY_SUFFIX} from './disk.ts';

/** Editors save in several steps; one build after the last of them is enough. */
const QUIET_MS = 30;
/** The directory has gone since it was seen, which its parent reports, or may only be passed through. */
const UNWATCHABLE = ['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM'];

/** The places at which a change would alter what some paths lead to. No link is left in them. */
class Routes {
  /** The entries that the paths pass through or end at, present or not. */
  readonly entries = new Set<string>();
  /** The directories that the paths end at, in which any entry counts. */
  readonly listed = new Set<string>();
  readonly #directories = new Map<string, string | null>();

  constructor(paths: readonly string[]) {
    for (const path of paths) {
      const directory = this.#directoryAt(path);
      if (directory) this.listed.add(directory);
    }
  }

  /** Null for a file, for nothing, and for a cycle of links. */
  #directoryAt(path: string): string | null {
    if (directoryOf(path) === path) return path;
    if (!this.#directories.has(path)) {
      this.#directories.set(path, null);
      const parent = this.#directoryAt(directoryOf(path));
      this.#directories.set(path, parent && this.#enter(resolvePath(parent, baseNameOf(path))));
    }
    return this.#directories.get(path) ?? null;
  }

  #enter(entry: string): string | null {
    this.entries.add(entry);
    try {
      const stats = fs.lstatSync(entry, {throwIfNoEntry: false});
      if (!stats?.isSymbolicLink()) return stats?.isDirectory() ? entry : null;
      return this.#directoryAt(resolvePath(directoryOf(entry), fs.readlinkSync(entry)));
    } catch {
      // It is changing at this moment, or cannot be read. Its parent is watched either way.
      return null;
    }
  }
}

/** Watches a changing set of files and directories, present or not. */
export class Watcher {
  readonly #watchers = new Map<string, fs.FSWatcher>();
  #routes = new Routes([]);
  #ignored: ReadonlySet<string> = new Set();
  #changed = false;
  #wake: (() => void) | undefined;

  /** Returns whether there are new places, at which a change could have gone unseen. */
  watch(paths: readonly string[], ignored: Iterable<string>): boolean {
    const before = this.#routes;
    const {entries, listed} = (this.#routes = new Routes(paths));
    this.#ignored = new Set(ignored);
    const directories = new Set([...listed, ...[...entries].map(directoryOf)]);
    this.#drop((directory) => !directories.has(directory));
    const known = this.#watchers.size;
    for (const directory of directories) if (!this.#watchers.has(directory)) this.#add(directory);
    return (
      this.#watchers.size > known ||
      [...entries].some((entry) => !before.entries.has(entry)) ||
      [...listed].some((directory) => !before.listed.has(directory))
    );
  }

  /** Settles when something has changed since the last time it did. */
  async changed(): Promise<void> {
    if (!this.#changed) await new Promise<void>((resolve) => (this.#wake = resolve));
    await new Promise((resolve) => setTimeout(resolve, QUIET_MS));
    this.#changed = false;
  }

  close(): void {
    this.#drop(() => true);
  }

  #add(directory: string): void {
    try {
      const watcher = fs.watch(directory, (_, name) => this.#notice(directory, name));
      watcher.on('error', () => this.#notice(directory, null));
      this.#watchers.set(directory, watcher);
    } catch (error) {
      const code = error instanceof Error && 'code' in error ? String(error.code) : '';
      if (!UNWATCHABLE.includes(code)) throw error;
    }
  }

  #drop(isStale: (directory: string) => boolean): void {
    for (const [directory, watcher] of this.#watchers) {
      if (!isStale(directory)) continue;
      watcher.close();
      this.#watchers.delete(directory);
    }
  }

  #notice(directory: string, name: string | null): void {
    const path = name === null ? directory : resolvePath(directory, name);
    if (name !== null && !this.#routes.entries.has(path)) {
      const isOurs = this.#ignored.has(path) || name.endsWith(TEMPORARY_SUFFIX);
      if (isOurs || !this.#routes.listed.has(directory)) return;
    }
    // A directory made in the place of another can have the same inode, so none is trusted.
    if (this.#watchers.has(path)) this.#drop((each) => isInside(path, `${each}/`));
    this.#changed = true;
    this.#wake?.();
  }
}
