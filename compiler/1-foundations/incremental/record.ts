/** What the file system answered, in a form that a later process can hold against it. */
import {DiagnosticError} from '../diagnostics/diagnostic.ts';
import {digestOf, digestOfFile} from '../text/digest.ts';
import {sameList, type AskedPaths, type TrackedFiles} from './files.ts';

export interface FileRecord {
  readonly kinds: ReadonlyMap<string, string | undefined>;
  readonly realPaths: ReadonlyMap<string, string>;
  readonly listings: ReadonlyMap<string, readonly string[]>;
  /** A digest; undefined for a file that is absent. */
  readonly contents: ReadonlyMap<string, string | undefined>;
}

export function recordOf(files: TrackedFiles, asked: AskedPaths): FileRecord {
  const answers = <Answer>(paths: Iterable<string>, ask: (path: string) => Answer) =>
    new Map([...paths].map((path) => [path, ask(path)]));
  return {
    kinds: answers(asked.kinds, files.kindOf),
    realPaths: answers(asked.realPaths, files.realPath),
    listings: answers(asked.listings, files.listingOf),
    contents: answers(asked.contents, (path) => digestIn(files, path)),
  };
}

/** Beside `editedFiles`: the paths at which something else is there now, or other entries. */
export function* changedPaths(
  files: TrackedFiles,
  record: Omit<FileRecord, 'realPaths'>,
): Generator<string> {
  for (const [path, names] of record.listings)
    if (!sameList(files.listingOf(path), names)) yield path;
  for (const [path, kind] of record.kinds) {
    // Whether a file that was read is still one shows in its content.
    if (record.contents.get(path) === undefined && files.kindOf(path) !== kind) yield path;
  }
}

export const hasSameLinks = (files: TrackedFiles, realPaths: FileRecord['realPaths']): boolean =>
  [...realPaths].every(([path, real]) => files.realPath(path) === real);

export const stillHolds = (files: TrackedFiles, record: FileRecord): boolean =>
  Boolean(editedFiles(files, record).next().done && changedPaths(files, record).next().done) &&
  hasSameLinks(files, record.realPaths);

export function* editedFiles(files: TrackedFiles, record: FileRecord): Generator<string> {
  for (const [path, digest] of record.contents) if (digestIn(files, path) !== digest) yield path;
}

function digestIn(files: TrackedFiles, path: string): string | undefined {
  try {
    return files.contentOf(path)?.digest;
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    const {message, location} = error.diagnostic;
    return `${digestOf(message)} ${location?.start} ${location && digestOfFile(location.file)}`;
  }
}
