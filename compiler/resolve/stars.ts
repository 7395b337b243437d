import {EXPORT_ASSIGNMENT} from './bindings.ts';
import type {PackageCopies} from './copies.ts';
import type {Files} from './files.ts';

/** For a name that `export *` brings in, the file that exports it by name. */
export type StarOrigins = ReadonlyMap<string, {readonly path: string; readonly typeOnly: boolean}>;

export function followStars(files: Files, copies: PackageCopies, root: string): StarOrigins {
  const origins = new Map<string, {path: string; typeOnly: boolean}>();
  const own = files.factsOf(root)?.topLevel.exports;
  const visited = new Map<string, boolean>();
  const pending = [{path: root, typeOnly: false}];
  for (let next = pending.pop(); next; next = pending.pop()) {
    // A file first met through `export type *` is visited again if a plain `export *` meets it.
    if (visited.get(next.path) === false || visited.get(next.path) === next.typeOnly) continue;
    visited.set(next.path, next.typeOnly);
    const scope = files.factsOf(next.path)?.topLevel;
    if (!scope) continue;
    for (const name of scope.exports.keys()) {
      if (name === 'default' || name === EXPORT_ASSIGNMENT || own?.has(name)) continue;
      if ((origins.get(name)?.path ?? next.path) === next.path) origins.set(name, next);
    }
    for (const {module, typeOnly} of scope.starExports.toReversed()) {
      const path = copies.resolve(module, next.path);
      if (path !== undefined) pending.push({path, typeOnly: typeOnly || next.typeOnly});
    }
  }
  return origins;
}
