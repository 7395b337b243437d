/** The CLI's end of the line to the thread that compiles. */
import {Worker} from 'node:worker_threads';
import {createBirpc, type BirpcReturn} from 'birpc';
import type {BuilderCalls, CompilerCalls} from './protocol.ts';
import {scriptBeside} from '../../1-foundations/host/threads.ts';

export class CompilerThread {
  /** False once the thread has ended, for whatever reason. */
  isAlive = true;
  readonly #worker = new Worker(scriptBeside(import.meta.url, 'compiler-thread'));
  readonly #remote: BirpcReturn<CompilerCalls, BuilderCalls>;
  #running = 0;

  constructor(calls: BuilderCalls) {
    const worker = this.#worker;
    this.#remote = createBirpc<CompilerCalls, BuilderCalls>(calls, {
      post: (message) => worker.postMessage(message),
      on: (listener) => worker.on('message', listener),
      timeout: -1,
    });
    const end = (error: Error): void => {
      this.isAlive = false;
      this.#remote.$close(error);
    };
    worker.on('error', end).on('exit', () => end(new Error("Trellis's thread has ended.")));
    worker.unref();
  }

  /** The thread keeps the process alive only while it works: not every builder closes it. */
  async run<Result>(call: (remote: CompilerCalls) => Promise<Result>): Promise<Result> {
    this.#running++;
    this.#worker.ref();
    try {
      return await call(this.#remote);
    } finally {
      if (--this.#running === 0) this.#worker.unref();
    }
  }

  async close(): Promise<void> {
    if (this.isAlive) await this.run((remote) => remote.close());
    await this.#worker.terminate();
  }
}
