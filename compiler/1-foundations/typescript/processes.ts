import os from 'node:os';
import {isDeepStrictEqual} from 'node:util';
import {API} from 'typescript/async';
import {serverFS, type FileSystemCallbacks} from 'typescript/fs';
import type {API as BlockingAPI} from 'typescript/sync';
import {directoryOf, isInside} from '../text/paths.ts';
import {isCaseSensitive, startBlocking} from './blocking.ts';
import {findExecutable, serverArguments} from './native-command.ts';
import {NativeProgram, type Overlay} from './program.ts';
import {Resolutions} from './resolutions.ts';
import {ProcessTransport, type Callbacks} from './transport.ts';
import type {Tsconfig} from './tsconfig.ts';
import {ON_DISK, type RecordingView, type FileView} from './view.ts';

const VIEW_METHODS = [
  'fileExists',
  'directoryExists',
  'getAccessibleEntries',
  'realpath',
  'readFile',
] as const;

interface ProgramProcess {
  readonly api: API;
  readonly transport: ProcessTransport;
  readonly handshake: Promise<unknown>;
  readonly readsDisk: boolean;
}

/**
 * Native TypeScript, twice. `programs` parses, checks and emits while the Angular stages run.
 * `blocking` reads tsconfig and resolves imports for those stages, which cannot await.
 */
export class TypeScriptProcesses {
  /** Where `lib.*.d.ts` live. They are always read from the disk. */
  readonly libraryDirectory: string;
  readonly readsDisk: boolean;
  /** What each process sees at present; with `readsDisk`, they are never consulted. */
  programView: FileView | undefined;
  blockingView: FileView | undefined;
  /** The program made last, if it has no overlay. The next one starts from the files it read. */
  latest: {readonly native: NativeProgram; readonly view: RecordingView} | undefined;
  readonly #cwd: string;
  readonly #executable = findExecutable();
  readonly #resolutions = new Resolutions();
  #programs: ProgramProcess | undefined;
  #blocking: BlockingAPI | undefined;
  #preloaded: {readonly from: unknown; readonly native: Promise<NativeProgram>} | undefined;
  #isClosed = false;

  /** Each process starts when it is first needed. */
  constructor(cwd: string, readsDisk: boolean) {
    this.#cwd = cwd;
    this.readsDisk = readsDisk;
    this.libraryDirectory = directoryOf(this.#executable);
  }

  get programs(): API {
    return this.#started(this.readsDisk).api;
  }

  get blocking(): BlockingAPI {
    this.#refuseIfClosed();
    this.#blocking ??= startBlocking(
      this.#cwd,
      this.readsDisk ? undefined : this.#blockingCallbacks(),
    );
    return this.#blocking;
  }

  /** Whether programs are made from the disk, whatever `programView` would say. */
  get programsReadDisk(): boolean {
    return this.#programs?.readsDisk ?? this.readsDisk;
  }

  get alive(): boolean {
    return !this.#isClosed && this.#programs?.transport.alive !== false;
  }

  /** Settles after the handshake. From then on, a request needs no reply in order to be sent. */
  startPrograms(): Promise<unknown> {
    return this.#started(this.readsDisk).handshake;
  }

  /**
   * Has programs made from the disk, which is twice as fast, or from `programView`. A process that
   * does otherwise is replaced, and its programs end with it.
   */
  readDisk(readsDisk: boolean): void {
    if (this.#programs && this.#programs.readsDisk !== readsDisk) {
      void this.#programs.transport.close();
      this.#programs = this.#preloaded = this.latest = undefined;
    }
    this.#started(readsDisk);
  }

  /** Gets a program under way that `createProgram` is likely to be asked for. It reads the disk. */
  async preload(config: Tsconfig, overlay: Overlay): Promise<void> {
    this.readDisk(true);
    await this.startPrograms();
    const native = this.#create(config, overlay);
    native.catch(() => {});
    this.#preloaded = {from: [config, overlay], native};
    await this.flush();
  }

  async createProgram(config: Tsconfig, overlay: Overlay): Promise<NativeProgram> {
    const preloaded = this.#preloaded;
    this.#preloaded = undefined;
    if (preloaded && isDeepStrictEqual(preloaded.from, [config, overlay])) return preloaded.native;
    await this.startPrograms();
    return this.#create(config, overlay);
  }

  /** Gets the requests made so far under way, before this thread turns to long work. */
  async flush(): Promise<void> {
    await this.#programs?.transport.flush();
  }

  /** The result of `resolve`, which asks the blocking process. `key` must say all that it asks. */
  resolveOnce(key: string, view: FileView, resolve: () => string | undefined): string | undefined {
    if (this.readsDisk) return resolve();
    const {blockingView} = this;
    return this.#resolutions.get(key, view, (noting) => {
      this.blockingView = noting;
      try {
        return resolve();
      } finally {
        this.blockingView = blockingView;
      }
    });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    try {
      this.#blocking?.close();
    } catch {
      // It has died already.
    }
    await this.#programs?.transport.close();
  }

  #create(config: Tsconfig, overlay: Overlay): Promise<NativeProgram> {
    // With one core to itself, TypeScript needs a tenth less time and memory for not sharing out its work.
    // Where it asks about each file, or this thread only waits for it, sharing out still pays.
    const isAlone = this.readsDisk && os.availableParallelism() <= 2;
    const compilerOptions = {...config.compilerOptions, ...(isAlone && {singleThreaded: true})};
    return NativeProgram.create(this.programs, {...config, compilerOptions}, overlay);
  }

  #started(readsDisk: boolean): ProgramProcess {
    if (this.#programs) return this.#programs;
    this.#refuseIfClosed();
    const executable = this.#executable;
    const callbacks = readsDisk ? [] : VIEW_METHODS;
    const args = serverArguments(this.#cwd, isCaseSensitive(executable), callbacks);
    // Go's collector is asked to look more often: fewer fresh pages make up for its work.
    const env = readsDisk ? {GOGC: '70', ...process.env} : process.env;
    const transport = new ProcessTransport(executable, args, env, this.#programCallbacks());
    const api = new API({transport});
    const handshake = api.parseCommandLine([]).catch(() => {});
    return (this.#programs = {api, transport, handshake, readsDisk});
  }

  #refuseIfClosed(): void {
    if (this.#isClosed) throw new Error('The TypeScript processes have been closed.');
  }

  #programCallbacks(): Callbacks {
    const answer = (method: keyof FileView, path: string): unknown => {
      const isLibrary = isInside(this.libraryDirectory, `${path}/`);
      const value = isLibrary ? ON_DISK : required(this.programView)[method](path);
      return value === ON_DISK
        ? {kind: 'useOS'}
        : value === undefined
          ? {kind: 'missing'}
          : {kind: 'value', value};
    };
    return Object.fromEntries(
      VIEW_METHODS.map((method) => [method, (path: string) => answer(method, path)]),
    );
  }

  #blockingCallbacks(): FileSystemCallbacks {
    const view = (): FileView => required(this.blockingView);
    return {
      fileExists: (path) => view().fileExists(path),
      directoryExists: (path) => view().directoryExists(path),
      getAccessibleEntries: (path) => view().getAccessibleEntries(path),
      realpath: (path) => view().realpath(path),
      readFile: (path) => {
        const text = view().readFile(path);
        return text === ON_DISK ? serverFS.useOS : text;
      },
      stat: serverFS.fakeStat,
      writeFile: serverFS.error,
      removeFile: serverFS.error,
    };
  }
}

function required(view: FileView | undefined): FileView {
  if (!view) throw new Error('TypeScript asked for a file outside a build.');
  return view;
}
