import type {API, Program, Snapshot} from 'typescript/async';
import {createFileSystemLayer} from 'typescript/fs';
import type {CompilerOptions, SyntheticProjectId} from 'typescript/proto';
import type {ParsedOptions} from './defaults.ts';
import {isRelative} from './modules.ts';
import {seemToImportAlike} from './possible-specifiers.ts';
import type {Tsconfig} from './tsconfig.ts';
import type {Succession} from './view.ts';

/** Files that exist in memory alone, or that stand in for the one on disk. By path. */
export type Overlay = ReadonlyMap<string, string>;

/** `edited` files are read again. */
interface ProgramChange {
  readonly edited?: readonly string[];
  readonly overlay?: Overlay;
  readonly rootFiles?: readonly string[] | undefined;
  readonly compilerOptions?: CompilerOptions | undefined;
  readonly keepsImports?: boolean;
}

export interface FileEdits {
  readonly paths: readonly string[];
  /** A guess that each file imports what it did. */
  readonly keepImports: boolean;
}

/**
 * TypeScript replaces one file in place if its imports stay, and for any other change loads the
 * program anew. Up to so many files, replacing them one by one is the faster.
 */
const MOST_REPLACED = 40;

/** Where a program stands among those that edits have made from one first program. */
interface Descent {
  /** For each edited file, the last generation that brought an edit of it. All share it. */
  readonly edits: Map<string, number>;
  readonly generation: number;
  /** The last generation in which an import may have changed. */
  readonly importsChangedAt: number;
}

/** One state of a program in the native process. Changing it gives a new one that shares its work. */
export class NativeProgram {
  readonly program: Program;
  readonly #snapshot: Snapshot;
  readonly #id: SyntheticProjectId;
  readonly #config: Tsconfig;
  readonly #descent: Descent;
  #fileNames: Promise<readonly string[]> | undefined;

  private constructor(
    snapshot: Snapshot,
    id: SyntheticProjectId,
    config: Tsconfig,
    descent: Descent = {edits: new Map(), generation: 0, importsChangedAt: 0},
  ) {
    const program = snapshot.getProgram(id);
    if (!program) throw new Error('TypeScript did not create the program.');
    this.program = program;
    this.#snapshot = snapshot;
    this.#id = id;
    this.#config = config;
    this.#descent = descent;
  }

  static async create(api: API, config: Tsconfig, overlay: Overlay): Promise<NativeProgram> {
    const links = [...config.libraries].map(([path, target]) => [path, {target}]);
    const snapshot = await api.createSnapshot({
      fileSystem: createFileSystemLayer([...overlay], {symlinks: Object.fromEntries(links)}),
      createPrograms: [describe(config)],
    });
    return new NativeProgram(snapshot, snapshot.operation.createdPrograms[0].id, config);
  }

  get rootFiles(): readonly string[] {
    return this.#config.rootFiles;
  }

  get config(): Tsconfig {
    return this.#config;
  }

  fileNames(): Promise<readonly string[]> {
    return (this.#fileNames ??= this.program.getSourceFileNames());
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

  /** The next generation, for which TypeScript reads these files again. */
  async afterEdits({paths, keepImports}: FileEdits): Promise<NativeProgram> {
    const {edits} = this.#descent;
    const generation = this.#descent.generation + 1;
    const importsChangedAt = keepImports ? this.#descent.importsChangedAt : generation;
    for (const path of paths) edits.set(path, generation);
    return this.#with(
      {edited: paths, keepsImports: keepImports},
      {edits, generation, importsChangedAt},
    );
  }

  /** Null unless `afterEdits` has led from `earlier` to this program, the last of its line. */
  editsSince(earlier: NativeProgram): FileEdits | null {
    const {edits, generation} = earlier.#descent;
    if (edits !== this.#descent.edits) return null;
    return {
      paths: [...edits].filter(([, last]) => last > generation).map(([path]) => path),
      keepImports: this.#descent.importsChangedAt <= generation,
    };
  }

  with(change: ProgramChange): Promise<NativeProgram> {
    return this.#with(change);
  }

  async #with(change: ProgramChange, descent?: Descent): Promise<NativeProgram> {
    const [first, ...others] = stepsOf(change);
    let program = await this.#step(first, descent);
    for (const step of others) {
      const before = program;
      program = await before.#step(step, descent).finally(() => before.release());
    }
    return program;
  }

  async #step(change: ProgramChange, descent: Descent | undefined): Promise<NativeProgram> {
    const {edited = [], overlay = new Map(), rootFiles, compilerOptions} = change;
    const config = {
      ...this.#config,
      ...(rootFiles && {rootFiles}),
      ...(compilerOptions && {compilerOptions}),
    };
    const isReconfigured = rootFiles !== undefined || compilerOptions !== undefined;
    const snapshot = await this.#snapshot.update({
      fileNotifications: {changed: [...edited]},
      fileSystem: createFileSystemLayer([...overlay]),
      reconfigurePrograms: isReconfigured ? [{id: this.#id, ...describe(config)}] : [],
      ensurePrograms: true,
    });
    return new NativeProgram(snapshot, this.#id, config, descent);
  }

  /** Lets the native process free it. Nothing depends on the answer. */
  release(): void {
    this.#snapshot.dispose().catch(() => {});
  }
}

function stepsOf(change: ProgramChange): ProgramChange[] {
  const {edited = [], overlay = new Map(), rootFiles, compilerOptions, keepsImports} = change;
  const paths = [...new Set([...edited, ...overlay.keys()])];
  const isStepwise =
    keepsImports && !rootFiles && !compilerOptions && paths.length <= MOST_REPLACED;
  if (!isStepwise || paths.length < 2) return [change];
  return paths.map((path) => ({
    edited: edited.filter((each) => each === path),
    overlay: new Map([...overlay].filter(([each]) => each === path)),
  }));
}

function describe({rootFiles, compilerOptions, projectReferences}: Tsconfig) {
  return {
    rootFiles,
    compilerOptions: withRootedPaths(compilerOptions),
    options: {projectReferences},
  };
}

/**
 * With `https://a/b?c` for its star, TypeScript takes the target `./*` for a URL, and panics at the
 * query. It takes an absolute target for a path. One that has no `./` is left for it to report.
 */
function withRootedPaths(options: ParsedOptions): CompilerOptions {
  const {paths, pathsBasePath} = options;
  if (!paths || !pathsBasePath) return options;
  const rooted = (target: string): string =>
    isRelative(target) ? `${pathsBasePath}/${target}` : target;
  const entries = Object.entries(paths).map(([pattern, targets]) => [
    pattern,
    pattern.startsWith('*') ? targets.map(rooted) : targets,
  ]);
  return {...options, paths: Object.fromEntries(entries)};
}

/** A program that is the project's with an overlay, kept up to date by sending differences alone. */
export class OverlaidProgram {
  #current: NativeProgram | undefined;
  #base: NativeProgram | undefined;
  #overlay: Overlay = new Map();

  /** `roots` join the root files, unless they are among them. */
  async update(
    base: NativeProgram,
    overlay: Overlay,
    roots: readonly string[],
    rootDir: CompilerOptions['rootDir'],
  ): Promise<Program> {
    if (overlay.size === 0 && rootDir === base.config.compilerOptions.rootDir) {
      this.release();
      return base.program;
    }
    const edited = this.#base && base.editsSince(this.#base);
    // TypeScript has no way to take a file out of an overlay again.
    if (!edited || [...this.#overlay.keys()].some((path) => !overlay.has(path))) this.release();
    const changed = new Map(
      [...overlay].filter(([path, text]) => this.#overlay.get(path) !== text),
    );
    const from = this.#current ?? base;
    const unseen = (this.#current && edited?.paths) || [];
    const known = new Set(from.rootFiles);
    const addedRoots = roots.filter((path) => !known.has(path));
    const options = from.config.compilerOptions;
    const compilerOptions = options.rootDir === rootDir ? undefined : {...options, rootDir};
    if (!this.#current || compilerOptions || changed.size + unseen.length + addedRoots.length > 0) {
      const keepsImports =
        edited?.keepImports &&
        [...changed].every(([path, text]) => seemToImportAlike(this.#overlay.get(path), text));
      const rootFiles = addedRoots.length > 0 ? [...from.rootFiles, ...addedRoots] : undefined;
      const next = await from.with({
        edited: unseen,
        overlay: changed,
        rootFiles,
        compilerOptions,
        keepsImports,
      });
      this.release();
      this.#current = next;
      this.#overlay = overlay;
    }
    this.#base = base;
    return this.#current.program;
  }

  release(): void {
    this.#current?.release();
    this.#current = undefined;
    this.#base = undefined;
    this.#overlay = new Map();
  }
}
