/** TypeScript's side of a project: the program of the untouched sources, and its answers. */
import type {Program} from 'typescript/async';
import type {Diagnostic} from '../1-foundations/diagnostics/diagnostic.ts';
import type {Answers} from '../1-foundations/incremental/answers.ts';
import {sameList, type TrackedFiles} from '../1-foundations/incremental/files.ts';
import {isInside} from '../1-foundations/text/paths.ts';
import {toleratedErrors} from '../1-foundations/typescript/deprecated.ts';
import {convertDiagnostic, type NativeDiagnostic} from '../1-foundations/typescript/diagnostics.ts';
import {mayHaveMergedPackages} from '../1-foundations/typescript/merged-packages.ts';
import {groupByFile, type EmittedFile} from '../1-foundations/typescript/outputs.ts';
import type {TypeScriptProcesses} from '../1-foundations/typescript/processes.ts';
import type {
  FileEdits,
  NativeProgram,
  OverlaidProgram,
  Overlay,
} from '../1-foundations/typescript/program.ts';
import type {Tsconfig} from '../1-foundations/typescript/tsconfig.ts';
import type {RecordingView} from '../1-foundations/typescript/view.ts';
import type {Configuration} from './configuration.ts';
import {packagesOf, PartialProgram, type ProgramQuestion} from './partial-program.ts';
import type {FileStages} from './per-file/stages.ts';
import {ChangeFinder, type ToldFiles} from './program-changes.ts';
import type {Sources} from './sources.ts';
import {newHistory, showsMisplacedFile, type ProgramHistory} from './stamps/history.ts';
import {rankFiles} from './stamps/ranks.ts';
import {TypeStamps} from './stamps/stamps.ts';
import {WholeProgram} from './whole-program.ts';

/** What is wrong with the options and the set of files, and with the syntax. */
interface EarlyDiagnostics<Each> {
  readonly options: readonly Each[];
  readonly syntax: readonly Each[];
}

/** What a later process needs in order to tell whether TypeScript's answers still hold. */
export interface StoredProgram extends ToldFiles {
  readonly history: ProgramHistory;
  /** What a part of the program starts from. Null if no part can stand for it. */
  readonly packages: Tsconfig | null;
}

export interface ProgramEnvironment {
  readonly processes: TypeScriptProcesses;
  readonly files: TrackedFiles;
  /** The files are those of the disk, and no build follows this one in the process. */
  readonly isOnlyBuild: boolean;
}

const WHOLE_PROGRAM = [''];

const isEmpty = (errors: readonly NativeDiagnostic[]): boolean => errors.length === 0;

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
  readonly #changes: ChangeFinder;
  readonly #storedPackages: Tsconfig | null;
  #view: RecordingView | undefined;
  /** Whether the view has all that TypeScript read, even where TypeScript did not ask it. */
  #isRecorded = true;
  readonly #history: ProgramHistory;
  #loaded: readonly string[] = [];
  /** Set from the first build after an earlier process's until one has been checked, or a source changes. */
  #part: PartialProgram | undefined;
  #isChecked = false;
  /** Set if edits to these files are all that has happened since TypeScript found nothing wrong. */
  #editedSinceSound: readonly string[] | undefined;
  #hasEarlyErrors = false;
  readonly #whole: WholeProgram;
  /** The program that is made or being made for this build. */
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
    this.#changes = new ChangeFinder(files, stored);
    this.#storedPackages = stored?.packages ?? null;
    this.#whole = new WholeProgram(processes, sources);
    this.stamps = stamps;
    this.isOnlyBuild = isOnlyBuild;
    this.#names = queries.answers('files', () => String(history.lookups));
    this.#early = queries.answers('early errors', () => String(history.all));
    this.#semantic = queries.answers(
      'type errors',
      (path, errors) => stamps.ofFile(path) + stamps.ofShown(errors),
    );
  }

  /** Another number whenever something has changed that TypeScript reads. */
  get state(): number {
    return this.#history.all;
  }

  /** The program of the files as they are. TypeScript loads it when it is first asked for. */
  native(): Promise<NativeProgram> {
    return (this.#current ??= this.#load(null));
  }

  /** The answer of a part of the program if that will do, and else of the one that `whole` gives. */
  async answer<Answer>(
    question: ProgramQuestion<Answer>,
    whole: () => Promise<Program>,
  ): Promise<Answer> {
    return (await this.#askPart(question))?.value ?? question.ask(await whole());
  }

  /** The program with an overlay, as `overlaid` keeps it. `roots` join the root files. */
  async withOverlay(
    overlaid: OverlaidProgram,
    overlay: Overlay,
    roots: readonly string[],
  ): Promise<Program> {
    const updating = this.native().then((base) =>
      overlaid.update(base, overlay, roots, this.#sources.rootDir('')),
    );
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

  /** What TypeScript writes to `output`, and beside it, for a source whose types have no say. */
  async lowerAlone({path, text}: EmittedFile, output: string): Promise<EmittedFile[]> {
    const rootDir = this.#sources.rootDir('');
    const compilerOptions = {...this.configuration.tsconfig.compilerOptions, rootDir};
    const {outputText, sourceMapText} = await this.#processes.programs.transpileModule(text, {
      fileName: path,
      compilerOptions,
    });
    const map = sourceMapText ? [{path: `${output}.map`, text: sourceMapText}] : [];
    return [{path: output, text: outputText}, ...map];
  }

  /**
   * Settles once TypeScript can go on with what it has been asked, without this thread. One that does
   * not read the disk has thousands of questions as it loads, and work here would hold up each.
   */
  async underWay(): Promise<void> {
    await this.#processes.flush();
    if (this.#processes.programsReadDisk) return;
    await Promise.allSettled([this.#overlaying, this.#part?.loading]);
    await this.#processes.flush();
  }

  /** Learns what has changed, and the files of the program. Throws for a source that is not text. */
  async refresh(): Promise<void> {
    const sources = this.#sources;
    const history = this.#history;
    const processes = this.#processes;
    const changes = this.#changes.catchUp(this.configuration.tsconfig);
    const {view, edits, isSameLayout, isFollowed, told} = changes;
    const edited = edits.paths;
    // Even with no edits: an overlay may yet be made, and another compilation may have had its turn.
    processes.programView = this.#view = view;
    const hasChanged = !isSameLayout || edited.length > 0;
    // The whole program is worth its load to a session that goes on.
    if (hasChanged || this.#isChecked) this.#releasePart();
    const resumes =
      told && isSameLayout && edited.every((path) => this.stamps.importsAsIn(told, path));
    if (resumes && history.soundAt === history.all) this.#editedSinceSound = edited;
    if (!isSameLayout) history.layout++;
    if (hasChanged) history.all++;
    // TypeScript will read what it read last time, and does so twice as fast without asking.
    if (this.isOnlyBuild) processes.readDisk(processes.readsDisk || Boolean(resumes));
    if (hasChanged && !resumes) {
      history.lookups++;
      await (this.#current = this.#load(isSameLayout ? edits : null));
    }

    const [names] = await this.#names.of(WHOLE_PROGRAM, async () => [
      await (await this.native()).fileNames(),
    ]);
    const hasOtherFiles = !sameList(names, this.#loaded);
    if (hasOtherFiles) {
      const isLibrary = (path: string): boolean => isInside(this.#processes.libraryDirectory, path);
      sources.libraryPaths = names.filter(isLibrary);
      sources.loadedPaths = names.filter((path) => !isLibrary(path));
      if (!sources.queries.isFinal && !resumes)
        history.ranks = rankFiles(sources.loadedPaths, history.ranks);
      this.#loaded = names;
    }
    const isOwn = (path: string): boolean => !sources.isPackaged(path) && names.includes(path);
    if (hasChanged && (!isFollowed || history.hasMisplacedFiles || !edited.every(isOwn)))
      history.outside++;
    if (resumes) await this.#resume(hasChanged);
    const {generatedSources} = this.configuration;
    const fresh = hasOtherFiles
      ? sources.sourcePaths()
      : edited.filter((path) => sources.isSource(path));
    this.#changes.remember(fresh.filter((path) => !generatedSources.has(path)));
  }

  async earlyDiagnostics(): Promise<EarlyDiagnostics<Diagnostic>> {
    const [early] = await this.#early.of(WHOLE_PROGRAM, async () => {
      const paths = this.#editedSinceSound;
      const ask = (program: Program) => program.getSyntacticDiagnostics(paths);
      if (paths && (await this.#askPart({paths, ask, isPlain: isEmpty})))
        return [{options: [], syntax: []}];
      const {program} = await this.native();
      const [options, syntax] = await Promise.all([
        program.getProgramDiagnostics(),
        program.getSyntacticDiagnostics(),
      ]);
      return [{options, syntax}];
    });
    this.#hasEarlyErrors = !isEmpty(early.options) || !isEmpty(early.syntax);
    return {options: this.convert(early.options), syntax: this.convert(early.syntax)};
  }

  async semanticDiagnostics(): Promise<Diagnostic[]> {
    this.#isChecked = true;
    // The empty path stands for errors that are in no file.
    const paths = ['', ...this.#sources.libraryPaths, ...this.#sources.allPaths()].sort();
    const check = async (stale: readonly string[]): Promise<NativeDiagnostic[][]> => {
      const isWhole = stale.includes('');
      const ask = (program: Program) => program.getSemanticDiagnostics(isWhole ? undefined : stale);
      // What is wrong with the way in which a file came into the program shows only in the whole.
      const ofPart =
        this.#editedSinceSound && !isWhole
          ? await this.#askPart({paths: stale, ask, isPlain: isEmpty})
          : null;
      const byPath = groupByFile(ofPart?.value ?? (await ask((await this.native()).program)));
      return stale.map((path) => byPath.get(path) ?? []);
    };
    const answers = await this.#semantic.of(paths, check, this.state);
    const errors = answers.flat();
    this.#history.hasMisplacedFiles = errors.some(showsMisplacedFile);
    if (isEmpty(errors) && !this.#hasEarlyErrors) this.#history.soundAt = this.#history.all;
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
    const told = this.#isRecorded ? this.#changes.store() : undefined;
    if (!told) return undefined;
    const {tsconfig} = this.configuration;
    const isDivisible =
      !tsconfig.projectReferences?.length &&
      !mayHaveMergedPackages(this.#files, told.told, new Set(this.#loaded));
    const packages = isDivisible ? packagesOf(tsconfig, this.#sources) : null;
    return {...told, history: this.#history, packages};
  }

  release(): void {
    this.#whole.release();
    this.#releasePart();
  }

  /** The program has the files that it had in the earlier process, so it need not be loaded whole. */
  async #resume(hasChanged: boolean): Promise<void> {
    const [processes, packages] = [this.#processes, this.#storedPackages];
    if (packages) {
      const load = () => processes.createProgram(packages, this.configuration.generatedSources);
      this.#part = new PartialProgram(load, this.#sources, this.stamps);
    }
    if (!this.isOnlyBuild || (packages && (!hasChanged || this.#editedSinceSound))) return;
    // Something has changed, or the cache would have had the result. It mostly needs a check.
    this.native().catch(() => {});
    await processes.startPrograms();
    await processes.flush();
  }

  /** Null if it takes the whole program, or that is under way. */
  async #askPart<Answer>(question: ProgramQuestion<Answer>): Promise<{value: Answer} | null> {
    return this.#part && !this.#current ? this.#part.answer(question) : null;
  }

  #releasePart(): void {
    this.#part?.release();
    this.#part = this.#editedSinceSound = undefined;
  }

  #load(edits: FileEdits | null): Promise<NativeProgram> {
    const {configuration} = this;
    const view = this.#view;
    if (!view) throw new Error('The program is asked for before its first refresh.');
    return this.#whole.load({configuration, view, edits, known: this.#history.ranks.keys()});
  }
}
