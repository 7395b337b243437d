import {parseArgs} from 'node:util';
import {DiagnosticError} from '../../1-foundations/diagnostics/diagnostic.ts';
import {DISK} from '../../1-foundations/host/disk.ts';
import {directoryOf, relativePath, resolvePath} from '../../1-foundations/text/paths.ts';
import {findNgc, findReferenceNgc, Ngc} from '../verify/ngc.ts';
import type {StyleTreatment} from '../verify/styles.ts';
import {findWorkspace, WorkspaceError, type BuildWorkspace} from '../verify/workspace.ts';
import {withProgress} from './terminal.ts';
import {UsageError} from './usage.ts';

const HELP = `Compiles with Trellis and with your own ngc, and compares the results. Writes nothing.

Usage
  trellis verify [-p TSCONFIG] [options]

Options
  -p, --project PATH  a tsconfig, or its directory (default: each project that the
                      Angular CLI or Nx workspace builds, or else ./tsconfig.json)
  --ngc DIR           where @angular/compiler-cli is installed (default: above the project)
  -h, --help          show this
`;

interface Candidate extends StyleTreatment {
  readonly tsconfig: string;
  readonly heading?: string;
}

export async function runVerify(args: string[]): Promise<number> {
  const {values} = parseArgs({
    args,
    options: {
      project: {type: 'string', short: 'p'},
      ngc: {type: 'string'},
      help: {type: 'boolean', short: 'h'},
    },
  });
  if (values.help) return (process.stdout.write(HELP), 0);
  const cwd = resolvePath('.');
  const candidates = candidatesFor(values.project, cwd);
  const missing = candidates.find(({tsconfig}) => !DISK.kindOf(tsconfig));
  if (missing) throw new UsageError(`${missing.tsconfig} does not exist.`);
  const [{Trellis}, {verifyProject}] = await Promise.all([
    import('../verify/trellis.ts'),
    import('../verify/verify.ts'),
  ]);
  const {ngc, version} = startNgc(candidates[0].tsconfig, values.ngc);
  const trellis = new Trellis();
  let failed = 0;
  try {
    for (const candidate of candidates) {
      const {tsconfig, heading} = candidate;
      if (heading) process.stdout.write(`${heading}\n`);
      const {agrees, lines} = await withProgress(
        verifyProject([ngc, trellis], tsconfig, candidate, cwd),
      );
      process.stdout.write(`${lines.join('\n')}\n${heading ? '\n' : ''}`);
      if (!agrees) failed++;
    }
  } finally {
    await Promise.all([ngc.close(), trellis.close()]);
  }
  const count = candidates.length;
  process.stdout.write(
    `Compared with ngc ${version}.${count > 1 ? ` ${count - failed} of ${count} projects agree.` : ''}\n`,
  );
  return failed > 0 ? 1 : 0;
}

function candidatesFor(named: string | undefined, cwd: string): Candidate[] {
  const path = resolvePath(named ?? '.');
  const tsconfig = DISK.kindOf(path) === 'directory' ? resolvePath(path, 'tsconfig.json') : path;
  const workspace = workspaceAround(directoryOf(tsconfig));
  if (named === undefined && workspace?.projects.length) {
    return workspace.projects.map(({name, includePaths, ...project}) => ({
      ...project,
      heading: `${name} (${relativePath(cwd, project.tsconfig)})`,
      build: {root: workspace.root, includePaths},
    }));
  }
  const owner = workspace?.projects.find(
    (each) => directoryOf(each.tsconfig) === directoryOf(tsconfig),
  );
  return [{tsconfig, inlineStyleLanguage: owner?.inlineStyleLanguage ?? 'css'}];
}

function workspaceAround(directory: string): BuildWorkspace | undefined {
  try {
    return findWorkspace(directory);
  } catch (error) {
    const isInput = error instanceof WorkspaceError || error instanceof DiagnosticError;
    throw isInput ? new UsageError(error.message) : error;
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
