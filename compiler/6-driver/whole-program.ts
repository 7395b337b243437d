/** Loads TypeScript's program of the untouched sources, from the last one where that is faster. */
import {isDeepStrictEqual} from 'node:util';
import type {TypeScriptProcesses} from '../1-foundations/typescript/processes.ts';
import type {FileEdits, NativeProgram} from '../1-foundations/typescript/program.ts';
import {
  hasHarmlessRootDir,
  infersRootDir,
  rootDirOf,
  withFirstRootDir,
} from '../1-foundations/typescript/root-dir.ts';
import type {RecordingView} from '../1-foundations/typescript/view.ts';
import type {Configuration} from './configuration.ts';
import type {Sources} from './sources.ts';

export interface ProgramState {
  readonly configuration: Configuration;
  readonly view: RecordingView;
  /** Null if more has changed since the last program than the texts of some files. */
  readonly edits: FileEdits | null;
  /** The files of the last build. */
  readonly known: Iterable<string>;
}

export class WholeProgram {
  readonly #processes: TypeScriptProcesses;
  readonly #sources: Sources;
  #native: NativeProgram | undefined;

  constructor(processes: TypeScriptProcesses, sources: Sources) {
    this.#processes = processes;
    this.#sources = sources;
  }

  async load(state: ProgramState): Promise<NativeProgram> {
    const {configuration, view, edits} = state;
    await this.#processes.startPrograms();
    const previous = this.#native;
    const loaded = await (previous && edits ? previous.afterEdits(edits) : this.#create(state));
    const native = (this.#native = await this.#withRootDir(loaded, configuration));
    const isReusable =
      !this.#processes.programsReadDisk && configuration.generatedSources.size === 0;
    if (isReusable) this.#processes.latest = {native, view};
    previous?.release();
    return native;
  }

  release(): void {
    this.#native?.release();
  }

  /** A `rootDir` that follows from the sources is certain only once they are loaded. */
  async #withRootDir(native: NativeProgram, {tsconfig}: Configuration): Promise<NativeProgram> {
    const {compilerOptions, own} = tsconfig;
    if (!infersRootDir(compilerOptions, own)) return native;
    const names = await native.fileNames();
    if (hasHarmlessRootDir(native.config, names)) return native;
    const rootDir = rootDirOf(compilerOptions, own, this.#withoutPackages(names));
    if (rootDir === native.config.compilerOptions.rootDir) return native;
    const corrected = await native.with({
      compilerOptions: {...native.config.compilerOptions, rootDir},
    });
    native.release();
    return corrected;
  }

  #create({configuration, view, known}: ProgramState): Promise<NativeProgram> {
    const {generatedSources} = configuration;
    const tsconfig = withFirstRootDir(configuration.tsconfig, this.#withoutPackages(known));
    const {latest} = this.#processes;
    const isReusable =
      latest &&
      !latest.native.isReleased &&
      generatedSources.size === 0 &&
      isDeepStrictEqual(latest.native.config.libraries, tsconfig.libraries);
    const succession = isReusable && view.inherit(latest.view);
    return succession
      ? latest.native.succeededBy(tsconfig, succession)
      : this.#processes.createProgram(tsconfig, generatedSources);
  }

  #withoutPackages(paths: Iterable<string>): string[] {
    return [...paths].filter((path) => !this.#sources.isPackaged(path));
  }
}
