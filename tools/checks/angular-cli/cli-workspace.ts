/** A workspace made by `ng new`, in which to run the Angular CLI with and without Trellis. */
import {execFileSync, spawn, type ChildProcess} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import {REPOSITORY, type Files} from '../../testing/workspace.ts';

/** The CLI's own compiler, `trellis ng`, or the CLI with `trellis-ng/register` as a preload. */
export type CliCompiler = 'ngc' | 'trellis' | 'register';

const CLI_VERSIONS: Readonly<Record<string, string>> = {22: '22.3.1', 21: '21.2.31', 20: '20.3.43'};
/** Installing takes minutes, so what is installed there is kept. */
const INSTALLED = process.env.TRELLIS_NG_WORKSPACES ?? path.join(os.tmpdir(), 'trellis-ng-new');
const ENVIRONMENT = {...process.env, NG_CLI_ANALYTICS: 'false', CI: undefined, NO_COLOR: '1'};
const WAIT_MS = 300_000;

function install(major: string): string {
  const [name, cli] = [`ng${major}`, `@angular/cli@${CLI_VERSIONS[major]}`];
  const directory = path.join(INSTALLED, name);
  if (fs.existsSync(path.join(directory, 'node_modules/.package-lock.json'))) return directory;
  fs.rmSync(directory, {recursive: true, force: true});
  fs.mkdirSync(INSTALLED, {recursive: true});
  const run = (cwd: string, command: string, args: string): unknown =>
    execFileSync(command, args.split(' '), {cwd, env: ENVIRONMENT, stdio: 'inherit'});
  const choices = '--defaults --ssr --style scss --skip-git --skip-install --interactive=false';
  run(INSTALLED, 'npx', `--yes ${cli} new ${name} ${choices}`);
  // Angular's packages are not all published at every patch level.
  const packages = ['material', 'cdk', 'localize', 'ssr'].map(
    (each) => `@angular/${each}@${major}`,
  );
  run(directory, 'npm', `install --legacy-peer-deps --no-audit --no-fund ${packages.join(' ')}`);
  return directory;
}

export async function freePort(): Promise<number> {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const address = server.address();
  await once(server.close(), 'close');
  if (typeof address !== 'object' || !address) throw new Error('The server has no port.');
  return address.port;
}

/** A Node process, and all that it has printed. */
export class RunningProcess {
  output = '';
  readonly status: Promise<number | null>;
  readonly #child: ChildProcess;

  constructor(args: readonly string[], cwd: string, env: object = {}) {
    this.#child = spawn(process.execPath, args, {cwd, env: {...ENVIRONMENT, ...env}});
    for (const stream of [this.#child.stdout, this.#child.stderr])
      stream?.on('data', (chunk) => (this.output += chunk));
    this.status = once(this.#child, 'close').then(([status]) => status);
  }

  async printed(text: string, from = 0): Promise<void> {
    for (const start = Date.now(); !this.output.includes(text, from);) {
      if (this.#child.exitCode !== null || Date.now() - start > WAIT_MS)
        throw new Error(`'${text}' was not printed:\n${this.output}`);
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#child.kill();
    await this.status;
  }
}

export class CliWorkspace {
  readonly root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'trellis-cli-')));
  /** That of its one project. */
  readonly name: string;

  constructor(major: string) {
    const installed = install(major);
    const filter = (file: string): boolean =>
      !['node_modules', '.angular', 'dist'].includes(path.basename(file));
    fs.cpSync(installed, this.root, {recursive: true, filter});
    fs.symlinkSync(path.join(installed, 'node_modules'), this.pathOf('node_modules'), 'junction');
    this.name = path.basename(installed);
  }

  pathOf(name: string): string {
    return path.join(this.root, name);
  }

  read(name: string): string {
    return fs.readFileSync(this.pathOf(name), 'utf8');
  }

  write(files: Files): void {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.pathOf(name)), {recursive: true});
      fs.writeFileSync(this.pathOf(name), content);
    }
  }

  edit(name: string, from: string, to: string): void {
    const text = this.read(name);
    if (!text.includes(from)) throw new Error(`${name} does not have '${from}'.`);
    this.write({[name]: text.replace(from, () => to)});
  }

  removeServer(): void {
    const configuration = JSON.parse(this.read('angular.json'));
    const {options} = configuration.projects[this.name].architect.build;
    for (const name of ['server', 'ssr', 'outputMode']) delete options[name];
    this.write({'angular.json': JSON.stringify(configuration, null, 2)});
  }

  /** Runs dist/, which `npm run build` makes. */
  start(compiler: CliCompiler, args: readonly string[], env?: object): RunningProcess {
    const ng = 'node_modules/@angular/cli/bin/ng.js';
    const script = {
      ngc: [ng],
      trellis: [path.join(REPOSITORY, 'dist/trellis.js'), 'ng'],
      register: ['--import', path.join(REPOSITORY, 'dist/register.js'), ng],
    }[compiler];
    return new RunningProcess([...script, ...args], this.root, env);
  }

  /** Resolves to what was printed. Fails unless the exit code is `expected`. */
  async run(compiler: CliCompiler, args: readonly string[], expected = 0): Promise<string> {
    const running = this.start(compiler, args);
    const status = await running.status;
    if (status !== expected) throw new Error(`ng ${args[0]} gave ${status}:\n${running.output}`);
    return running.output;
  }

  [Symbol.dispose](): void {
    fs.rmSync(this.root, {recursive: true, force: true});
  }
}
