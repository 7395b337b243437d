import type {CompilerOptions} from 'typescript/proto';
import {
  directoryOf,
  isCodePath,
  isInside,
  relativePath,
  resolvePath,
} from '../../../1-foundations/text/paths.ts';

/**
 * Where TypeScript writes what it makes of a `.ts`, `.mts` or `.json` file. Null where it has rules
 * of its own: for a file outside `rootDir`, and for JSON that would take its own place.
 */
export function outputPathOf(
  path: string,
  {outDir, rootDir, configFilePath}: CompilerOptions,
): string | null {
  const script = isCodePath(path) ? path.replace(/ts$/, 'js') : path;
  const root = outDir && (rootDir ?? directoryOf(configFilePath ?? outDir));
  if (root && !isInside(root, path)) return null;
  const output = outDir && root ? resolvePath(outDir, relativePath(root, script)) : script;
  return output === path ? null : output;
}
