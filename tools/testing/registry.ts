/** Lets npm and pnpm install with no network, from the repository's own packages and from a test's. */
import {spawn, type ChildProcess} from 'node:child_process';
import {once} from 'node:events';
import path from 'node:path';
import readline from 'node:readline';
import {REPOSITORY, Workspace, type Files} from './workspace.ts';

export class LocalRegistry {
  readonly url: string;
  readonly #server: ChildProcess;
  readonly #scratch: Workspace;

  private constructor(url: string, server: ChildProcess, scratch: Workspace) {
    this.url = url;
    this.#server = server;
    this.#scratch = scratch;
  }

  /** Each top folder of `files` is a package. The server is a process, so that its user may block. */
  static async start(files: Files = {}): Promise<LocalRegistry> {
    const scratch = new Workspace(files);
    const installed = ['', 'tools/reference'].map((each) =>
      path.join(REPOSITORY, each, 'node_modules'),
    );
    const script = path.join(import.meta.dirname, 'registry-server.ts');
    const server = spawn(process.execPath, [script, scratch.root, ...installed], {
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    const [url] = await once(readline.createInterface(server.stdout), 'line');
    return new LocalRegistry(url, server, scratch);
  }

  /** For the `.npmrc` of a project. The user's caches are neither read nor filled. */
  get npmrc(): string {
    const cache = this.#scratch.pathOf('.cache');
    const settings = {
      registry: this.url,
      cache,
      'cache-dir': cache,
      'store-dir': `${cache}/store`,
      audit: false,
      fund: false,
      'update-notifier': false,
      'omit-lockfile-registry-resolved': true,
    };
    return Object.entries(settings)
      .map(([name, value]) => `${name}=${value}\n`)
      .join('');
  }

  /** Packages are packed anew, so a committed lock file needs this in place of its own. */
  async integrityOf(name: string, version: string): Promise<string> {
    const response = await fetch(this.url + name);
    const {versions = {}} = response.ok ? JSON.parse(await response.text()) : {};
    if (!versions[version])
      throw new Error(`${name}@${version} is not among the repository's packages.`);
    return versions[version].dist.integrity;
  }

  [Symbol.dispose](): void {
    this.#server.kill();
    this.#scratch[Symbol.dispose]();
  }
}
