/** An installed ngc, kept warm in a process of its own. */
import {fork, type ChildProcess} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import {fileURLToPath} from 'node:url';
import {ancestorsOf, resolvePath} from '../../1-foundations/text/paths.ts';
import type {NgcCompileRequest, Compiler, Linked, LinkRequest, CompileOutcome} from './compiler.ts';

export type NgcRequest = {readonly id: number} & (
  {readonly compile: NgcCompileRequest} | {readonly link: LinkRequest}
);

export type NgcResponse<Result> = {readonly id: number} & (
  {readonly result: Result} | {readonly failure: string}
);

export interface NgcInstallation {
  /** The directory of the `@angular/compiler-cli` package. */
  readonly directory: string;
  readonly version: string;
}

/** The ngc that the first of `directories` to have one would import. */
export function findNgc(directories: readonly string[]): NgcInstallation | undefined {
  for (const ancestor of directories.flatMap(ancestorsOf)) {
    const directory = resolvePath(ancestor, 'node_modules/@angular/compiler-cli');
    if (!fs.existsSync(`${directory}/package.json`)) continue;
    const {version} = JSON.parse(fs.readFileSync(`${directory}/package.json`, 'utf8'));
    return {directory: fs.realpathSync(directory), version};
  }
  return undefined;
}

/** In a checkout of Trellis, the ngc that its tests use. */
export function findReferenceNgc(): NgcInstallation | undefined {
  const checkouts = ancestorsOf(fileURLToPath(new URL('.', import.meta.url)));
  return findNgc(checkouts.map((each) => `${each}/tools/reference`).filter(fs.existsSync));
}

export class Ngc implements Compiler {
  readonly name = 'ngc';
  readonly #child: ChildProcess;
  readonly #ended: Promise<Error>;
  readonly #failures = new Set<(error: Error) => void>();
  #requests = 0;

  constructor(installation: NgcInstallation | undefined = findReferenceNgc()) {
    if (!installation) throw new Error('@angular/compiler-cli is not installed.');
    const extension = import.meta.url.endsWith('.ts') ? 'ts' : 'js';
    const script = fileURLToPath(new URL(`./ngc-process.${extension}`, import.meta.url));
    this.#child = fork(script, [installation.directory], {
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    this.#child.setMaxListeners(0);
    this.#ended = once(this.#child, 'exit').then(
      ([code, signal]) => new Error(`ngc's process ended with ${signal ?? `code ${code}`}.`),
      (error: Error) => error,
    );
    void this.#ended.then((error) => this.#failures.forEach((fail) => fail(error)));
  }

  compile(compile: NgcCompileRequest): Promise<CompileOutcome> {
    return this.#ask({id: this.#requests++, compile});
  }

  link(link: LinkRequest): Promise<Linked> {
    return this.#ask({id: this.#requests++, link});
  }

  async close(): Promise<void> {
    this.#child.kill();
    await this.#ended;
  }

  #ask<Result>(request: NgcRequest): Promise<Result> {
    return new Promise((resolve, reject) => {
      const listen = (response: NgcResponse<Result>): void => {
        if (response.id !== request.id) return;
        this.#child.off('message', listen);
        this.#failures.delete(reject);
        if ('result' in response) resolve(response.result);
        else reject(new Error(`ngc failed: ${response.failure}`));
      };
      this.#failures.add(reject);
      this.#child.on('message', listen);
      this.#child.send(request, (error) => error && void this.#ended.then(reject));
    });
  }
}
