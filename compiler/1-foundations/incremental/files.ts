import type {FileSystem} from '../host/file-system.ts';
import {directoryOf, isInside} from '../text/paths.ts';
import {decodeText} from '../host/decode.ts';
import type {SourceText} from '../text/source.ts';
import type {Queries} from './queries.ts';

/** The last content read at each path. Compilations that share it share what is parsed from it. */
export type TextCache = Map<
  string,
  {readonly version: string | undefined; readonly file: SourceText}
>;

export const sameList = <Item>(a: readonly Item[], b: readonly Item[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

/** A file system whose every answer is a query, and so stays fixed for the length of a build. */
export class TrackedFiles {
  readonly kindOf: FileSystem['kindOf'];
  readonly realPath: FileSystem['realPath'];
  readonly readDirectory: FileSystem['readDirectory'];
  readonly versionOf: (path: string) => string | undefined;
  /** Throws a `DiagnosticError` for a file that is not text. */
  readonly read: (path: string) => SourceText | undefined;
  readonly isOnDisk: (path: string) => boolean;
  /** Every path that was asked about, which is what a watcher must watch. */
  readonly paths = new Set<string>();
  /** Those whose text was asked for. */
  readonly readPaths = new Set<string>();

  constructor(system: FileSystem, queries: Queries, texts: TextCache) {
    const noted =
      <Value>(read: (path: string) => Value) =>
      (path: string) => {
        this.paths.add(path);
        return read(path);
      };
    const versionOf = queries.watched(noted((path) => system.versionOf?.(path)));
    const unversioned = queries.watched(() => ({}));
    /** Makes the running query depend on the path's version, or, without one, on the path. */
    const dependOn = (path: string): string | undefined => {
      if (queries.isFinal) return void this.paths.add(path);
      const version = versionOf(path);
      if (version === undefined) unversioned(path);
      return version;
    };

    this.versionOf = versionOf;
    this.isOnDisk = (path) => system.isOnDisk?.(path) ?? false;
    this.kindOf = queries.watched(noted((path) => system.kindOf(path)));
    this.realPath = queries.watched(noted((path) => system.realPath(path)));
    this.readDirectory = queries.derived(
      (path: string): readonly string[] => {
        dependOn(path);
        return system.readDirectory(path).toSorted();
      },
      {equal: sameList},
    );
    this.read = queries.derived(
      (path: string) => {
        const version = dependOn(path);
        this.readPaths.add(path);
        const cached = texts.get(path);
        if (version !== undefined && cached?.version === version) return cached.file;
        const bytes = system.readFile(path);
        if (!bytes) return undefined;
        const decoded = decodeText(path, bytes);
        const file = cached?.file.text === decoded.text ? cached.file : decoded;
        texts.set(path, {version, file});
        return file;
      },
      {equal: (a, b) => a === b || a?.text === b?.text},
    );
  }

  /** The paths whose answers a change at `path` can alter: it, and those above and below it. */
  around(path: string): string[] {
    const paths = [...this.paths].filter((each) => isInside(path, each));
    for (let each = path; each !== paths.at(-1); each = directoryOf(each)) paths.push(each);
    return paths;
  }
}
