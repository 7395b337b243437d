/**
 * The connection to a native TypeScript process. TypeScript's own client keeps the process to
 * itself, so a request to one that has died would wait forever; this one fails the request.
 *
 * The framing is done here and not by vscode-jsonrpc, which takes three times the processor time for
 * each of the process's questions about a file (0.09 ms against 0.03), on the thread that compiles.
 */
import {spawn, type ChildProcessByStdio} from 'node:child_process';
import type {Readable, Writable} from 'node:stream';
import type {AsyncTransport, AsyncTransportResponse} from 'typescript/async/transport';

interface Message {
  readonly id?: number | string;
  readonly method?: string;
  readonly params?: unknown;
  readonly result?: unknown;
  readonly error?: {readonly message: string};
}

/** What the process may ask of us, by method name. */
export type Callbacks = Readonly<Record<string, (path: string) => unknown>>;

export class ProcessTransport implements AsyncTransport {
  readonly #child: ChildProcessByStdio<Writable, Readable, Readable>;
  readonly #callbacks: Callbacks;
  readonly #pending = new Map<
    number,
    {resolve(result: unknown): void; reject(error: Error): void}
  >();
  readonly #exited: Promise<void>;
  #failure: Error | undefined;
  #nextId = 1;
  #chunks: Buffer[] = [];
  #buffered = 0;
  /** The size that the buffer must reach before it can hold a whole message. */
  #needed = 0;

  constructor(
    executable: string,
    args: readonly string[],
    env: NodeJS.ProcessEnv,
    callbacks: Callbacks,
  ) {
    this.#callbacks = callbacks;
    this.#child = spawn(executable, args, {env, windowsHide: true});
    // It panics when this process is killed in the midst of a question, which is no news to anyone.
    let complaint = '';
    this.#child.stderr.on('data', (chunk: Buffer) => (complaint += chunk.toString()));
    this.#child.stdout.on('data', (chunk: Buffer) => this.#receive(chunk));
    this.#child.stdin.on('error', (error) => this.#fail(error.message));
    this.#exited = new Promise((resolve) => {
      const end = (reason: string, printed?: string): void => {
        this.#fail(reason, printed);
        resolve();
      };
      this.#child.on('error', (error) => end(error.message));
      this.#child.on('close', (code, signal) => end(signal ?? `exit code ${code}`, complaint));
    });
  }

  get alive(): boolean {
    return !this.#failure;
  }

  /** Settles once everything sent so far has left this process, and so can run beside it. */
  async flush(): Promise<void> {
    await new Promise(setImmediate);
    if (this.alive && this.#child.stdin.writableLength > 0) {
      await new Promise((resolve) => this.#child.stdin.write('', resolve));
    }
  }

  async request(method: string, payload: string): Promise<AsyncTransportResponse<string>> {
    const value = JSON.stringify((await this.#call(method, payload)) ?? null);
    return {value, bytesSent: payload.length, bytesReceived: value.length};
  }

  async requestBinary(
    method: string,
    payload: Uint8Array,
  ): Promise<AsyncTransportResponse<Uint8Array>> {
    const result = await this.#call(method, Buffer.from(payload).toString());
    const data =
      result && typeof result === 'object' && 'data' in result ? String(result.data) : '';
    const value = Buffer.from(data, 'base64');
    return {value, bytesSent: payload.length, bytesReceived: value.length};
  }

  close(): Promise<void> {
    this.#child.kill('SIGKILL');
    return this.#exited;
  }

  #call(method: string, params: string): Promise<unknown> {
    if (this.#failure) return Promise.reject(this.#failure);
    const id = this.#nextId++;
    this.#send(
      `{"jsonrpc":"2.0","id":${id},"method":${JSON.stringify(method)},"params":${params || 'null'}}`,
    );
    return new Promise((resolve, reject) => this.#pending.set(id, {resolve, reject}));
  }

  #send(json: string): void {
    this.#child.stdin.write(`Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`);
  }

  #fail(reason: string, printed = ''): void {
    this.#failure ??= new Error(`The TypeScript process ended (${reason}).\n${printed}`.trimEnd());
    for (const {reject} of this.#pending.values()) reject(this.#failure);
    this.#pending.clear();
  }

  #receive(chunk: Buffer): void {
    this.#chunks.push(chunk);
    this.#buffered += chunk.length;
    if (this.#buffered < this.#needed) return;
    let buffer = Buffer.concat(this.#chunks);
    this.#needed = 0;
    this.#child.stdin.cork();
    for (let blank; (blank = buffer.indexOf('\r\n\r\n')) >= 0;) {
      const length = /Content-Length: (\d+)/i.exec(buffer.toString('latin1', 0, blank));
      const end = blank + 4 + Number(length?.[1]);
      if (buffer.length < end) {
        this.#needed = end;
        break;
      }
      this.#dispatch(JSON.parse(buffer.toString('utf8', blank + 4, end)));
      buffer = buffer.subarray(end);
    }
    this.#child.stdin.uncork();
    this.#chunks = [buffer];
    this.#buffered = buffer.length;
  }

  #dispatch({id, method, params, result, error}: Message): void {
    if (method === undefined) {
      const request = this.#pending.get(Number(id));
      this.#pending.delete(Number(id));
      if (error) request?.reject(new Error(error.message));
      else request?.resolve(result);
    } else if (id !== undefined) {
      try {
        this.#send(
          JSON.stringify({jsonrpc: '2.0', id, result: this.#callbacks[method](String(params))}),
        );
      } catch (thrown) {
        // The process would carry on without the file, and remember the wrong answer.
        this.#fail(String(thrown));
        void this.close();
      }
    }
  }
}
