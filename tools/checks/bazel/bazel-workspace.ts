/** A temporary workspace with a Bazel server of its own, for tests that run Bazel itself. */
import {execFileSync, spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {MAJORS, REPOSITORY, Workspace} from '../../testing/workspace.ts';
import {failOnRestart} from './worker-process.ts';

export interface BazelRun {
  readonly status: number | null;
  readonly output: string;
}

export const WITH_PNPM = {
  ...process.env,
  PATH: `${path.dirname(process.execPath)}:${path.join(REPOSITORY, 'node_modules/.bin')}:${process.env.PATH}`,
};

/** Debian's Bazel 4 has no version to print. */
export const bazelMajor = (): number =>
  Number(
    / (\d+)\./.exec(
      execFileSync(path.join(REPOSITORY, 'tools/bazel'), ['--version']).toString(),
    )?.[1] ?? 4,
  );

export class BazelWorkspace extends Workspace {
  readonly outputBase = path.join(path.dirname(this.root), 'output');

  constructor() {
    super({});
    this.remove('tsconfig.json');
    this.write({'.bazelrc': 'test --test_output=errors\n'});
  }

  /** Copies a folder of the repository as Git sees it, with uncommitted changes. */
  copy(folder: string): void {
    const cwd = path.join(REPOSITORY, folder);
    const listed = execFileSync('git', ['ls-files', '-coz', '--exclude-standard'], {cwd});
    for (const name of listed.toString().split('\0').filter(Boolean)) {
      if (fs.existsSync(path.join(cwd, name))) fs.cpSync(path.join(cwd, name), this.pathOf(name));
    }
  }

  /** Copies the repository, with its packages. */
  checkOut(): void {
    this.copy('.');
    for (const folder of [
      'tools/reference',
      ...MAJORS.map((each) => path.relative(REPOSITORY, each)),
    ])
      this.linkPackages(folder || '.', folder);
  }

  /** Lets a folder use the repository's packages, in place of an installation of its own. */
  linkPackages(folder = '.', from = '.'): void {
    const target = fs.realpathSync(path.join(REPOSITORY, from, 'node_modules'));
    fs.symlinkSync(target, this.pathOf(`${folder}/node_modules`));
  }

  /** Unpacks the release archive in `vendor`. Its tools are built from the repository's packages. */
  vendorRelease(): void {
    const vendor = this.pathOf('vendor');
    const release = path.join(REPOSITORY, 'tools/release.ts');
    const archive = execFileSync(process.execPath, [release, vendor]).toString().trim();
    execFileSync('tar', ['-xzf', archive, '-C', vendor]);
    this.linkPackages(`vendor/${path.basename(archive, '.tar.gz')}`);
  }

  /** The program and the arguments that run a Bazel command here. */
  command(...args: string[]): [string, string[]] {
    return [path.join(REPOSITORY, 'tools/bazel'), [`--output_base=${this.outputBase}`, ...args]];
  }

  bazel(...args: string[]): BazelRun {
    const {status, stdout, stderr} = spawnSync(...this.command(...args), {
      cwd: this.root,
      env: WITH_PNPM,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
    failOnRestart(stderr);
    return {status, output: stderr + stdout};
  }

  /** Runs a command that must succeed, and returns what it printed. */
  succeed(...args: string[]): string {
    const {status, output} = this.bazel(...args);
    if (status !== 0) throw new Error(`bazel ${args.join(' ')} failed:\n${output.slice(-4000)}`);
    return output;
  }

  /** Runs a command that must fail, and returns what it printed. */
  fail(...args: string[]): string {
    const {status, output} = this.bazel(...args);
    if (status === 0) throw new Error(`bazel ${args.join(' ')} succeeded:\n${output.slice(-4000)}`);
    return output;
  }

  /** Replaces a text in a file until the result is disposed of. */
  edit(name: string, from: string, to: string): Disposable {
    const before = this.read(name) ?? '';
    if (!before.includes(from)) throw new Error(`${name} does not have ${from}`);
    this.write({[name]: before.replace(from, () => to)});
    return {[Symbol.dispose]: () => this.write({[name]: before})};
  }

  /** The ids of the workers that this workspace's server has running. Linux only. */
  workers(): number[] {
    return fs.readdirSync('/proc').flatMap((id) => {
      try {
        const isWorker = fs.readFileSync(`/proc/${id}/cmdline`).includes('--persistent_worker');
        return isWorker && fs.readlinkSync(`/proc/${id}/cwd`).startsWith(this.outputBase)
          ? +id
          : [];
      } catch {
        return [];
      }
    });
  }

  override [Symbol.dispose](): void {
    this.bazel('clean', '--expunge');
    super[Symbol.dispose]();
  }
}
