/** Lets one compilation start from what the last process with the same settings worked out. */
import {randomUUID} from 'node:crypto';
import {revive} from '../../1-foundations/diagnostics/portable.ts';
import type {TrackedFiles} from '../../1-foundations/incremental/files.ts';
import type {Queries} from '../../1-foundations/incremental/queries.ts';
import {recordOf, stillHolds} from '../../1-foundations/incremental/record.ts';
import {sameData} from '../../1-foundations/incremental/same.ts';
import {digestOf} from '../../1-foundations/text/digest.ts';
import type {Configuration} from '../configuration.ts';
import {hooksOf} from '../hooks.ts';
import type {EncodedResult} from '../outputs.ts';
import {settingsOf} from '../settings.ts';
import type {BuildRequest} from '../types.ts';
import {amendedFiles, amendedResult, amendmentOf, type Amendment} from './amendment.ts';
import {CacheDirectory, type Sections} from './directory.ts';
import {
  decodeEntry,
  decodeHead,
  encodeEntry,
  type CacheEntry,
  type EntryHead,
  type ProjectStart,
  type StoredBuild,
  type StoredResult,
  type StoredWork,
} from './entry.ts';
import {checkoutOf, keyFor, type CacheSubject} from './key.ts';
import {relocate} from './relocation.ts';
import {deserialize, serialize} from './serialize.ts';

export interface FinishedBuild {
  readonly request: BuildRequest;
  readonly result: EncodedResult;
}

/** A project, after a build or another call. */
export interface FinishedWork {
  readonly configuration: Configuration;
  /** How many results were not taken over. */
  readonly computed: number;
  /** False where TypeScript was shown the files, which is too slow to do again. */
  readonly readsAsRecorded: boolean;
  /** Undefined if it is not all on record. */
  store(): StoredWork | undefined;
}

/** A changed template takes about ten. */
const SMALL_EFFORT = 60;

export class BuildCache {
  readonly #path: string;
  readonly #directory: CacheDirectory;
  readonly #files: TrackedFiles;
  readonly #root: string;
  readonly #key: string;
  readonly #hasHooks: boolean;
  readonly #libraryDirectory: string;
  /** Until `load` has made the entry of it. */
  #opened: {readonly head: EntryHead; readonly tail: Promise<Buffer | undefined>} | undefined;
  #entry: CacheEntry | undefined;
  /** That of the entry as it is on the disk, if it is of this checkout. */
  #base: StoredBuild | undefined;
  #earlier: {readonly settings: unknown; readonly start: ProjectStart} | undefined;

  constructor(path: string, subject: CacheSubject, files: TrackedFiles) {
    this.#path = path;
    this.#directory = new CacheDirectory(path);
    this.#files = files;
    this.#root = checkoutOf(subject);
    this.#key = keyFor(subject, this.#root);
    this.#hasHooks = hooksOf(subject.host).length > 0;
    this.#libraryDirectory = subject.libraryDirectory;
    const opened = this.#directory.read(this.#key);
    this.#opened = opened && {head: decodeHead(opened.head), tail: opened.tail};
    files.needsFewTexts = this.#opened?.head.root === this.#root;
  }

  /** The last result, if it was for the same request and no file has changed. For the first call. */
  async resultFor(request: BuildRequest): Promise<EncodedResult | undefined> {
    const head = this.#opened?.head;
    if (!head || this.#hasHooks) return undefined;
    const isHere = head.root === this.#root;
    const amendment = isHere ? this.#amendmentTo(head) : undefined;
    const record = amendment ? amendedFiles(head.files, amendment) : head.files;
    if (isHere && !stillHolds(this.#files, record)) return undefined;
    await this.load();
    const build = this.#entry?.build;
    if (!build || !(isHere || stillHolds(this.#files, build.files))) return undefined;
    const result = amendment ? amendedResult(build, amendment) : build.result;
    return result?.request === describe(request)
      ? {diagnostics: revive(result.diagnostics), outputs: result.outputs}
      : undefined;
  }

  /** Waits for the rest of the entry, which `recallInto` needs. */
  async load(): Promise<void> {
    const opened = this.#opened;
    this.#opened = undefined;
    const tail = await opened?.tail;
    if (!opened || !tail) return;
    const entry = decodeEntry(opened.head, tail);
    this.#base = entry.build.root === this.#root ? entry.build : undefined;
    this.#entry = this.#base
      ? entry
      : relocate(entry, this.#root, this.#libraryDirectory, this.#files);
  }

  /** Until `recallInto`. */
  get stored(): StoredBuild | undefined {
    return this.#entry?.build;
  }

  /** Offers the stored results to `queries`, where the whole result did not do. */
  recallInto(queries: Queries): void {
    const entry = this.#entry;
    this.#entry = undefined;
    if (!entry) return;
    const {scope, program, ...results} = entry.work();
    queries.recall(results);
    this.#earlier = {settings: entry.build.settings, start: {scope, program}};
  }

  /** For the first project that asks, if it has the configuration that the work was done under. */
  startFor(configuration: Configuration): ProjectStart | undefined {
    const earlier = this.#earlier;
    this.#earlier = undefined;
    return earlier && sameData(earlier.settings, settingsOf(configuration))
      ? earlier.start
      : undefined;
  }

  /** A cache that cannot be written costs the next build time, and this one only a warning. */
  save(project: FinishedWork, finished: FinishedBuild | null): void {
    const result =
      finished && !this.#hasHooks
        ? {request: describe(finished.request), ...finished.result}
        : null;
    // With hooks there is no result to store, and the work may all have come from the entry.
    if (!result && this.#base && project.computed === 0) return;
    const effort = project.readsAsRecorded ? project.computed : Infinity;
    const amendment = result && effort <= SMALL_EFFORT && this.#amend(result);
    const parts = amendment
      ? {head: serialize(amendment), tail: []}
      : this.#encode(project, result);
    if (!parts || !this.#files.areUnchanged()) return;
    try {
      this.#directory.write(amendment ? this.#amendmentKey : this.#key, parts);
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      process.emitWarning(`Trellis could not write to its cache in ${this.#path}. ${reason}`);
    }
  }

  get #amendmentKey(): string {
    return digestOf(this.#key);
  }

  #amendmentTo({id}: EntryHead): Amendment | undefined {
    const opened = this.#directory.read(this.#amendmentKey);
    const amendment = opened && deserialize(opened.head)<Amendment>();
    return amendment?.base === id ? amendment : undefined;
  }

  #amend(result: StoredResult): Amendment | undefined {
    const base = this.#base;
    if (!base) return undefined;
    const files = recordOf(this.#files, this.#files.asked);
    const amendment = amendmentOf(base, files, result);
    const added = amendment.outputs.filter((each) => typeof each !== 'number');
    return added.length <= SMALL_EFFORT ? amendment : undefined;
  }

  #encode(project: FinishedWork, result: StoredResult | null): Sections | undefined {
    const work = project.store();
    if (!work) return undefined;
    const {configuration} = project;
    const {packages} = work.program;
    const build = {
      id: randomUUID(),
      root: this.#root,
      files: recordOf(this.#files, this.#files.asked),
      settings: settingsOf(configuration),
      result,
      firstProgram: packages && {config: packages, overlay: configuration.generatedSources},
    };
    return encodeEntry(build, work);
  }
}

const describe = ({check = true, emit = true, allErrors = false}: BuildRequest): string =>
  JSON.stringify({check, emit, allErrors});
