/** The configuration of a target: the user's tsconfig, under the few options that Bazel owns. */
import {posix} from 'node:path';
import type {CompilerOptions} from 'typescript/proto';
import {
  directoryOf,
  isDeclarationPath,
  isTypeScript,
  relativePath,
  resolvePath,
} from '../../1-foundations/text/paths.ts';
import {ancestorsOf, repositoryOf, virtualPathOf, WORKSPACE} from './layout.ts';
import type {BazelTarget} from './target.ts';

/** For a target without a tsconfig. */
const DEFAULTS = {
  strict: true,
  target: 'es2022',
  module: 'preserve',
  experimentalDecorators: true,
  skipLibCheck: true,
  declaration: true,
};

/** Where outputs go, and which there are, was settled when Bazel analysed the target. */
const OUTPUT_OPTIONS = {
  rootDir: WORKSPACE,
  outDir: null,
  outFile: null,
  declarationDir: null,
  declarationMap: false,
  emitDeclarationOnly: false,
  noEmit: false,
  incremental: false,
  tsBuildInfoFile: null,
};

/** A tsconfig that exists in memory alone. It stands beside the user's, for `${configDir}`. */
export function tsconfigOf(target: BazelTarget, hasLinks: boolean): {path: string; text: string} {
  const base = target.tsconfig && virtualPathOf(target.tsconfig);
  const directory = tsconfigDirectory(target);
  const roots = [...target.sources, ...target.ambient].filter(isTypeScript);
  const json = {
    extends: base,
    files: roots.map(virtualPathOf),
    include: [],
    angularCompilerOptions: {compilationMode: target.mode, ...(target.hot && {_enableHmr: true})},
    compilerOptions: {
      ...(base ? {} : DEFAULTS),
      ...OUTPUT_OPTIONS,
      ...(target.isCovered && {sourceMap: false, inlineSourceMap: true}),
      // Where there are no links, TypeScript is spared asking about each file.
      preserveSymlinks: !hasLinks,
    },
  };
  return {path: `${directory}/tsconfig.bazel-target.json`, text: JSON.stringify(json, null, 2)};
}

const tsconfigDirectory = ({tsconfig, directory}: BazelTarget): string =>
  tsconfig ? directoryOf(virtualPathOf(tsconfig)) : resolvePath(WORKSPACE, directory);

/** The entry of `types` for an `@types` package. TypeScript looks for a name from the tsconfig up. */
function typesEntry(place: string, target: BazelTarget): string[] {
  const [, folder, name] = /^(.*?)\/?node_modules\/@types\/([^/]+)$/.exec(place) ?? [];
  if (name === undefined) return [];
  if (ancestorsOf(relativePath(WORKSPACE, tsconfigDirectory(target))).includes(folder))
    return [name];
  const isForeign = repositoryOf(place) !== repositoryOf(target.directory);
  return isForeign || ancestorsOf(target.directory).includes(folder)
    ? [`${WORKSPACE}/${place}`]
    : [];
}

/** The options that follow from both the tsconfig and the target's `deps`. */
export function amendOptions(options: CompilerOptions, target: BazelTarget): CompilerOptions {
  const typePackages = target.importable.flatMap((place) => typesEntry(place, target));
  const named = [...target.named].flatMap(([name, directory]) => [
    [name, [resolvePath(WORKSPACE, directory, 'index.js')]],
    [`${name}/*`, [resolvePath(WORKSPACE, directory, '*')]],
  ]);
  const hasMaps = options.sourceMap || options.inlineSourceMap;
  return {
    ...options,
    declaration: true,
    composite: false,
    types: [...new Set([...(options.types ?? []), ...typePackages])],
    ...(named.length > 0 && {paths: {...options.paths, ...Object.fromEntries(named)}}),
    // It is valid under `noEmit`, and TypeScript emits such imports in no other way.
    ...(options.allowImportingTsExtensions && {rewriteRelativeImportExtensions: true}),
    // A map in the script needs no output of its own, and so no attribute that repeats tsconfig.
    ...(hasMaps && {sourceMap: false, inlineSourceMap: true, inlineSources: true}),
  };
}

/** `paths`, with places for targets. */
export function placedPaths(
  options: CompilerOptions & {pathsBasePath?: string},
): Record<string, string[]> {
  const place = (path: string): string =>
    relativePath(WORKSPACE, resolvePath(options.pathsBasePath ?? WORKSPACE, path));
  return Object.fromEntries(
    Object.entries(options.paths ?? {}).map(([pattern, paths]) => [pattern, paths.map(place)]),
  );
}

/**
 * Generated code imports a dependency's class straight from its file, so a target need not export
 * all that its NgModules do. A package to be published must, and there the compiler decides.
 */
export function moduleNameOf(
  path: string,
  fromPath: string,
  target: BazelTarget,
): string | undefined {
  if (target.mode !== 'full' || !isDeclarationPath(path)) return undefined;
  if (!target.firstParty.has(path)) return undefined;
  const script = posix.relative(directoryOf(fromPath), path).replace(/\.d\.([cm]?)ts$/, '.$1js');
  return script.startsWith('../') ? script : `./${script}`;
}
