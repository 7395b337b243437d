import {execFileSync} from 'node:child_process';
import type {LocalRegistry} from '../../../testing/registry.ts';
import {WITH_PNPM, type BazelWorkspace} from '../bazel-workspace.ts';
import {MODULE_IN_BZLMOD, MODULE_IN_WORKSPACE, ROOT_DEPENDENCIES, SOURCES} from './sources.ts';

/** Makes the monorepo of examples/consumer. Only its lock files are written: Bazel is to install. */
export function setUpMonorepo(workspace: BazelWorkspace, registry: LocalRegistry): void {
  workspace.copy('examples/consumer');
  workspace.remove('package-lock.json');
  workspace.remove('pnpm-lock.yaml');
  const read = (name: string): string => workspace.read(name) ?? '';
  const withPnpm = (name: string): string =>
    read(name).replace('package-lock.json', 'pnpm-lock.yaml');
  const manifest = JSON.parse(read('package.json'));
  const installs = ['site', 'packages/kit', 'packages/plain'].map(
    (each) => `${each}/node_modules\n`,
  );
  workspace.write({
    ...SOURCES,
    '.npmrc': registry.npmrc,
    'modules/lib/.npmrc': registry.npmrc,
    '.bazelignore': `${read('.bazelignore')}modules\n${installs.join('')}`,
    'BUILD.bazel': `${read('BUILD.bazel')}exports_files(["tsconfig.json", "pnpm-lock.yaml"])\n`,
    'MODULE.bazel': withPnpm('MODULE.bazel') + MODULE_IN_BZLMOD,
    WORKSPACE: withPnpm('WORKSPACE') + MODULE_IN_WORKSPACE,
    'package.json': JSON.stringify({
      ...manifest,
      dependencies: {...manifest.dependencies, ...ROOT_DEPENDENCIES},
    }),
  });
  const run = (folder: string, command: string, ...args: string[]): Buffer =>
    execFileSync(command, args, {cwd: workspace.pathOf(folder), env: WITH_PNPM});
  run('.', 'pnpm', 'install', '--lockfile-only');
  run('modules/lib', 'npm', 'install', '--package-lock-only');
  // As an editor on Windows may save it.
  workspace.write({
    'modules/lib/package-lock.json': `\ufeff${read('modules/lib/package-lock.json')}`,
  });
}
