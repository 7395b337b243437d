import {toRootedDirectoryPath} from 'typescript/path';
import type {CompilerOptions} from 'typescript/proto';
import type {TrackedFiles} from '../incremental/files.ts';
import {
  ancestorsOf,
  directoryOf,
  isCodePath,
  isDeclarationPath,
  isInside,
  resolvePath,
} from '../text/paths.ts';
import type {OwnTypeScript} from './own.ts';
import type {Tsconfig} from './tsconfig.ts';

/** Without `rootDir`, 5 lays outputs out from the deepest directory that holds all the sources. */
export const infersRootDir = ({rootDir, composite}: CompilerOptions, own: OwnTypeScript): boolean =>
  own.major === 5 && rootDir === undefined && !composite;

export function rootDirOf(
  options: CompilerOptions,
  own: OwnTypeScript,
  sources: readonly string[],
): CompilerOptions['rootDir'] {
  if (!infersRootDir(options, own)) return options.rootDir;
  // JSON is copied only to an `outDir`.
  const emitted = sources.filter(
    (path) => !isDeclarationPath(path) && (options.outDir || isCodePath(path)),
  );
  let common = emitted.at(0);
  for (const path of emitted) {
    while (common && !isInside(common, path) && common !== directoryOf(common)) {
      common = directoryOf(common);
    }
  }
  return common === undefined ? undefined : toRootedDirectoryPath(common, undefined);
}

/** By `rootDir`, TypeScript follows the `imports` and `exports` of a project's own package back from `outDir`. */
export function hasPackageMaps(files: TrackedFiles, tsconfig: string): boolean {
  return ancestorsOf(directoryOf(tsconfig)).some((directory) => {
    const text = files.textOf(resolvePath(directory, 'package.json'));
    try {
      const {imports, exports}: Record<string, unknown> = JSON.parse(text ?? '{}');
      return imports !== undefined || exports !== undefined;
    } catch {
      return true;
    }
  });
}

/**
 * For the first program, whose files are not known yet, and which must be loaded again if this will
 * not do. Where it has a say, the root files and the `known` ones of the last build mostly give it.
 */
export function withFirstRootDir(tsconfig: Tsconfig, known: readonly string[]): Tsconfig {
  const {path, rootFiles, compilerOptions, own, resolvesWithoutRootDir} = tsconfig;
  if (!infersRootDir(compilerOptions, own)) return tsconfig;
  const rootDir =
    resolvesWithoutRootDir && !compilerOptions.declaration
      ? toRootedDirectoryPath(ancestorsOf(path).at(-1) ?? path, undefined)
      : rootDirOf(compilerOptions, own, [...rootFiles, ...known]);
  return {...tsconfig, compilerOptions: {...compilerOptions, rootDir}};
}

/** Whether a program of these files, which writes no script, answers as it would under the inferred `rootDir`. */
export function hasHarmlessRootDir(
  {compilerOptions: {rootDir, declaration, outDir}, resolvesWithoutRootDir}: Tsconfig,
  paths: readonly string[],
): boolean {
  if (rootDir === undefined || declaration || !resolvesWithoutRootDir) return false;
  // Whether an output would take the place of an input depends on it.
  return paths.every((path) => isInside(rootDir, path) && !(outDir && isInside(outDir, path)));
}
