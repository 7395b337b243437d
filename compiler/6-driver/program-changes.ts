/** How the files differ from what TypeScript was told in the last build, here or in an earlier process. */
import type {FileContent} from '../1-foundations/incremental/content.ts';
import {sameList, type TrackedFiles} from '../1-foundations/incremental/files.ts';
import type {FileRecord} from '../1-foundations/incremental/record.ts';
import {seemToImportAlike} from '../1-foundations/typescript/possible-specifiers.ts';
import type {FileEdits} from '../1-foundations/typescript/program.ts';
import type {Tsconfig} from '../1-foundations/typescript/tsconfig.ts';
import {askedIn, changesSince, RecordingView} from '../1-foundations/typescript/view.ts';
import {canFollowMoves} from './stamps/history.ts';

export interface ToldFiles {
  readonly rootFiles: readonly string[];
  readonly told: FileRecord;
}

export interface ProgramChanges {
  /** What TypeScript is to be shown from now on. */
  readonly view: RecordingView;
  readonly edits: FileEdits;
  /** The edits are all that has changed. */
  readonly isSameLayout: boolean;
  /** The stamps of the files can follow the other changes. */
  readonly isFollowed: boolean;
  /** What they are compared with, if that is of an earlier process. */
  readonly told: FileRecord | undefined;
}

export class ChangeFinder {
  readonly #files: TrackedFiles;
  #rootFiles: readonly string[];
  /** Until the first call. */
  #told: FileRecord | undefined;
  #view: RecordingView | undefined;
  /** The sources as TypeScript last had them. */
  readonly #contents = new Map<string, FileContent | undefined>();

  constructor(files: TrackedFiles, stored: ToldFiles | undefined) {
    this.#files = files;
    this.#rootFiles = stored?.rootFiles ?? [];
    this.#told = stored?.told;
  }

  /** The changes since the last call. */
  catchUp(tsconfig: Tsconfig): ProgramChanges {
    const [before, told] = [this.#view, this.#told];
    const keepsRoots = sameList(this.#rootFiles, tsconfig.rootFiles);
    this.#rootFiles = tsconfig.rootFiles;
    this.#told = undefined;
    const changes = before?.changes() ?? (told && changesSince(this.#files, told));
    const edited = changes?.edited ?? [];
    const isSameLayout = keepsRoots && changes?.moved.length === 0 && !changes.hasOthers;
    const isFollowed = isSameLayout || (!!changes && canFollowMoves(changes, tsconfig));
    const view = (this.#view = before && isSameLayout ? before : new RecordingView(this.#files));
    const keepImports =
      view === before &&
      edited.every((path) =>
        seemToImportAlike(this.#contents.get(path)?.file.text, this.#files.textOf(path)),
      );
    if (view === before) {
      view.noteEdits(edited);
    } else {
      const asked = isFollowed && (before?.asked ?? (told && askedIn(told)));
      if (asked) view.adopt(asked);
    }
    return {view, edits: {paths: edited, keepImports}, isSameLayout, isFollowed, told};
  }

  /** For sources that are new or edited. Throws if one is not text. */
  remember(paths: readonly string[]): void {
    for (const path of paths) this.#contents.set(path, this.#files.contentOf(path));
  }

  store(): ToldFiles | undefined {
    return this.#view && {rootFiles: this.#rootFiles, told: this.#view.record()};
  }
}
