/**
 * The `lib.*.d.ts` files of the project's own TypeScript, in place of those of 7. They change with
 * every release: `new Blob([bytes])` is valid by 5.8's, and an error by any later one.
 */
import fs from 'node:fs';
import type {TrackedFiles} from '../incremental/files.ts';
import type {OwnTypeScript} from './own.ts';

/** By the path of one of TypeScript 7's files, the file to read in its place. */
export type Libraries = ReadonlyMap<string, string>;

export function ownLibraries(
  files: TrackedFiles,
  {installed}: OwnTypeScript,
  nativeDirectory: string,
): Libraries {
  const directory = installed && `${installed.directory}/lib`;
  if (!directory || files.kindOf(`${directory}/lib.es5.d.ts`) !== 'file') return new Map();
  const own = new Set(files.listingOf(directory));
  const native = new Set(fs.readdirSync(nativeDirectory).filter((name) => name.endsWith('.d.ts')));
  const libraries = new Map<string, string>();
  for (const name of native) {
    // A proposal is filed under its year once it is adopted, and 7 takes the old name to mean that.
    const proposal = name.replace(/^lib\.es\d{4}\./, 'lib.esnext.');
    const standIn = own.has(name) || native.has(proposal) ? name : proposal;
    if (own.has(standIn)) libraries.set(`${nativeDirectory}/${name}`, `${directory}/${standIn}`);
  }
  return libraries;
}
