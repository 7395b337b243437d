import type {API, Program, Snapshot} from 'typescript/async';
import {createFileSystemLayer} from 'typescript/fs';
import type {SyntheticProjectId} from 'typescript/proto';
import type {Tsconfig} from './tsconfig.ts';
import type {Succession} from './view.ts';

/** Files that exist in memory alone, or that stand in for the one on disk. By path. */
export type Overlay = ReadonlyMap<string, string>;

/** One state of a program in the native process. Changing it gives a new one that shares its work. */
export class NativeProgram {
  readonly program: Program;
  readonly #snapshot: Snapshot;
  readonly #id: SyntheticProjectId;
  readonly #config: Tsconfig;

  private constructor(snapshot: Snapshot, id: SyntheticProjectId, config: Tsconfig) {
    const program = snapshot.getProgram(id);
    if (!program) throw new Error('TypeScript did not create the program.');
    this.program = program;
    this.#snapshot = snapshot;
    this.#id = id;
    this.#config = config;
  }

  static async create(api: API, config: Tsconfig, overlay: Overlay): Promise<NativeProgram> {
    const snapshot = await api.createSnapshot({
      fileSystem: createFileSystemLayer([...overlay]),
      createPrograms: [describe(config)],
    });
    return new NativeProgram(snapshot, snapshot.operation.createdPrograms[0].id, config);
  }

  get rootFiles(): readonly string[] {
    return this.#config.rootFiles;
  }

  get isReleased(): boolean {
    return this.#snapshot.isDisposed();
  }

  /** Another program, with no overlay, for which TypeScript reads only what this one lacks. */
  async succeededBy(config: Tsconfig, {stale, absent}: Succession): Promise<NativeProgram> {
    const both = await this.#snapshot.update({
      fileNotifications: stale,
      fileSystem: absent.length > 0 ? createFileSystemLayer([], {removedPaths: absent}) : undefined,
      createPrograms: [describe(config)],
    });
    // TypeScript crashes when one request both creates a program and removes one.
    const snapshot = await both.update({removePrograms: [this.#id]});
    both.dispose().catch(() => {});
    return new NativeProgram(snapshot, both.operation.createdPrograms[0].id, config);
  }

  /** `edited` files are read again, and `addedRoots` join the root files. */
  async with(change: {
    readonly edited?: readonly string[];
    readonly overlay?: Overlay;
    readonly addedRoots?: readonly string[];
  }): Promise<NativeProgram> {
    const {edited = [], overlay = new Map(), addedRoots = []} = change;
    const config = {...this.#config, rootFiles: [...this.#config.rootFiles, ...addedRoots]};
    const snapshot = await this.#snapshot.update({
      fileNotifications: {changed: [...edited]},
      fileSystem: createFileSystemLayer([...overlay]),
      reconfigurePrograms: addedRoots.length ? [{id: this.#id, ...describe(config)}] : [],
      ensurePrograms: true,
    });
    return new NativeProgram(snapshot, this.#id, config);
  }

  /** Lets the native process free it. Nothing depends on the answer. */
  release(): void {
    this.#snapshot.dispose().catch(() => {});
  }
}

function describe({rootFiles, compilerOptions, projectReferences}: Tsconfig) {
  return {rootFiles, compilerOptions, options: {projectReferences}};
}

/** A program that is the project's with an overlay, kept up to date by sending differences alone. */
export class OverlaidProgram {
  #current: NativeProgram | undefined;
  #overlay: Overlay = new Map();
  readonly #edited = new Set<string>();

  noteEdits(paths: readonly string[]): void {
    for (const path of paths) this.#edited.add(path);
  }

  /** `roots` join the root files, unless they are among them. */
  async update(base: NativeProgram, overlay: Overlay, roots: readonly string[]): Promise<Program> {
    // TypeScript has no way to take a file out of an overlay again.
    if ([...this.#overlay.keys()].some((path) => !overlay.has(path))) this.reset();
    const changed = new Map(
      [...overlay].filter(([path, text]) => this.#overlay.get(path) !== text),
    );
    const from = this.#current ?? base;
    const known = new Set(from.rootFiles);
    const addedRoots = roots.filter((path) => !known.has(path));
    if (!this.#current || changed.size + this.#edited.size + addedRoots.length > 0) {
      const next = await from.with({
        edited: this.#current ? [...this.#edited] : [],
        overlay: changed,
        addedRoots,
      });
      this.reset();
      this.#current = next;
      this.#overlay = overlay;
    }
    return this.#current.program;
  }

  reset(): void {
    this.#current?.release();
    this.#current = undefined;
    this.#overlay = new Map();
    this.#edited.clear();
  }
}
