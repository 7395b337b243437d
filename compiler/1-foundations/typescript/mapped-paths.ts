import {resolvePath} from '../text/paths.ts';
import type {ParsedOptions} from './defaults.ts';

/** The places that `paths` names for a specifier that is not relative, in the order in which they are tried. */
export function mappedPaths(
  specifier: string,
  {paths = {}, pathsBasePath = '/'}: ParsedOptions,
): string[] {
  let best: {readonly prefix: number; readonly targets: readonly string[]} | undefined;
  for (const [pattern, targets] of Object.entries(paths)) {
    const star = pattern.indexOf('*');
    if (star < 0 && pattern === specifier) best = {prefix: Infinity, targets};
    const end = specifier.length - (pattern.length - star - 1);
    const fits =
      star >= 0 &&
      end >= star &&
      specifier.startsWith(pattern.slice(0, star)) &&
      specifier.endsWith(pattern.slice(star + 1));
    if (fits && star > (best?.prefix ?? -1)) {
      const part = specifier.slice(star, end);
      best = {prefix: star, targets: targets.map((target) => target.replace('*', () => part))};
    }
  }
  // A slash at the end asks for a directory.
  return (best?.targets ?? []).map(
    (target) => resolvePath(pathsBasePath, target) + (target.endsWith('/') ? '/' : ''),
  );
}
