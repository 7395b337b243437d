import {API} from 'typescript/async';
import {serverFS, type FileSystemCallbacks} from 'typescript/fs';
import type {API as BlockingAPI} from 'typescript/sync';
import {directoryOf, isInside} from '../text/paths.ts';
import {isCaseSensitive, startBlocking} from './blocking.ts';
import {findExecutable, serverArguments} from './native-command.ts';
import type {NativeProgram} from './program.ts';
import {Resolutions} from './resolutions.ts';
import {ProcessTransport, type Callbacks} from './transport.ts';
import {ON_DISK, type RecordingView, type FileView} from './view.ts';

const VIEW_METHODS = [
  'fileExists',
  'directoryExists',
  'getAccessibleEntries',
  'realpath',
  'readFile',
] as const;

/**
 * Native TypeScript, twice. `programs` parses, checks and emits while the Angular stages run.
 * `blocking` reads tsconfig and resolves imports for those stages, which cannot await.
 */
export class TypeScriptProcesses {
  readonly programs: API;
  readonly blocking: BlockingAPI;
  /** Where `lib.*.d.ts` live. They are always read from the disk. */
  readonly libraryDirectory: string;
  readonly readsDisk: boolean;
  /** What each process sees at present; with `readsDisk`, they are never consulted. */
  programView: FileView | undefined;
  blockingView: FileView | undefined;
  /** The program made last, if it has no overlay. The next one starts from the files it read. */
  latest: {readonly native: NativeProgram; readonly view: RecordingView} | undefined;
  /** Settles after the handshake. From then on, a request needs no reply in order to be sent. */
  readonly started: Promise<unknown>;
  readonly #transport: ProcessTransport;
  readonly #resolutions = new Resolutions();

  constructor(cwd: string, readsDisk: boolean) {
    const executable = findExecutable();
    this.readsDisk = readsDisk;
    this.libraryDirectory = directoryOf(executable);
    const args = serverArguments(cwd, isCaseSensitive(executable), readsDisk ? [] : VIEW_METHODS);
    // Most of what one build allocates stays, so Go's collector is asked to look less often.
    const env = readsDisk ? {GOGC: '300', ...process.env} : process.env;
    this.#transport = new ProcessTransport(executable, args, env, this.#programCallbacks());
    this.programs = new API({transport: this.#transport});
    this.started = this.programs.parseCommandLine([]).catch(() => {});
    this.blocking = startBlocking(cwd, readsDisk ? undefined : this.#blockingCallbacks());
  }

  get alive(): boolean {
    return this.#transport.alive;
  }

  /** Gets the requests made so far under way, before this thread turns to long work. */
  flush(): Promise<void> {
    return this.#transport.flush();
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
    try {
      this.blocking.close();
    } catch {
      // It has died already.
    }
    await this.#transport.close();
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
