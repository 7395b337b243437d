import {DiagnosticError} from '../diagnostics/diagnostic.ts';
import type {GlancingFileSystem} from '../host/disk-once.ts';
import type {FileSystem} from '../host/file-system.ts';
import {directoryOf, isInside} from '../text/paths.ts';
import {decodeText} from '../host/decode.ts';
import type {SourceText} from '../text/source.ts';
import {FileContent} from './content.ts';
import {memoize} from './memo.ts';
import type {Queries} from './queries.ts';

/** The last content read at each path. Compilations that share it share what is parsed from it. */
export type TextCache = Map<
  string,
  {readonly version: string | undefined; readonly content: FileContent}
>;

export const sameList = <Item>(a: readonly Item[], b: readonly Item[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

/** The paths that were asked about, by the question. */
export type AskedPaths = Readonly<
  Record<'kinds' | 'realPaths' | 'listings' | 'contents', Iterable<string>>
>;

/** A file system whose every answer is a query, and so stays fixed for the length of a build. */
export class TrackedFiles {
  readonly kindOf: FileSystem['kindOf'];
  readonly realPath: FileSystem['realPath'];
  /** The names of a directory's files, and with a slash at the end those of its directories, sorted. */
  readonly listingOf: (path: string) => readonly string[];
  readonly versionOf: (path: string) => string | undefined;
  /** Throws a `DiagnosticError` for a file that is not text. */
  readonly contentOf: (path: string) => FileContent | undefined;
  readonly read = (path: string): SourceText | undefined => this.contentOf(path)?.file;
  readonly isOnDisk: (path: string) => boolean;
  /** Every path that was asked about, which is what a watcher must watch. */
  readonly paths = new Set<string>();
  readonly asked: AskedPaths;
  /** Set where the digests of most files will do. A text is then read again when it is needed. */
  needsFewTexts = false;
  readonly #system: FileSystem;

  /** With `isOnlyBuild`, no answer is ever asked for again. */
  constructor(system: GlancingFileSystem, queries: Queries, texts: TextCache, isOnlyBuild = false) {
    const set = (): Set<string> => new Set();
    const asked = {kinds: set(), realPaths: set(), listings: set(), contents: set()};
    this.asked = asked;
    this.#system = system;
    const noted =
      <Value>(question: Set<string>, read: (path: string) => Value) =>
      (path: string) => {
        this.paths.add(path);
        question.add(path);
        return read(path);
      };
    const watched: Queries['watched'] = (read, options = {}) =>
      isOnlyBuild ? queries.observed(read, options) : queries.watched(read, options);
    const readVersion = (path: string): string | undefined => system.versionOf?.(path);
    const versionOf = isOnlyBuild ? memoize(readVersion, {}) : queries.watched(readVersion);
    const unversioned = queries.watched(() => ({}));
    /** Makes the running query depend on the path's version, or, without one, on the path. */
    const dependOn = (path: string): string | undefined => {
      if (queries.isFinal) return undefined;
      const version = versionOf(path);
      if (version === undefined && !isOnlyBuild) unversioned(path);
      return version;
    };

    // Who knows a file's version may let TypeScript read it.
    this.versionOf = noted(asked.contents, versionOf);
    this.isOnDisk = (path) => system.isOnDisk?.(path) ?? false;
    this.kindOf = watched(
      noted(asked.kinds, (path) => system.kindOf(path)),
      {name: 'kind of path'},
    );
    this.realPath = watched(
      noted(asked.realPaths, (path) => system.realPath(path)),
      {name: 'real path'},
    );
    this.listingOf = queries.observed(
      noted(asked.listings, (path): readonly string[] => {
        if (!isOnlyBuild) dependOn(path);
        // A link can come to lead elsewhere while its directory stays the same.
        const {kindOf} = isOnlyBuild ? system : this;
        return system
          .readDirectory(path)
          .toSorted()
          .flatMap((name) => {
            const kind = kindOf(`${path.replace(/\/$/, '')}/${name}`);
            return kind === 'directory' ? `${name}/` : kind ? name : [];
          });
      }),
      {name: 'directory', equal: sameList},
    );
    this.contentOf = queries.observed(
      noted(asked.contents, (path) => {
        const version = dependOn(path);
        const cached = texts.get(path);
        if (version !== undefined && cached?.version === version) return cached.content;
        // Should the second reading differ, the version will tell `areUnchanged`.
        const glanceAt = this.needsFewTexts && version !== undefined && system.glanceAt;
        const bytes = glanceAt ? glanceAt(path) : system.readFile(path);
        if (!bytes) return undefined;
        const fresh = new FileContent(path, bytes, glanceAt ? () => glanceAt(path) : undefined);
        const content = cached && cached.content.digest === fresh.digest ? cached.content : fresh;
        texts.set(path, {version, content});
        return content;
      }),
      {
        name: 'text',
        summary: (content) => content?.digest,
        equal: (a, b) => a === b || a?.digest === b?.digest,
      },
    );
  }

  /** False if a file whose content was asked for may have been another when TypeScript read it. */
  areUnchanged(): boolean {
    return [...this.asked.contents].every((path) => {
      const version = this.versionOf(path);
      return version === undefined
        ? this.#hasSameText(path)
        : version === this.#system.versionOf?.(path);
    });
  }

  /** Even of a file that is not text, which is reported when the Angular stages read it. */
  textOf(path: string): string | undefined {
    return textDespiteErrors(() => this.read(path));
  }

  #hasSameText(path: string): boolean {
    const bytes = this.#system.readFile(path);
    return this.textOf(path) === textDespiteErrors(() => bytes && decodeText(path, bytes));
  }

  /** The paths whose answers a change at `path` can alter: it, and those above and below it. */
  around(path: string): string[] {
    const paths = [...this.paths].filter((each) => isInside(path, each));
    for (let each = path; each !== paths.at(-1); each = directoryOf(each)) paths.push(each);
    return paths;
  }
}

function textDespiteErrors(read: () => SourceText | undefined): string | undefined {
  try {
    return read()?.text;
  } catch (error) {
    if (error instanceof DiagnosticError) return error.diagnostic.location?.file.text ?? '';
    throw error;
  }
}
