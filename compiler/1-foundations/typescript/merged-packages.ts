import type {TrackedFiles} from '../incremental/files.ts';
import type {FileRecord} from '../incremental/record.ts';
import {packageIdIn} from '../releases/installed.ts';
import {baseNameOf, isCodePath} from '../text/paths.ts';

/**
 * TypeScript takes the copies of one version of a package for the first, and lists only that one's
 * files. False if it is sure to have met no such copy in making the program of the `listed` files.
 */
export function mayHaveMergedPackages(
  files: TrackedFiles,
  {contents}: FileRecord,
  listed: ReadonlySet<string>,
): boolean {
  const read = [...contents.keys()];
  const unlisted = read.filter((path) => isCodePath(path) && !listed.has(path));
  if (unlisted.length === 0) return false;
  const manifests = read.filter((path) => baseNameOf(path) === 'package.json');
  const copies = new Map<string, string[]>();
  for (const path of manifests) {
    const release = packageIdIn(files.textOf(path));
    if (release) copies.set(release, [...(copies.get(release) ?? []), path]);
  }
  return [...copies.values()].some(
    (paths) => paths.length > 1 && new Set(paths.map(files.realPath)).size > 1,
  );
}
