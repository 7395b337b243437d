/** What those who run or bundle a target's scripts must know to read its imports as TypeScript did. */
import fs from 'node:fs';
import type {CompilerOptions} from 'typescript/proto';
import {ModuleKind} from 'typescript/sync';
import {decodeText} from '../../1-foundations/host/decode.ts';
import {compiledEntries} from './import-paths.ts';
import {ancestorsOf, placeOf} from './layout.ts';
import type {BazelTarget} from './target.ts';

export const followsNode = ({module = ModuleKind.None}: CompilerOptions): boolean =>
  module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext;

/** The `imports` and `exports` of the package.json files above its sources, led to compiled files. */
export function scopesOf(target: BazelTarget): Record<string, object> {
  const folders = new Set(target.sources.flatMap((source) => ancestorsOf(placeOf(source))));
  const scopes: Record<string, object> = {};
  for (const path of target.inputs) {
    if (!`/${path}`.endsWith('/package.json') || path.includes('node_modules/')) continue;
    const [, folder] = ancestorsOf(placeOf(path));
    if (!folders.has(folder)) continue;
    const {name, imports, exports} = readManifest(path);
    if (imports || exports)
      scopes[folder] = {
        name,
        imports: compiledEntries(imports, 'imports'),
        exports: compiledEntries(exports, 'exports'),
      };
  }
  return scopes;
}

/** TypeScript passes over one that is damaged. */
function readManifest(path: string): Record<string, unknown> {
  try {
    return {...JSON.parse(decodeText(path, fs.readFileSync(path)).text)};
  } catch {
    return {};
  }
}
