/** A temporary project on the disk, for specs. It sees the repository's packages. */
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {installedVersion} from '../../compiler/1-foundations/releases/installed.ts';
import {releaseOf, type Release} from '../../compiler/1-foundations/releases/release.ts';

export type Files = Readonly<Record<string, string | Uint8Array>>;

export const REPOSITORY = path.resolve(import.meta.dirname, '../..');
export const COMMAND = path.join(REPOSITORY, 'bin/trellis.ts');
/** A folder for each major of Angular that is supported, in which it is installed. */
export const MAJORS = ['tools/releases/20.3', 'tools/releases/21.2', '.'].map((folder) =>
  path.resolve(REPOSITORY, folder),
);

export function tsconfig(
  compilerOptions: object = {},
  angularCompilerOptions: object = {},
): string {
  return JSON.stringify({
    compilerOptions: {
      strict: true,
      target: 'es2022',
      module: 'preserve',
      experimentalDecorators: true,
      skipLibCheck: true,
      types: [],
      rootDir: '.',
      outDir: 'out',
      ...compilerOptions,
    },
    angularCompilerOptions,
  });
}

export class Workspace {
  readonly root: string;

  /**
   * Has a `tsconfig.json` unless `files` brings its own. `name` is that of its directory. The
   * packages installed in the folder `packages` come before the repository's.
   */
  constructor(files: Files, name = 'project', packages = REPOSITORY) {
    const parent = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'trellis-')));
    fs.symlinkSync(
      path.join(REPOSITORY, 'node_modules'),
      path.join(parent, 'node_modules'),
      'junction',
    );
    this.root = path.join(parent, name);
    this.write({'tsconfig.json': tsconfig(), ...files});
    if (packages === REPOSITORY) return;
    fs.symlinkSync(path.resolve(packages, 'node_modules'), this.pathOf('node_modules'), 'junction');
  }

  get release(): Release {
    return releaseOf(installedVersion([this.root]));
  }

  pathOf(name: string): string {
    return path.join(this.root, name);
  }

  write(files: Files): void {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.pathOf(name)), {recursive: true});
      fs.writeFileSync(this.pathOf(name), content);
    }
  }

  /** Undefined when there is no such file. */
  read(name: string): string | undefined {
    return fs.existsSync(this.pathOf(name))
      ? fs.readFileSync(this.pathOf(name), 'utf8')
      : undefined;
  }

  remove(name: string): void {
    fs.rmSync(this.pathOf(name), {recursive: true});
  }

  /** Runs `trellis` in the project's directory. */
  run(...args: string[]): {status: number | null; stdout: string; stderr: string} {
    return spawnSync(process.execPath, [COMMAND, ...args], {cwd: this.root, encoding: 'utf8'});
  }

  [Symbol.dispose](): void {
    fs.rmSync(path.dirname(this.root), {recursive: true, force: true});
  }
}
