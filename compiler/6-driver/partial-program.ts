/**
 * After a small edit, a new process has few questions for TypeScript, and most of the wait would be
 * for files that have no say in the answers. So it asks a program of the packages and of those
 * sources that the stamps of the answers cover.
 */
import type {Program} from 'typescript/async';
import {sameList} from '../1-foundations/incremental/files.ts';
import type {NativeProgram, Overlay} from '../1-foundations/typescript/program.ts';
import type {Tsconfig} from '../1-foundations/typescript/tsconfig.ts';
import type {Sources} from './sources.ts';
import type {TypeStamps} from './stamps/stamps.ts';

export interface ProgramQuestion<Answer> {
  /** The files that it is about. */
  readonly paths: readonly string[];
  /** The texts that stand beside the sources, or for them. */
  readonly overlay?: Overlay;
  ask(program: Program): Promise<Answer>;
  /** Whether the answer is sure to be the whole program's too. An error may show any file. */
  isPlain(answer: Answer): boolean;
}

/** The part that every question needs. */
export function packagesOf(tsconfig: Tsconfig, sources: Sources): Tsconfig {
  return {
    ...tsconfig,
    rootFiles: withPackages(new Set(), sources),
    // Following no import keeps the files in their order, by which TypeScript orders unions.
    compilerOptions: {...tsconfig.compilerOptions, noResolve: true, rootDir: sources.rootDir('')},
    diagnostics: [],
  };
}

const withPackages = (paths: ReadonlySet<string>, sources: Sources): string[] =>
  sources.loadedPaths.filter((path) => paths.has(path) || sources.isPackaged(path));

/** It serves for as long as no file changes that TypeScript reads. */
export class PartialProgram {
  /** Settles once the last question has its program. */
  loading: Promise<unknown> | undefined;
  readonly #loadPackages: () => Promise<NativeProgram>;
  readonly #sources: Sources;
  readonly #stamps: TypeStamps;
  readonly #listed: ReadonlySet<string>;
  /** Those with no overlay. Each is made from the one before, and shares its parsed files. */
  readonly #programs: Promise<NativeProgram>[] = [];
  /** The sources in the last of them. */
  #paths: ReadonlySet<string> = new Set();

  constructor(loadPackages: () => Promise<NativeProgram>, sources: Sources, stamps: TypeStamps) {
    this.#loadPackages = loadPackages;
    this.#sources = sources;
    this.#stamps = stamps;
    this.#listed = new Set(sources.loadedPaths);
  }

  /** Null if it takes the whole program. */
  async answer<Answer>({
    paths,
    overlay = new Map(),
    ask,
    isPlain,
  }: ProgramQuestion<Answer>): Promise<{readonly value: Answer} | null> {
    const seen = this.#stamps.filesSeenFrom(paths, overlay);
    if (!seen || ![...seen].every((path) => this.#listed.has(path) || overlay.has(path)))
      return null;
    const shown = new Map([...overlay].filter(([path]) => seen.has(path)));
    const native = await (this.loading =
      shown.size > 0 ? this.#derive(seen, shown) : this.#including(seen));
    try {
      // A source that is left out may be the one that asks for a `lib`.
      const expected = [...this.#sources.libraryPaths, ...native.rootFiles];
      if (!sameList(await native.fileNames(), expected)) return null;
      const value = await ask(native.program);
      return isPlain(value) ? {value} : null;
    } finally {
      if (shown.size > 0) native.release();
    }
  }

  release(): void {
    for (const each of this.#programs) each.then((native) => native.release()).catch(() => {});
  }

  #last(): Promise<NativeProgram> {
    if (this.#programs.length === 0) this.#programs.push(this.#loadPackages());
    return this.#programs[this.#programs.length - 1];
  }

  #including(wanted: ReadonlySet<string>): Promise<NativeProgram> {
    const paths = new Set([...this.#paths, ...wanted]);
    if (paths.size > this.#paths.size) this.#programs.push(this.#derive(paths, new Map()));
    this.#paths = paths;
    return this.#last();
  }

  async #derive(paths: ReadonlySet<string>, overlay: Overlay): Promise<NativeProgram> {
    const added = [...overlay.keys()].filter((path) => !this.#listed.has(path));
    const rootFiles = [...withPackages(paths, this.#sources), ...added];
    return (await this.#last()).with({rootFiles, overlay});
  }
}
