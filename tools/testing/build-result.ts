import type {BuildResult} from '../../compiler/6-driver/types.ts';
import {formatDiagnostics} from '../../compiler/1-foundations/diagnostics/format.ts';
import {relativePath} from '../../compiler/1-foundations/text/paths.ts';

export interface ShownResult {
  readonly diagnostics: string;
  readonly outputs: readonly (readonly [path: string, source: string, text: string])[];
}

/** All that a user sees of a build, in its order, with paths that start from `root`. */
export function shown({diagnostics, outputs}: BuildResult, root: string): ShownResult {
  return {
    diagnostics: formatDiagnostics(diagnostics, {cwd: root}),
    outputs: outputs.map(({path, sourcePath, text}) => [
      relativePath(root, path),
      relativePath(root, sourcePath),
      text,
    ]),
  };
}
