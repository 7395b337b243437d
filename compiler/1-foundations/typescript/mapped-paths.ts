import {resolvePath} from '../text/paths.ts';
import type {ParsedOptions} from './defaults.ts';

/** An exact pattern wins, and then the one with the most before its star. */
export function substitute(
  specifier: string,
  paths: Readonly<Record<string, readonly string[]>>,
): readonly string[] {
  if (Object.hasOwn(paths, specifier)) return paths[specifier];
  const [best] = Object.keys(paths)
    .map((pattern) => pattern.split('*'))
    .filter(([before, after]) => after !== undefined && specifier.startsWith(before))
    .filter(([before, after]) => specifier.slice(before.length).endsWith(after))
    .sort(([a], [b]) => b.length - a.length);
  if (!best) return [];
  const matched = specifier.slice(best[0].length, specifier.length - best[1].length);
  return paths[best.join('*')].map((target) => target.replace('*', () => matched));
}

/** The places that `paths` names for a specifier that is not relative, in the order in which they are tried. */
export function mappedPaths(
  specifier: string,
  {paths = {}, pathsBasePath = '/'}: ParsedOptions,
): string[] {
  // A slash at the end asks for a directory.
  return substitute(specifier, paths).map(
    (target) => resolvePath(pathsBasePath, target) + (target.endsWith('/') ? '/' : ''),
  );
}
