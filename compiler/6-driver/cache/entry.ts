/** What one process leaves to the next. The second part is read only if the first does not do. */
import type {PortableDiagnostic} from '../../1-foundations/diagnostics/portable.ts';
import type {StoredResults} from '../../1-foundations/incremental/queries.ts';
import type {FileRecord} from '../../1-foundations/incremental/record.ts';
import {deserialize, serialize} from './serialize.ts';
import type {StoredProgram} from '../source-program.ts';
import type {EncodedOutput} from '../outputs.ts';

export interface StoredBuild {
  /** Of this very entry. */
  readonly id: string;
  readonly root: string;
  /** All that the process asked of the file system. */
  readonly files: FileRecord;
  /** The configuration without its list of root files: what every result rests on. */
  readonly settings: unknown;
  /** Null where it does not follow from the files alone. */
  readonly result: StoredResult | null;
}

export interface StoredResult {
  readonly request: string;
  readonly diagnostics: readonly PortableDiagnostic[];
  readonly outputs: readonly EncodedOutput[];
}

export interface ProjectStart {
  /** That of the queries which rest on the settings. */
  readonly scope: string;
  readonly program: StoredProgram;
}

export interface StoredWork extends StoredResults, ProjectStart {}

export interface CacheEntry {
  readonly build: StoredBuild;
  /** May be called once. */
  work(): StoredWork;
}

/** An object that is in both parts, such as an output, is written once. */
export const encodeEntry = (build: StoredBuild, work: StoredWork): Uint8Array[] =>
  serialize(build, work);

export function decodeEntry(bytes: Buffer): CacheEntry {
  const next = deserialize(bytes);
  return {build: next<StoredBuild>(), work: next<StoredWork>};
}
