import {directoryOf, resolvePath} from '../../1-foundations/text/paths.ts';

/** Where Node looks for `node_modules`: the directory itself, then each one above it. */
export function ancestorsOf(directory: string): string[] {
  const path = resolvePath(directory);
  return directoryOf(path) === path ? [path] : [path, ...ancestorsOf(directoryOf(path))];
}
