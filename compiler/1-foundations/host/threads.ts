/** Worker threads that answer requests. Each keeps its state, so the caller chooses the thread. */
import os from 'node:os';
import {parentPort, Worker} from 'node:worker_threads';
import {createBirpc, type BirpcReturn} from 'birpc';

/** More than this gain little, since each repeats the work on packages. */
const MOST_THREADS = 8;
const MEMORY_PER_THREAD = 512 * 1024 * 1024;
/** With fewer, TypeScript and V8's own threads use what the first thread leaves. */
const FEWEST_CORES = 4;

/** The threads for work that is worth `worthwhile` of them, on this machine. 1 means no other. */
export function defaultThreads(
  worthwhile: number,
  cores = os.availableParallelism(),
  memory = Math.min(process.constrainedMemory() || Infinity, os.totalmem()),
): number {
  if (cores < FEWEST_CORES) return 1;
  const most = Math.min(worthwhile, cores - 1, memory / MEMORY_PER_THREAD - 2, MOST_THREADS);
  return Math.max(1, Math.floor(most));
}

/** The entry point of a thread, which stands beside `from` both in the sources and in the bundle. */
export const scriptBeside = (from: string, name: string): URL =>
  new URL(`./${name}.${from.endsWith('.ts') ? 'ts' : 'js'}`, from);

export interface Thread<Calls extends object> {
  /** They fail once the thread has ended. */
  readonly calls: BirpcReturn<Calls>;
  end(): Promise<unknown>;
}

export function startThread<Calls extends object>(script: URL, workerData: unknown): Thread<Calls> {
  const worker = new Worker(script, {workerData});
  const calls = createBirpc<Calls>(
    {},
    {
      post: (message) => worker.postMessage(message),
      on: (listener) => worker.on('message', listener),
      timeout: -1,
    },
  );
  worker.on('error', (error) => calls.$close(error));
  worker.on('exit', (code) => calls.$close(new Error(`A thread ended with code ${code}.`)));
  return {calls, end: () => worker.terminate()};
}

/** The other end of a `Thread`. */
export function serve<Calls extends object>(calls: Calls): void {
  createBirpc<object, Calls>(calls, {
    post: (message) => parentPort?.postMessage(message),
    on: (listener) => parentPort?.on('message', listener),
  });
}
