/** The file system as TypeScript sees it. */
import type {FileSystemEntries} from 'typescript/fs';
import {isTypeScript} from '../text/paths.ts';
import type {AskedPaths, TrackedFiles} from '../incremental/files.ts';
import {
  changedPaths,
  editedFiles,
  hasSameLinks,
  recordOf,
  type FileRecord,
} from '../incremental/record.ts';

/** An answer that tells TypeScript to look at the disk itself. */
export const ON_DISK = Symbol('on disk');

export interface FileView {
  fileExists(path: string): boolean;
  directoryExists(path: string): boolean;
  getAccessibleEntries(path: string): FileSystemEntries;
  realpath(path: string): string;
  readFile(path: string): string | undefined | typeof ON_DISK;
}

export function viewOf(files: TrackedFiles): FileView {
  return {
    fileExists: (path) => files.kindOf(path) === 'file',
    directoryExists: (path) => files.kindOf(path) === 'directory',
    realpath: files.realPath,
    getAccessibleEntries(path) {
      const names = files.listingOf(path);
      return {
        files: names.filter((name) => !name.endsWith('/')),
        directories: names.flatMap((name) => (name.endsWith('/') ? name.slice(0, -1) : [])),
        symlinks: undefined,
      };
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

/** How the files differ from what a program was told. */
export interface ViewChanges {
  /** TypeScript files with another text. */
  readonly edited: readonly string[];
  /** TypeScript files that have come or gone, and directories that have or whose entries have. */
  readonly moved: readonly string[];
  /** Whether anything else has changed, such as a manifest or a link. */
  readonly hasOthers: boolean;
}

/** `rewritten` files have another content, or none. At `placed` paths the kind or the entries differ. */
function sortChanges(
  files: TrackedFiles,
  changed: {rewritten: readonly string[]; placed: readonly string[]; keepsLinks: boolean},
  before: {kinds: FileRecord['kinds']; had(path: string): boolean},
): ViewChanges {
  const isEdit = (path: string): boolean => before.had(path) && files.textOf(path) !== undefined;
  const sources = changed.rewritten.filter(isTypeScript);
  const isMove = (path: string): boolean =>
    isTypeScript(path) || ![before.kinds.get(path), files.kindOf(path)].includes('file');
  return {
    edited: sources.filter(isEdit),
    moved: [...sources.filter((path) => !isEdit(path)), ...changed.placed.filter(isMove)],
    hasOthers:
      !changed.keepsLinks ||
      sources.length < changed.rewritten.length ||
      !changed.placed.every(isMove),
  };
}

/** For what a program of an earlier process was told. */
export function changesSince(files: TrackedFiles, record: FileRecord): ViewChanges {
  const changed = {
    rewritten: [...editedFiles(files, record)],
    placed: [...changedPaths(files, record)],
    keepsLinks: hasSameLinks(files, record.realPaths),
  };
  return sortChanges(files, changed, {
    kinds: record.kinds,
    had: (path) => record.contents.get(path) !== undefined,
  });
}

export const askedIn = ({
  kinds,
  realPaths,
  listings,
  contents,
}: Record<keyof AskedPaths, ReadonlyMap<string, unknown>>): AskedPaths => ({
  kinds: kinds.keys(),
  realPaths: realPaths.keys(),
  listings: listings.keys(),
  contents: contents.keys(),
});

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
    this.#listings.set(path, this.#files.listingOf(path));
    return this.#view.getAccessibleEntries(path);
  }

  readFile(path: string): ReturnType<FileView['readFile']> {
    const text = this.#view.readFile(path);
    this.#contents.set(path, {version: this.#files.versionOf(path), text});
    return text;
  }

  /** The record stays what TypeScript has, until `noteEdits`. */
  changes(): ViewChanges {
    const files = this.#files;
    const told = {kinds: this.#kinds, listings: this.#listings, contents: new Map()};
    const placed = [...changedPaths(files, told)];
    const rewritten: string[] = [];
    for (const [path, previous] of this.#contents) {
      const version = files.versionOf(path);
      if (version !== undefined && version === previous.version) continue;
      const text = files.textOf(path);
      if (text === previous.text) this.#contents.set(path, {version, text});
      else rewritten.push(path);
    }
    const changed = {rewritten, placed, keepsLinks: hasSameLinks(files, this.#realPaths)};
    const had = (path: string): boolean => this.#contents.get(path)?.text !== undefined;
    return sortChanges(files, changed, {kinds: this.#kinds, had});
  }

  /** TypeScript is about to read these files again. */
  noteEdits(paths: readonly string[]): void {
    const files = this.#files;
    for (const path of paths)
      this.#contents.set(path, {version: files.versionOf(path), text: files.textOf(path)});
  }

  get asked(): AskedPaths {
    return askedIn({
      kinds: this.#kinds,
      realPaths: this.#realPaths,
      listings: this.#listings,
      contents: this.#contents,
    });
  }

  /** Records the present answers to an earlier program's questions, on which results that are kept rest. */
  adopt({kinds, realPaths, listings, contents}: AskedPaths): void {
    for (const path of kinds) this.#kindOf(path);
    for (const path of realPaths) this.realpath(path);
    for (const path of listings) this.getAccessibleEntries(path);
    for (const path of contents) this.readFile(path);
  }

  hasShown(path: string): boolean {
    return this.#contents.has(path);
  }

  /** All that the program was told, for a later process. */
  record(): FileRecord {
    return recordOf(this.#files, this.asked);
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
}
