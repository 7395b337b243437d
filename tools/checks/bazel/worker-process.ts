/** A persistent worker, started and spoken to as Bazel does. */
import {spawn, type ChildProcessByStdio} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import type {Readable, Writable} from 'node:stream';
import {setTimeout} from 'node:timers/promises';
import {BAZEL} from '../../../compiler/1-foundations/diagnostics/catalogue/bazel.ts';
import {delimited, messagesIn} from '../../../compiler/7-programs/worker/protocol.ts';
import type {WorkRequest, WorkResponse} from '../../../compiler/7-programs/worker/protocol.ts';
import {WireInput, WireRequest, WireResponse} from '../../../compiler/7-programs/worker/wire.ts';
import {REPOSITORY} from '../../testing/workspace.ts';

export const WORKER = path.join(REPOSITORY, 'compiler/7-programs/worker/main.ts');

/** The worker recovers from a fault in what it keeps warm. No test may pass thanks to that. */
export function failOnRestart(output: string): void {
  if (output.includes(BAZEL.workerRestarted.code)) throw new Error(output);
}

export function encode({args, digests}: WorkRequest): Buffer {
  const inputs = [...digests].map(
    ([file, digest]) => new WireInput({path: file, digest: Buffer.from(digest)}),
  );
  return delimited(new WireRequest({arguments: [...args], inputs}).serialize());
}

export class WorkerProcess {
  readonly child: ChildProcessByStdio<Writable, Readable, null>;
  readonly #responses: AsyncGenerator<Buffer>;
  readonly #closed: Promise<unknown>;

  constructor(execroot: string, megabytes = 1500, main = WORKER) {
    this.child = spawn(process.execPath, [main, `--memory=${megabytes}`, '--persistent_worker'], {
      cwd: execroot,
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    this.#responses = messagesIn(this.child.stdout);
    this.#closed = once(this.child, 'exit');
  }

  get pid(): number {
    return this.child.pid ?? -1;
  }

  handle(request: WorkRequest): Promise<WorkResponse> {
    this.child.stdin.write(encode(request));
    return this.response();
  }

  async response(): Promise<WorkResponse> {
    const {value, done} = await this.#responses.next();
    if (done) throw new Error('The worker ended without an answer.');
    const response = WireResponse.deserialize(new Uint8Array(value));
    return {exitCode: response.exit_code ?? 0, output: response.output ?? ''};
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.child.stdin.end();
    await this.#closed;
  }
}

function isRunning(pid: number): boolean {
  try {
    return !/^State:\s*Z/m.test(fs.readFileSync(`/proc/${pid}/status`, 'utf8'));
  } catch {
    return false;
  }
}

/** Those of some processes that have not ended within a minute. */
export async function survivors(pids: readonly number[]): Promise<number[]> {
  for (let tries = 0; tries < 600 && pids.some(isRunning); tries++) await setTimeout(100);
  return pids.filter(isRunning);
}
