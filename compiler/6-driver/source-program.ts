/** TypeScript's side of a project: the program of the untouched sources, and its answers. */
import {isDeepStrictEqual} from 'node:util';
import type {Program} from 'typescript/async';
import type {Diagnostic} from '../1-foundations/diagnostics/diagnostic.ts';
import type {Answers} from '../1-foundations/incremental/answers.ts';
import {sameList, type TrackedFiles} from '../1-foundations/incremental/files.ts';
import type {FileRecord} from '../1-foundations/incremental/record.ts';
import {isInside} from '../1-foundations/text/paths.ts';
import type {SourceText} from '../1-foundations/text/source.ts';
import {seemToImportAlike} from '../1-foundations/typescript/possible-specifiers.ts';
import {infersRootDir, rootDirOf} from '../1-foundations/typescript/defaults.ts';
import {toleratedErrors} from '../1-foundations/typescript/deprecated.ts';
import {convertDiagnostic, type NativeDiagnostic} from '../1-foundations/typescript/diagnostics.ts';
import {groupByFile} from '../1-foundations/typescript/outputs.ts';
import type {TypeScriptProcesses} from '../1-foundations/typescript/processes.ts';
import {
  NativeProgram,
  type OverlaidProgram,
  type Overlay,
} from '../1-foundations/typescript/program.ts';
import {askedIn, changesSince, RecordingView} from '../1-foundations/typescript/view.ts';
import type {Configuration} from './configuration.ts';
import type {FileStages} from './per-file/stages.ts';
import type {Sources} from './sources.ts';
import {
  canFollowMoves,
  newHistory,
  showsMisplacedFile,
  type ProgramHistory,
} from './stamps/history.ts';
import {rankFiles} from './stamps/ranks.ts';
import {TypeStamps} from './stamps/stamps.ts';

/** What is wrong with the options and the set of files, and with the syntax. */
interface EarlyDiagnostics<Each> {
  readonly options: readonly Each[];
  readonly syntax: readonly Each[];
}

/** What a later process needs in order to tell whether TypeScript's answers still hold. */
export interface StoredProgram {
  readonly rootFiles: readonly string[];
  readonly told: FileRecord;
  readonly history: ProgramHistory;
}

export interface ProgramEnvironment {
  readonly processes: TypeScriptProcesses;
  readonly files: TrackedFiles;
  /** The files are those of the disk, and no build follows this one in the process. */
  readonly isOnlyBuild: boolean;
}

const WHOLE_PROGRAM = [''];

export class SourceProgram {
  /** Its root files may change between builds. */
  configuration: Configuration;
  readonly stamps: TypeStamps;
  readonly isOnlyBuild: boolean;
  readonly #processes: TypeScriptProcesses;
  readonly #files: TrackedFiles;
  readonly #sources: Sources;
  readonly #names: Answers<readonly string[]>;
  readonly #early: Answers<EarlyDiagnostics<NativeDiagnostic>>;
  readonly #semantic: Answers<readonly NativeDiagnostic[]>;
  #view: RecordingView | undefined;
  /** Whether the view has all that TypeScript read, even where TypeScript did not ask it. */
  #isRecorded = true;
  readonly #history: ProgramHistory;
  #loaded: readonly string[] = [];
  /** Those of the last refresh. */
  #rootFiles: readonly string[];
  /** The sources as TypeScript last had them. */
  #texts: ReadonlyMap<string, SourceText | undefined> = new Map();
  /** What the program of an earlier process was told, until the first refresh. */
  #told: FileRecord | undefined;
  /** The last program that was made, and the one that is made or being made for this build. */
  #native: NativeProgram | undefined;
  #current: Promise<NativeProgram> | undefined;
  #overlaying: Promise<unknown> | undefined;

  constructor(
    {processes, files, isOnlyBuild}: ProgramEnvironment,
    configuration: Configuration,
    stages: FileStages,
    stored: StoredProgram | undefined,
  ) {
    const {sources} = stages;
    const {queries} = sources;
    const history = (this.#history = stored?.history ?? newHistory());
    const stamps = new TypeStamps(stages, configuration.tsconfig, history);
    this.#processes = processes;
    this.configuration = configuration;
    this.#files = files;
    this.#sources = sources;
    this.#rootFiles = stored?.rootFiles ?? [];
    this.#told = stored?.told;
    this.stamps = stamps;
    this.isOnlyBuild = isOnlyBuild;
    this.#names = queries.answers('files', () => String(history.all));
    this.#early = queries.answers('early errors', () => String(history.all));
    this.#semantic = queries.answers(
      'type errors',
      (path, errors) => stamps.ofFile(path) + stamps.ofShown(errors),
    );
  }

  /** The program of the files as they are. TypeScript loads it when it is first asked for. */
  native(): Promise<NativeProgram> {
    return (this.#current ??= this.#load(null));
  }

  /** The program with an overlay, as `overlaid` keeps it. `roots` join the root files. */
  async withOverlay(
    overlaid: OverlaidProgram,
    overlay: Overlay,
    roots: readonly string[],
  ): Promise<Program> {
    const updating = this.native().then((base) => overlaid.update(base, overlay, roots));
    this.#overlaying = updating;
    const program = await updating;
    const {programsReadDisk, readsDisk, libraryDirectory} = this.#processes;
    if (programsReadDisk && !readsDisk) {
      const {generatedSources} = this.configuration;
      const isRecorded = (path: string): boolean =>
        overlay.has(path) ||
        generatedSources.has(path) ||
        isInside(libraryDirectory, path) ||
        !!this.#view?.hasShown(path);
      if (!(await program.getSourceFileNames()).every(isRecorded)) this.#isRecorded = false;
    }
    return program;
  }

  /**
   * Settles once TypeScript can go on with what it has been asked, without this thread. One that does
   * not read the disk has thousands of questions as it loads, and work here would hold up each.
   */
  async underWay(): Promise<void> {
    await this.#processes.flush();
    if (this.#processes.programsReadDisk) return;
    await this.#overlaying?.catch(() => {});
    await this.#processes.flush();
  }

  /** Learns what has changed, and the files of the program. Throws for a source that is not text. */
  async refresh(): Promise<void> {
    const sources = this.#sources;
    const history = this.#history;
    const {edited, isSameLayout, isFollowed} = this.#catchUp();
    if (!isSameLayout) history.layout++;
    // Even with no edits: an overlay may yet be made, and another compilation may have had its turn.
    this.#processes.programView = this.#view;
    const hasChanged = !isSameLayout || edited.length > 0;
    if (hasChanged) {
      history.all++;
      await (this.#current = this.#load(isSameLayout ? edited : null));
    } else if (this.#processes.programsReadDisk) {
      // Something has changed, or the cache would have had the result. It mostly needs a check.
      this.native().catch(() => {});
      await this.#processes.startPrograms();
      await this.#processes.flush();
    }

    const [names] = await this.#names.of(WHOLE_PROGRAM, async () => [
      await (await this.native()).fileNames(),
    ]);
    if (!sameList(names, this.#loaded)) {
      const isLibrary = (path: string): boolean => isInside(this.#processes.libraryDirectory, path);
      sources.libraryPaths = names.filter(isLibrary);
      sources.loadedPaths = names.filter((path) => !isLibrary(path));
      if (!sources.queries.isFinal) history.ranks = rankFiles(sources.loadedPaths, history.ranks);
      this.#loaded = names;
    }
    const isOwn = (path: string): boolean => !sources.isPackaged(path) && names.includes(path);
    if (hasChanged && (!isFollowed || history.hasMisplacedFiles || !edited.every(isOwn)))
      history.outside++;
    const paths = sources.sourcePaths();
    if (this.isOnlyBuild) for (const path of paths) sources.refuseIfNotText(path);
    else this.#texts = new Map(paths.map((path) => [path, sources.read(path)]));
  }

  async earlyDiagnostics(): Promise<EarlyDiagnostics<Diagnostic>> {
    const [early] = await this.#early.of(WHOLE_PROGRAM, async () => {
      const {program} = await this.native();
      const [options, syntax] = await Promise.all([
        program.getProgramDiagnostics(),
        program.getSyntacticDiagnostics(),
      ]);
      return [{options, syntax}];
    });
    return {options: this.convert(early.options), syntax: this.convert(early.syntax)};
  }

  async semanticDiagnostics(): Promise<Diagnostic[]> {
    // The empty path stands for errors that are in no file.
    const paths = ['', ...this.#sources.libraryPaths, ...this.#sources.allPaths()].sort();
    const answers = await this.#semantic.of(paths, async (stale) => {
      const {program} = await this.native();
      const found = await program.getSemanticDiagnostics(stale.includes('') ? undefined : stale);
      const byPath = groupByFile(found);
      return stale.map((path) => byPath.get(path) ?? []);
    });
    const errors = answers.flat();
    this.#history.hasMisplacedFiles = errors.some(showsMisplacedFile);
    return this.convert(errors);
  }

  convert(diagnostics: readonly NativeDiagnostic[]): Diagnostic[] {
    const {compilerOptions, own} = this.configuration.tsconfig;
    const tolerated = toleratedErrors(compilerOptions, own);
    return diagnostics
      .filter(({code}) => !tolerated.includes(code))
      .map((diagnostic) =>
        convertDiagnostic(diagnostic, (path) => this.#sources.readForFrame(path)),
      );
  }

  /** Whether TypeScript reads the disk unasked, and there only what an earlier process recorded. */
  get readsAsRecorded(): boolean {
    return this.#processes.programsReadDisk && this.#isRecorded;
  }

  store(): StoredProgram | undefined {
    const rootFiles = this.#rootFiles;
    const view = this.#isRecorded ? this.#view : undefined;
    return view && {rootFiles, told: view.record(), history: this.#history};
  }

  release(): void {
    this.#native?.release();
  }

  /** Finds the changes since the last build, here or in an earlier process, and readies the view. */
  #catchUp(): {edited: readonly string[]; isSameLayout: boolean; isFollowed: boolean} {
    const [view, told, files] = [this.#view, this.#told, this.#files];
    const {tsconfig} = this.configuration;
    const keepsRoots = sameList(this.#rootFiles, tsconfig.rootFiles);
    this.#rootFiles = tsconfig.rootFiles;
    this.#told = undefined;
    const changes = view?.changes() ?? (told && changesSince(files, told));
    const edited = changes?.edited ?? [];
    const isSameLayout = keepsRoots && changes?.moved.length === 0 && !changes.hasOthers;
    const isFollowed = isSameLayout || (!!changes && canFollowMoves(changes, tsconfig));
    if (view && isSameLayout) {
      view.noteEdits(edited);
    } else {
      this.#view = new RecordingView(files);
      const asked = isFollowed && (view?.asked ?? (told && askedIn(told)));
      if (asked) this.#view.adopt(asked);
    }
    if (told && isSameLayout && this.isOnlyBuild) {
      // TypeScript will read what it read last time, and does so twice as fast without asking.
      if (edited.every((path) => this.stamps.importsAsIn(told, path)))
        void this.#processes.startPrograms(true);
    }
    return {edited, isSameLayout, isFollowed};
  }

  async #load(edited: readonly string[] | null): Promise<NativeProgram> {
    await this.#processes.startPrograms();
    const [previous, view] = [this.#native, this.#view];
    if (!view) throw new Error('The program is asked for before its first refresh.');
    const keepsImports = (path: string): boolean =>
      seemToImportAlike(this.#texts.get(path)?.text, this.#files.textOf(path));
    const loaded = await (previous && edited
      ? previous.afterEdits({paths: edited, keepImports: edited.every(keepsImports)})
      : this.#create(view));
    const native = await this.#withRootDir(loaded);
    this.#native = native;
    const isReusable =
      !this.#processes.programsReadDisk && this.configuration.generatedSources.size === 0;
    if (isReusable) this.#processes.latest = {native, view};
    previous?.release();
    return native;
  }

  /** A `rootDir` that follows from the sources is certain only once they are loaded. */
  async #withRootDir(native: NativeProgram): Promise<NativeProgram> {
    const {compilerOptions, own} = this.configuration.tsconfig;
    if (!infersRootDir(compilerOptions, own)) return native;
    const names = await native.fileNames();
    const sources = names.filter((path) => !this.#sources.isPackaged(path));
    const rootDir = rootDirOf(compilerOptions, own, sources);
    if (rootDir === native.config.compilerOptions.rootDir) return native;
    const corrected = await native.with({compilerOptions: {...compilerOptions, rootDir}});
    native.release();
    return corrected;
  }

  #create(view: RecordingView): Promise<NativeProgram> {
    const {tsconfig: written, generatedSources} = this.configuration;
    // The root files and the last build's mostly give the right one, which spares a second program.
    const known = [...this.#history.ranks.keys()].filter((path) => !this.#sources.isPackaged(path));
    const rootDir = rootDirOf(written.compilerOptions, written.own, [
      ...written.rootFiles,
      ...known,
    ]);
    const tsconfig = {...written, compilerOptions: {...written.compilerOptions, rootDir}};
    const {latest, programs} = this.#processes;
    const isReusable =
      latest &&
      !latest.native.isReleased &&
      generatedSources.size === 0 &&
      isDeepStrictEqual(latest.native.config.libraries, tsconfig.libraries);
    const succession = isReusable && view.inherit(latest.view);
    return succession
      ? latest.native.succeededBy(tsconfig, succession)
      : NativeProgram.create(programs, tsconfig, generatedSources);
  }
}
