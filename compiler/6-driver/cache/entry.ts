/**
 * What one process leaves to the next. The files are checked against the head while the rest is
 * being read, and the work is decoded only if the result does not do.
 */
import type {PortableDiagnostic} from '../../1-foundations/diagnostics/portable.ts';
import type {StoredResults} from '../../1-foundations/incremental/queries.ts';
import type {FileRecord} from '../../1-foundations/incremental/record.ts';
import type {Overlay} from '../../1-foundations/typescript/program.ts';
import type {Tsconfig} from '../../1-foundations/typescript/tsconfig.ts';
import {deserialize, serialize} from './serialize.ts';
import type {StoredProgram} from '../source-program.ts';
import type {EncodedOutput} from '../outputs.ts';
import type {Sections} from './directory.ts';

export interface EntryHead {
  /** Of this very entry. */
  readonly id: string;
  readonly root: string;
  /** All that the process asked of the file system. */
  readonly files: FileRecord;
}

export interface StoredBuild extends EntryHead {
  /** The configuration without its list of root files: what every result rests on. */
  readonly settings: unknown;
  /** Null where it does not follow from the files alone. */
  readonly result: StoredResult | null;
  /** What TypeScript is likely to be asked for first, and can load while the work is decoded. */
  readonly firstProgram: {readonly config: Tsconfig; readonly overlay: Overlay} | null;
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

/** V8 would write a string each time that it meets it. */
interface PackedStrings {
  readonly distinct: readonly string[];
  readonly indexes: Uint32Array;
}

/** An object that is in both the result and the work, such as an output, is written once. */
export function encodeEntry({id, root, files, ...build}: StoredBuild, work: StoredWork): Sections {
  const {names, keys} = work.graph;
  const rest = {...work, graph: {...work.graph, names: [], keys: []}};
  return {
    head: serialize({id, root, files}),
    tail: serialize(build, rest, pack(names), pack(keys)),
  };
}

export const decodeHead = (bytes: Buffer): EntryHead => deserialize(bytes)<EntryHead>();

export function decodeEntry(head: EntryHead, tail: Buffer): CacheEntry {
  const next = deserialize(tail);
  return {
    build: {...head, ...next<Omit<StoredBuild, keyof EntryHead>>()},
    work() {
      const work = next<StoredWork>();
      return {...work, graph: {...work.graph, names: unpack(next()), keys: unpack(next())}};
    },
  };
}

function pack(strings: readonly string[]): PackedStrings {
  const numbers = new Map<string, number>();
  const indexes = new Uint32Array(strings.length);
  strings.forEach((each, at) => {
    if (!numbers.has(each)) numbers.set(each, numbers.size);
    indexes[at] = numbers.get(each) ?? 0;
  });
  return {distinct: [...numbers.keys()], indexes};
}

const unpack = ({distinct, indexes}: PackedStrings): string[] =>
  Array.from({length: indexes.length}, (_, at) => distinct[indexes[at]]);
