/** Options that TypeScript 6 accepts under `ignoreDeprecations`, and that 7 has removed. */
import type {CompilerOptions} from 'typescript/proto';
import {resolvePath} from '../text/paths.ts';

/** The parser still reads these, though its typings leave them out. */
type Parsed = CompilerOptions & {
  baseUrl?: string;
  downlevelIteration?: boolean;
  pathsBasePath?: string;
};

/** Says in today's options those that have an exact equal. TypeScript 7 reports the others. */
export function replaceDeprecated(options: Parsed): Parsed {
  if (options.ignoreDeprecations !== '6.0') return options;
  // `downlevelIteration` only matters to ES5, which is gone too.
  const {baseUrl, downlevelIteration: _, ...rest} = options;
  if (baseUrl === undefined) return rest;
  const patterns = Object.entries({'*': ['*'], ...options.paths});
  const paths = patterns.map(([pattern, targets]) => [
    pattern,
    targets.map((target) => resolvePath(baseUrl, target)),
  ]);
  return {...rest, paths: Object.fromEntries(paths), pathsBasePath: baseUrl};
}
