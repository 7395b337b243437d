/** Lets one compilation start from what the last process with the same settings worked out. */
import {revive} from '../../1-foundations/diagnostics/portable.ts';
import type {TrackedFiles} from '../../1-foundations/incremental/files.ts';
import type {Queries} from '../../1-foundations/incremental/queries.ts';
import {recordOf, stillHolds} from '../../1-foundations/incremental/record.ts';
import {sameData} from '../../1-foundations/incremental/same.ts';
import {settingsOf, type Configuration} from '../configuration.ts';
import {hooksOf} from '../hooks.ts';
import type {EncodedResult} from '../outputs.ts';
import type {BuildRequest} from '../types.ts';
import {CacheDirectory} from './directory.ts';
import {
  decodeEntry,
  encodeEntry,
  type CacheEntry,
  type ProjectStart,
  type StoredWork,
} from './entry.ts';
import {checkoutOf, keyFor, type CacheSubject} from './key.ts';
import {relocate} from './relocation.ts';

export interface FinishedBuild {
  readonly request: BuildRequest;
  readonly result: EncodedResult;
}

export class BuildCache {
  readonly #path: string;
  readonly #directory: CacheDirectory;
  readonly #files: TrackedFiles;
  readonly #root: string;
  readonly #key: string;
  readonly #hasHooks: boolean;
  #entry: CacheEntry | undefined;
  #earlier: {readonly settings: unknown; readonly start: ProjectStart} | undefined;

  constructor(path: string, subject: CacheSubject, files: TrackedFiles) {
    this.#path = path;
    this.#directory = new CacheDirectory(path);
    this.#files = files;
    this.#root = checkoutOf(subject);
    this.#key = keyFor(subject, this.#root);
    this.#hasHooks = hooksOf(subject.host).length > 0;
    const bytes = this.#directory.read(this.#key);
    const entry = bytes && decodeEntry(bytes);
    this.#entry =
      entry && entry.build.root !== this.#root
        ? relocate(entry, this.#root, subject.libraryDirectory, files)
        : entry;
  }

  /** The last result, if it was for the same request and no file has changed. */
  resultFor(request: BuildRequest): EncodedResult | undefined {
    const {result, files: record} = this.#entry?.build ?? {};
    if (!record || result?.request !== describe(request)) return undefined;
    return stillHolds(this.#files, record)
      ? {diagnostics: revive(result.diagnostics), outputs: result.outputs}
      : undefined;
  }

  /** Offers the stored results to `queries`, where the whole result did not do. Says if it had any. */
  recallInto(queries: Queries): boolean {
    const entry = this.#entry;
    this.#entry = undefined;
    if (!entry) return false;
    const {scope, program, ...results} = entry.work();
    queries.recall(results);
    this.#earlier = {settings: entry.build.settings, start: {scope, program}};
    return true;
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
  save(configuration: Configuration, work: StoredWork, finished: FinishedBuild | null): void {
    const files = recordOf(this.#files, this.#files.asked);
    if (!this.#files.areUnchanged()) return;
    const build = {
      root: this.#root,
      files,
      settings: settingsOf(configuration),
      result:
        finished && !this.#hasHooks
          ? {request: describe(finished.request), ...finished.result}
          : null,
    };
    const parts = encodeEntry(build, work);
    try {
      this.#directory.write(this.#key, parts);
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      process.emitWarning(`Trellis could not write to its cache in ${this.#path}. ${reason}`);
    }
  }
}

const describe = ({check = true, emit = true, allErrors = false}: BuildRequest): string =>
  JSON.stringify({check, emit, allErrors});
