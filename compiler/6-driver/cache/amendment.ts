/**
 * After a small edit, writing all the work again takes longer than doing that little again. So the
 * entry stays, and a small file beside it has the new result, for a build with no further change.
 */
import type {FileRecord} from '../../1-foundations/incremental/record.ts';
import {sameData} from '../../1-foundations/incremental/same.ts';
import type {EncodedOutput} from '../outputs.ts';
import type {StoredBuild, StoredResult} from './entry.ts';

export interface Amendment extends Omit<StoredResult, 'outputs'> {
  /** The id of the entry. */
  readonly base: string;
  /** The answers that the entry lacks, or has otherwise. The rest of its own must hold too. */
  readonly files: FileRecord;
  /** A number is the index of one of the entry's. */
  readonly outputs: readonly (EncodedOutput | number)[];
}

export function amendmentOf(base: StoredBuild, files: FileRecord, result: StoredResult): Amendment {
  const indexes = new Map(base.result?.outputs.map((output, index) => [output, index]));
  const news = <Answer>(now: ReadonlyMap<string, Answer>, before: ReadonlyMap<string, Answer>) =>
    new Map(
      [...now].filter(([path, answer]) => !before.has(path) || !sameData(answer, before.get(path))),
    );
  return {
    ...result,
    base: base.id,
    files: combine(files, base.files, news),
    outputs: result.outputs.map((output) => indexes.get(output) ?? output),
  };
}

export const amendedFiles = (base: FileRecord, {files}: Amendment): FileRecord =>
  combine(base, files, (before, news) => (news.size > 0 ? new Map([...before, ...news]) : before));

export function amendedResult(
  base: StoredBuild,
  {request, diagnostics, outputs}: Amendment,
): StoredResult {
  const earlier = base.result?.outputs ?? [];
  return {
    request,
    diagnostics,
    outputs: outputs.map((each) => (typeof each === 'number' ? earlier[each] : each)),
  };
}

function combine(
  a: FileRecord,
  b: FileRecord,
  join: <Answer>(
    a: ReadonlyMap<string, Answer>,
    b: ReadonlyMap<string, Answer>,
  ) => ReadonlyMap<string, Answer>,
): FileRecord {
  return {
    kinds: join(a.kinds, b.kinds),
    realPaths: join(a.realPaths, b.realPaths),
    listings: join(a.listings, b.listings),
    contents: join(a.contents, b.contents),
  };
}
