/** The file system as TypeScript sees it. */
import type {FileSystemEntries} from 'typescript/fs';
import {sameList, type TrackedFiles} from '../incremental/files.ts';
import {editedFiles, hasSameLayout, recordOf, type FileRecord} from '../incremental/record.ts';

/** An answer that tells TypeScript to look at the disk itself. */
export const ON_DISK = Symbol('on disk');

export interface FileView {
  fileExists(path: string): boolean;
  directoryExists(path: string): boolean;
  getAccessibleEntries(path: string): FileSystemEntries;
  realpath(path: string): string;
  readFile(path: string): string | undefined | typeof ON_DISK;
}

const entryPath = (directory: string, name: string): string =>
  `${directory.replace(/\/$/, '')}/${name}`;

export function viewOf(files: TrackedFiles): FileView {
  return {
    fileExists: (path) => files.kindOf(path) === 'file',
    directoryExists: (path) => files.kindOf(path) === 'directory',
    realpath: files.realPath,
    getAccessibleEntries(path) {
      const names = files.readDirectory(path);
      const ofKind = (kind: string): string[] =>
        names.filter((name) => files.kindOf(entryPath(path, name)) === kind);
      return {files: ofKind('file'), directories: ofKind('directory'), symlinks: undefined};
    },
    readFile: (path) =>
      files.isOnDisk(path) && files.versionOf(path) !== undefined ? ON_DISK : files.textOf(path),
  };
}

/** A view that gives every text itself, so that its answers can be compared with later ones. */
export function spelledOut(files: TrackedFiles): FileView {
  return {...viewOf(files), readFile: (path) => files.textOf(path)};
}

interface Content {
  readonly version: string | undefined;
  readonly text: ReturnType<FileView['readFile']>;
}

/** What TypeScript must be told when it makes a program from another. */
export interface Succession {
  /** Files that it must forget. */
  readonly stale: Record<'changed' | 'deleted', string[]>;
  /** Paths that it may take to be absent from now on, without asking. It cannot be told otherwise. */
  readonly absent: readonly string[];
}

/** Most of what TypeScript looks for is inside a package, is not there, and never will be. */
const IN_PACKAGE = /\/node_modules\/(?:@[^/]+\/[^/]+|[^@/][^/]*)\//;

const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/.test(path);

/** Remembers what a program was told, to find out later which answers no longer hold. */
export class RecordingView implements FileView {
  readonly #files: TrackedFiles;
  readonly #view: FileView;
  readonly #kinds = new Map<string, string | undefined>();
  readonly #realPaths = new Map<string, string>();
  readonly #listings = new Map<string, readonly string[]>();
  readonly #contents = new Map<string, Content>();
  readonly #absent = new Set<string>();

  constructor(files: TrackedFiles) {
    this.#files = files;
    this.#view = viewOf(files);
  }

  fileExists(path: string): boolean {
    return this.#kindOf(path) === 'file';
  }

  directoryExists(path: string): boolean {
    return this.#kindOf(path) === 'directory';
  }

  realpath(path: string): string {
    const real = this.#view.realpath(path);
    this.#realPaths.set(path, real);
    return real;
  }

  getAccessibleEntries(path: string): FileSystemEntries {
    this.#listings.set(path, this.#listingOf(path));
    return this.#view.getAccessibleEntries(path);
  }

  readFile(path: string): ReturnType<FileView['readFile']> {
    const text = this.#view.readFile(path);
    this.#contents.set(path, {version: this.#files.versionOf(path), text});
    return text;
  }

  /** The TypeScript files edited since the last call, or null if anything else has changed. */
  takeChanges(): string[] | null {
    const files = this.#files;
    for (const [path, kind] of this.#kinds) if (files.kindOf(path) !== kind) return null;
    for (const [path, real] of this.#realPaths) if (files.realPath(path) !== real) return null;
    for (const [path, names] of this.#listings)
      if (!sameList(this.#listingOf(path), names)) return null;
    // Nothing is noted unless all can be: the record must stay what TypeScript has.
    const edited: string[] = [];
    const current = new Map<string, Content>();
    for (const [path, previous] of this.#contents) {
      const version = files.versionOf(path);
      if (version !== undefined && version === previous.version) continue;
      const text = files.textOf(path);
      current.set(path, {version, text});
      if (text === previous.text) continue;
      if (text === undefined || previous.text === undefined || !isTypeScript(path)) return null;
      edited.push(path);
    }
    for (const [path, content] of current) this.#contents.set(path, content);
    return edited;
  }

  hasShown(path: string): boolean {
    return this.#contents.has(path);
  }

  /** All that the program was told, for a later process. */
  record(): FileRecord {
    const listings = [...this.#listings.keys()];
    const entries = listings.flatMap((path) =>
      this.#files.readDirectory(path).map((name) => entryPath(path, name)),
    );
    return recordOf(this.#files, {
      kinds: [...this.#kinds.keys(), ...entries],
      realPaths: this.#realPaths.keys(),
      listings,
      contents: this.#contents.keys(),
    });
  }

  /** Like `takeChanges`, for what a program of an earlier process was told. */
  resume(record: FileRecord): string[] | null {
    if (!hasSameLayout(this.#files, record)) return null;
    const edited = [...editedFiles(this.#files, record)];
    const isEdit = (path: string): boolean =>
      isTypeScript(path) &&
      record.contents.get(path) !== undefined &&
      this.#files.textOf(path) !== undefined;
    if (!edited.every(isEdit)) return null;
    for (const [path, kind] of record.kinds) this.#kinds.set(path, kind);
    for (const path of record.realPaths.keys()) this.realpath(path);
    for (const path of record.listings.keys()) this.getAccessibleEntries(path);
    for (const path of record.contents.keys()) this.readFile(path);
    return edited;
  }

  /**
   * Takes over what another program was told, for a program made from that one. Null if that one
   * takes a path to be absent that is present here.
   */
  inherit(other: RecordingView): Succession | null {
    for (const path of other.#absent) if (this.#files.kindOf(path)) return null;
    const absent: string[] = [];
    for (const [path, kind] of other.#kinds) {
      if (kind || !IN_PACKAGE.test(path) || this.#kindOf(path)) continue;
      this.#absent.add(path);
      if (!other.#absent.has(path)) absent.push(path);
    }
    const stale: Succession['stale'] = {changed: [], deleted: []};
    for (const [path, content] of other.#contents) {
      const version = this.#files.versionOf(path);
      if (version !== undefined && version === content.version) this.#contents.set(path, content);
      else stale[this.#files.kindOf(path) === 'file' ? 'changed' : 'deleted'].push(path);
    }
    return {stale, absent};
  }

  #kindOf(path: string): string | undefined {
    const kind = this.#files.kindOf(path);
    this.#kinds.set(path, kind);
    return kind;
  }

  #listingOf(path: string): readonly string[] {
    const {files, directories} = this.#view.getAccessibleEntries(path);
    return [...files, '/', ...directories];
  }
}
