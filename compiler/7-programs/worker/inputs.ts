import fs from 'node:fs';
import type {FileSystem} from '../../1-foundations/host/file-system.ts';
import {baseNameOf, directoryOf} from '../../1-foundations/text/paths.ts';
import {virtualPathOf, WORKSPACE} from './layout.ts';
import {PackageLayout} from './packages.ts';
import type {WorkRequest} from './protocol.ts';

/** Names the scripts in its folder. An import may resolve to one, but none is an input. */
const LISTING = '.trellis-listing';
const NO_BYTES = new Uint8Array();

/** The declared inputs of the current request, and nothing else, whether or not it is sandboxed. */
export class DeclaredInputs implements FileSystem {
  packages = new PackageLayout([]);
  /** Paths in the execution root, by virtual path. */
  #files = new Map<string, string>();
  #directories = new Map<string, Set<string>>();
  /** The listings that no question has needed yet, by folder. */
  #listings = new Map<string, string>();
  #listed = new Set<string>();
  #written: ReadonlyMap<string, string> = new Map();
  #digests: WorkRequest['digests'] = new Map();
  #versions = new Map<string, string>();

  /** `written` holds the texts of files that exist in memory alone, by virtual path. */
  show(
    paths: readonly string[],
    packages: PackageLayout,
    written: ReadonlyMap<string, string>,
    digests: WorkRequest['digests'],
  ): void {
    this.packages = packages;
    this.#written = written;
    this.#digests = digests;
    this.#files = new Map();
    this.#directories = new Map();
    this.#listings = new Map();
    this.#listed = new Set();
    this.#versions = new Map();
    for (const origin of paths) {
      const path = virtualPathOf(origin);
      if (path.endsWith(LISTING)) this.#listings.set(directoryOf(path), origin);
      else this.#files.set(path, origin);
    }
    const links = [...packages.links.keys()].map((place) => `${WORKSPACE}/${place}`);
    for (const path of [...this.#files.keys(), ...written.keys(), ...links]) this.#enter(path);
  }

  /** Where the file at a virtual path is in the execution root. */
  originOf(path: string): string | undefined {
    return this.#files.get(this.realPath(path));
  }

  readFile(path: string): Uint8Array | undefined {
    const text = this.#written.get(path);
    if (text !== undefined) return Buffer.from(text);
    const origin = this.originOf(path);
    if (origin === undefined) return this.kindOf(path) === 'file' ? NO_BYTES : undefined;
    // The version is settled first, so that a save in between cannot pass for what is read.
    this.versionOf(path);
    return fs.readFileSync(origin);
  }

  kindOf(path: string): 'file' | 'directory' | undefined {
    const real = this.realPath(withoutEndingSlash(path));
    if (this.#written.has(path) || (this.#files.has(real) && !path.endsWith('/'))) return 'file';
    if (this.#directories.has(real)) return 'directory';
    if (this.#openListings(real)) return this.kindOf(path);
    return this.#listed.has(real) ? 'file' : undefined;
  }

  readDirectory(path: string): readonly string[] {
    const real = this.realPath(withoutEndingSlash(path));
    this.#openListings(real);
    return [...(this.#directories.get(real) ?? [])];
  }

  realPath(path: string): string {
    if (this.packages.links.size === 0 || !path.startsWith(`${WORKSPACE}/`)) return path;
    return `${WORKSPACE}/${this.packages.realPlace(path.slice(WORKSPACE.length + 1))}`;
  }

  /**
   * A digest says nothing of a file that was saved after Bazel took it, and cannot be checked, since
   * its function is Bazel's to choose. So the version also has the times of the file that is read.
   */
  versionOf(path: string): string | undefined {
    const origin = this.originOf(path);
    const digest = origin && this.#digests.get(origin);
    if (!origin || !digest) return undefined;
    let version = this.#versions.get(origin);
    if (version === undefined) {
      const stats = fs.statSync(origin, {throwIfNoEntry: false});
      version = `${stats?.ino} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs} ${digest}`;
      this.#versions.set(origin, version);
    }
    return version;
  }

  /** Adds the scripts that may be at or around a path. Returns whether any listing was unread. */
  #openListings(path: string): boolean {
    const unread = this.#listings.size;
    for (let folder = path; folder.length > WORKSPACE.length; folder = directoryOf(folder)) {
      const origin = this.#listings.get(folder);
      if (origin === undefined) continue;
      this.#listings.delete(folder);
      for (const name of fs.readFileSync(origin, 'utf8').split('\n').filter(Boolean)) {
        this.#listed.add(`${folder}/${name}`);
        this.#enter(`${folder}/${name}`);
      }
    }
    return this.#listings.size < unread;
  }

  #enter(path: string): void {
    const parent = directoryOf(path);
    if (parent === path) return;
    const names = this.#directories.get(parent);
    if (names) {
      names.add(baseNameOf(path));
    } else {
      this.#directories.set(parent, new Set([baseNameOf(path)]));
      this.#enter(parent);
    }
  }
}

const withoutEndingSlash = (path: string): string => path.replace(/(?<=.)\/$/, '');
