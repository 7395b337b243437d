import type {Queries} from '../../1-foundations/incremental/queries.ts';
import {EXPORT_ASSIGNMENT} from './bindings.ts';
import type {PackageCopies} from './copies.ts';
import type {ProgramFiles} from './files.ts';

interface Origin {
  readonly path: string;
  readonly typeOnly: boolean;
}

/** For a name that `export *` brings in, the file that exports it by name. */
export type StarOrigins = ReadonlyMap<string, Origin>;

/** All that a barrel needs of a file, which most edits of it leave as it was. */
interface Surface {
  readonly names: readonly string[];
  readonly stars: readonly Origin[];
}

export function starOriginsQuery(
  queries: Queries,
  files: ProgramFiles,
  copies: PackageCopies,
): (path: string) => StarOrigins {
  const surfaceOf = queries.shared(
    'exported names',
    (from: string): Surface => {
      const scope = files.factsOf(from)?.topLevel;
      const stars = (scope?.starExports ?? []).flatMap(({module, typeOnly}) => {
        const path = copies.resolve(module, from);
        return path === undefined ? [] : {path, typeOnly};
      });
      return {names: [...(scope?.exports.keys() ?? [])], stars};
    },
    {survey: 0},
  );
  return queries.derived((root: string) => followStars(root, surfaceOf));
}

function followStars(root: string, surfaceOf: (path: string) => Surface): StarOrigins {
  const origins = new Map<string, Origin>();
  const hidden = new Set([...surfaceOf(root).names, 'default', EXPORT_ASSIGNMENT]);
  const visited = new Map<string, boolean>();
  const pending = [{path: root, typeOnly: false}];
  for (let next = pending.pop(); next; next = pending.pop()) {
    // A file first met through `export type *` is visited again if a plain `export *` meets it.
    if (visited.get(next.path) === false || visited.get(next.path) === next.typeOnly) continue;
    visited.set(next.path, next.typeOnly);
    const {names, stars} = surfaceOf(next.path);
    for (const name of names) {
      if (hidden.has(name)) continue;
      if ((origins.get(name)?.path ?? next.path) === next.path) origins.set(name, next);
    }
    for (const {path, typeOnly} of stars.toReversed()) {
      pending.push({path, typeOnly: typeOnly || next.typeOnly});
    }
  }
  return origins;
}
