/** Compiles one project with both compilers, and says what came of comparing them. */
import {relativePath} from '../../1-foundations/text/paths.ts';
import {compareOutcomes, formatDifference} from './compare.ts';
import type {CompileOutcome} from './compiler.ts';
import type {Ngc} from './ngc.ts';
import {PreparedStyles, type StyleTreatment} from './styles.ts';
import type {Trellis} from './trellis.ts';

export interface Verification {
  /** True only if outputs were compared, and nothing differs. */
  readonly agrees: boolean;
  readonly lines: readonly string[];
}

const FILES_NAMED = 3;

export async function verifyProject(
  [ngc, trellis]: readonly [Ngc, Trellis],
  project: string,
  treatment: StyleTreatment,
  cwd: string,
): Promise<Verification> {
  const styles = new PreparedStyles(treatment);
  const request = {project, alwaysEmit: true, hasBuilder: treatment.build !== undefined};
  const [expected, actual] = await Promise.all([
    ngc.compile({...request, styles: treatment}),
    trellis.compile(request, {transformStyle: (style) => styles.prepare(style)}),
  ]);
  const {diagnostics, outputs, fileCount} = compareOutcomes(expected, actual);

  // A side that an error stopped has written nothing, which is no news.
  const stopper = [expected, actual].map(errorThatStopped).find(Boolean);
  const differences = stopper ? diagnostics : [...diagnostics, ...outputs];
  const output = stopper
    ? `NOT compared, because of errors. The first is ${stopper}`
    : fileCount === 0
      ? 'NOT compared, because neither compiler writes a script or typings for this tsconfig.'
      : `${fileCount} files, ${new Set(outputs.map(({path}) => path)).size} different.`;
  const uncompiled = [...styles.uncompiled].sort().map((path) => relativePath(cwd, path));
  const more =
    uncompiled.length > FILES_NAMED ? ` and ${uncompiled.length - FILES_NAMED} more` : '';
  return {
    agrees: !stopper && fileCount > 0 && differences.length === 0,
    lines: [
      ...differences.map((difference) => `${formatDifference(difference, cwd)}\n`),
      `Diagnostics: ${expected.reports.length} from ngc, ${actual.reports.length} from Trellis, ${diagnostics.length} different.`,
      `Output: ${output}`,
      ...(uncompiled.length > 0
        ? [
            `Styles: the uncompiled Sass or Less in ${uncompiled.slice(0, FILES_NAMED).join(', ')}${more} was left out. Neither compiler compiles it.`,
          ]
        : []),
    ],
  };

  function errorThatStopped({outputs, reports}: CompileOutcome): string | undefined {
    const error = outputs.length === 0 && reports.find(({severity}) => severity === 'error');
    if (!error) return undefined;
    const {code, place, message} = error;
    const where = place ? ` at ${relativePath(cwd, place.path)}:${place.line}:${place.column}` : '';
    return `${code}${where}: ${message.split('\n')[0]}`;
  }
}
