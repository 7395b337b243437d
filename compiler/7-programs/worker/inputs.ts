import {hash} from 'node:crypto';
import fs from 'node:fs';
import type {FileSystem} from '../../1-foundations/host/file-system.ts';
import {baseNameOf, directoryOf} from '../../1-foundations/text/paths.ts';
import {virtualPathOf} from './layout.ts';
import type {WorkRequest} from './protocol.ts';

/** The declared inputs of the current request, and nothing else, whether or not it is sandboxed. */
export class DeclaredInputs implements FileSystem {
  /** Paths in the execution root, by virtual path. */
  #files = new Map<string, string>();
  #directories = new Map<string, Set<string>>();
  #written: ReadonlyMap<string, string> = new Map();
  #digests: WorkRequest['digests'] = new Map();
  /**
   * Digests that a file's content did not match, as when it is saved in the middle of a build.
   * What was read then must not be taken for that digest's content later.
   */
  readonly #refuted = new Set<string>();

  /** `written` holds the texts of files that exist in memory alone, by virtual path. */
  show(
    paths: readonly string[],
    written: ReadonlyMap<string, string>,
    digests: WorkRequest['digests'],
  ): void {
    this.#files = new Map(paths.map((path) => [virtualPathOf(path), path]));
    this.#written = written;
    this.#digests = digests;
    this.#directories = new Map();
    for (const path of [...this.#files.keys(), ...written.keys()]) this.#enter(path);
  }

  /** Where the file at a virtual path is in the execution root. */
  originOf(path: string): string | undefined {
    return this.#files.get(path);
  }

  readFile(path: string): Uint8Array | undefined {
    const text = this.#written.get(path);
    if (text !== undefined) return Buffer.from(text);
    const origin = this.originOf(path);
    if (origin === undefined) return undefined;
    const bytes = fs.readFileSync(origin);
    const digest = this.versionOf(path);
    if (digest !== undefined && digest !== hash('sha256', bytes)) this.#refuted.add(digest);
    return bytes;
  }

  kindOf(path: string): 'file' | 'directory' | undefined {
    if (this.#files.has(path) || this.#written.has(path)) return 'file';
    return this.#directories.has(withoutEndingSlash(path)) ? 'directory' : undefined;
  }

  readDirectory(path: string): readonly string[] {
    return [...(this.#directories.get(withoutEndingSlash(path)) ?? [])];
  }

  realPath(path: string): string {
    return path;
  }

  versionOf(path: string): string | undefined {
    const digest = this.#digests.get(this.originOf(path) ?? '');
    return digest === undefined || this.#refuted.has(digest) ? undefined : digest;
  }

  #enter(path: string): void {
    const parent = directoryOf(path);
    if (parent === path || this.#directories.get(parent)?.add(baseNameOf(path))) return;
    this.#directories.set(parent, new Set([baseNameOf(path)]));
    this.#enter(parent);
  }
}

const withoutEndingSlash = (path: string): string => path.replace(/(?<=.)\/$/, '');
