import {parseArgs} from 'node:util';
import {DISK} from '../../1-foundations/host/disk.ts';
import {resolvePath} from '../../1-foundations/text/paths.ts';
import {compareOutcomes, formatDifference} from '../verify/compare.ts';
import {findNgc, findReferenceNgc, Ngc} from '../verify/ngc.ts';
import {withProgress} from './terminal.ts';
import {UsageError} from './usage.ts';

const HELP = `Compiles a project with Trellis and with its own ngc, and compares the results. Writes nothing.

Usage
  trellis verify [-p TSCONFIG] [options]

Options
  -p, --project PATH  a tsconfig, or its directory (default: .)
  --ngc DIR           where @angular/compiler-cli is installed (default: above the project)
  -h, --help          show this
`;

export async function runVerify(args: string[]): Promise<number> {
  const {values} = parseArgs({
    args,
    options: {
      project: {type: 'string', short: 'p', default: '.'},
      ngc: {type: 'string'},
      help: {type: 'boolean', short: 'h'},
    },
  });
  if (values.help) return (process.stdout.write(HELP), 0);
  const named = resolvePath(values.project);
  const project = DISK.kindOf(named) === 'directory' ? `${named}/tsconfig.json` : named;
  if (!DISK.kindOf(project)) throw new UsageError(`${project} does not exist.`);
  const {Trellis} = await import('../verify/trellis.ts');
  const {ngc, version} = startNgc(project, values.ngc);
  const trellis = new Trellis();
  try {
    const [expected, actual] = await withProgress(
      Promise.all([ngc.compile({project}), trellis.compile({project})]),
    );
    const {diagnostics, outputs, fileCount} = compareOutcomes(expected, actual);
    // A side that an error stopped has written nothing, which is no news.
    const failed = [expected, actual].some(
      (side) =>
        side.outputs.length === 0 && side.reports.some(({severity}) => severity === 'error'),
    );
    const differences = failed ? diagnostics : [...diagnostics, ...outputs];
    const differing = new Set(outputs.map(({path}) => path)).size;
    const lines = [
      ...differences.map((difference) => `${formatDifference(difference, process.cwd())}\n`),
      `Compared with ngc ${version}.`,
      `Diagnostics: ${expected.reports.length} from ngc, ${actual.reports.length} from Trellis, ${diagnostics.length} different.`,
      failed
        ? 'Output: not compared, because of errors.'
        : `Output: ${fileCount} files, ${differing} different.`,
    ];
    process.stdout.write(`${lines.join('\n')}\n`);
    return differences.length > 0 ? 1 : 0;
  } finally {
    await Promise.all([ngc.close(), trellis.close()]);
  }
}

/** Starts the ngc in `directory`, or else the one nearest to `near`. */
export function startNgc(near: string, directory: string | undefined): {ngc: Ngc; version: string} {
  const found = directory ? findNgc([directory]) : (findNgc([near, '.']) ?? findReferenceNgc());
  if (found) return {ngc: new Ngc(found), version: found.version};
  throw new UsageError(
    `@angular/compiler-cli is not installed in or above ${directory ?? near}. Install it, or say where it is with --ngc.`,
  );
}
