/**
 * The bound on a worker's memory changes no output, so it must not be in an action's key: it can be
 * neither an argument nor an input. It comes from `--worker_extra_flag=Trellis=--memory=N`, or else
 * from a file that the build setting writes, of which a request has only the path.
 */
import fs from 'node:fs';
import type {Flags} from './flag-file.ts';

const DEFAULT_MEGABYTES = 1500;

export class MemoryBound {
  readonly #fixed: string | undefined;
  /** Where the execution root is from here, with its slash. */
  #execroot = '';

  constructor(fixed: string | undefined) {
    this.#fixed = fixed;
  }

  megabytesFor(request: Flags, inputs: Iterable<string>): number {
    const megabytes = Number(this.#fixed ?? this.#read(request.optional('memory-file'), inputs));
    return megabytes > 0 ? megabytes : DEFAULT_MEGABYTES;
  }

  #read(file: string | undefined, inputs: Iterable<string>): string | undefined {
    if (file === undefined) return undefined;
    if (!fs.existsSync(this.#execroot + file)) this.#leaveSandbox(inputs);
    const path = this.#execroot + file;
    return fs.existsSync(path) ? fs.readFileSync(path, 'utf8') : undefined;
  }

  /** A sandbox has no undeclared file, but its generated inputs are links to the execution root. */
  #leaveSandbox(inputs: Iterable<string>): void {
    const generated = [...inputs].find((input) => input.startsWith('bazel-out/'));
    if (generated === undefined || !fs.existsSync(generated)) return;
    const real = fs.realpathSync(generated);
    if (real.endsWith(`/${generated}`)) this.#execroot = real.slice(0, -generated.length);
  }
}
