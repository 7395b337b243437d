/** Finds out whether a project's node_modules is that of its lock file, and makes one elsewhere if not. */
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {isDeepStrictEqual} from 'node:util';
import {LockError, PnpmLock, versionsIn, type LockedImporter, type ParseYaml} from './lock.ts';

interface PnpmSettings {
  readonly patchedDependencies?: Readonly<Record<string, string>>;
}

const SETTINGS = 'pnpm-workspace.yaml';

const readIfPresent = (...parts: string[]): string | undefined =>
  fs.existsSync(path.resolve(...parts))
    ? fs.readFileSync(path.resolve(...parts), 'utf8')
    : undefined;

/** pnpm keeps a copy of the lock file that it installed. Returns its path if it agrees with `lock`. */
export function matchingRecord(lock: PnpmLock, project: string, parse: ParseYaml): string | null {
  const state = readIfPresent(project, 'node_modules/.modules.yaml') ?? '';
  const store = parse<{virtualStoreDir?: string}>(state)[0]?.virtualStoreDir ?? '.pnpm';
  const record = [store, '.pnpm']
    .map((folder) => path.resolve(project, 'node_modules', folder, 'lock.yaml'))
    .find((file) => fs.existsSync(file));
  if (!record) return null;
  const current = new PnpmLock(fs.readFileSync(record, 'utf8'), parse);
  const versionsOf = (importer: LockedImporter = {}): object[] =>
    [importer.dependencies, importer.devDependencies, importer.optionalDependencies].map((each) =>
      versionsIn(each),
    );
  const agrees =
    [...lock.importers].every(([folder, importer]) =>
      isDeepStrictEqual(versionsOf(importer), versionsOf(current.importers.get(folder))),
    ) &&
    [...current.packages].every(
      ([key, entry]) => !lock.packages.has(key) || isDeepStrictEqual(entry, lock.packages.get(key)),
    );
  return agrees ? record : null;
}

/** Runs `pnpm install` in `directory`, on copies of the files that it reads. */
export function install(lock: PnpmLock, file: string, directory: string, parse: ParseYaml): void {
  const project = path.dirname(file);
  const settings = readIfPresent(project, SETTINGS);
  const manifest: {pnpm?: PnpmSettings} = JSON.parse(
    readIfPresent(project, 'package.json') ?? '{}',
  );
  const patches = [manifest.pnpm, parse<PnpmSettings | null>(settings ?? '')[0]].flatMap((each) =>
    Object.values(each?.patchedDependencies ?? {}),
  );
  const local = [...lock.packages.values()].flatMap(({resolution: {directory, tarball} = {}}) => [
    ...(directory ? [`${directory}/package.json`] : []),
    ...(tarball?.startsWith('file:') ? [tarball.slice('file:'.length)] : []),
  ]);
  const manifests = [...lock.importers.keys()].map((folder) => path.join(folder, 'package.json'));
  const fixed = [SETTINGS, '.npmrc', '.pnpmfile.cjs', '.pnpmfile.mjs'];
  fs.cpSync(file, path.join(directory, 'pnpm-lock.yaml'), {dereference: true});
  for (const name of [...fixed, ...manifests, ...patches, ...local]) {
    if (path.normalize(name).startsWith('../') || path.isAbsolute(name)) {
      throw new LockError(`It needs ${name}, which is outside its folder. ${adviceFor(project)}`);
    }
    const source = path.join(project, name);
    if (fs.existsSync(source)) fs.cpSync(source, path.join(directory, name), {dereference: true});
  }

  const flags = ['--frozen-lockfile', '--ignore-scripts', '--config.production=false'];
  // Otherwise pnpm would look for a workspace in the folders above.
  if (settings === undefined) flags.push('--ignore-workspace');
  const {error, status, stdout, stderr} = spawnSync('pnpm', ['install', ...flags], {
    cwd: directory,
    // pnpm may be a script for Node, and the pinned one may be the only one.
    env: {...process.env, PATH: `${process.env.PATH}:${path.dirname(process.execPath)}`},
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (error) {
    throw new LockError(
      `node_modules does not match it, and pnpm is not on PATH. ${adviceFor(project)}`,
    );
  }
  if (status !== 0) throw new LockError(`\`pnpm install\` failed:\n${stdout}${stderr}`);
}

const adviceFor = (project: string): string => `Run \`pnpm install\` in ${project}.`;
