/** What one process leaves to the next. The second part is read only if the first does not do. */
import v8 from 'node:v8';
import type {PortableDiagnostic} from '../../1-foundations/diagnostics/portable.ts';
import type {StoredResults} from '../../1-foundations/incremental/queries.ts';
import type {FileRecord} from '../../1-foundations/incremental/record.ts';
import type {StoredProgram} from '../source-program.ts';
import type {EncodedOutput} from '../outputs.ts';

export interface StoredBuild {
  readonly root: string;
  /** All that the process asked of the file system. */
  readonly files: FileRecord;
  /** The configuration without its list of root files: what every result rests on. */
  readonly settings: unknown;
  /** Null where it does not follow from the files alone. */
  readonly result: {
    readonly request: string;
    readonly diagnostics: readonly PortableDiagnostic[];
    readonly outputs: readonly EncodedOutput[];
  } | null;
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

const LENGTH_BYTES = 4;

/**
 * The parts of a file: the length of the serialized data, that data, and the encoded texts, which
 * are most of it and are never copied. An object that is in both `build` and `work` is written once.
 */
export function encodeEntry(build: StoredBuild, work: StoredWork): Uint8Array[] {
  const serializer = new EntrySerializer();
  serializer.writeHeader();
  serializer.writeValue(build);
  serializer.writeValue(work);
  const data = serializer.releaseBuffer();
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32LE(data.length);
  return [length, data, ...serializer.arrays];
}

export function decodeEntry(bytes: Buffer): CacheEntry {
  const end = LENGTH_BYTES + bytes.readUInt32LE();
  const deserializer = new EntryDeserializer(bytes.subarray(LENGTH_BYTES, end));
  deserializer.arrays = bytes.subarray(end);
  deserializer.readHeader();
  return {build: deserializer.readValue(), work: () => deserializer.readValue()};
}

/** Node hands it each typed array. */
class EntrySerializer extends v8.DefaultSerializer {
  readonly arrays: Uint8Array[] = [];

  _writeHostObject(array: Uint8Array | Uint32Array): void {
    this.writeUint32(array.BYTES_PER_ELEMENT);
    this.writeUint32(array.byteLength);
    this.arrays.push(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
  }
}

class EntryDeserializer extends v8.DefaultDeserializer {
  /** What is left of them. */
  arrays: Uint8Array = new Uint8Array();

  _readHostObject(): Uint8Array | Uint32Array {
    const [width, length] = [this.readUint32(), this.readUint32()];
    const bytes = new Uint8Array(this.arrays.buffer, this.arrays.byteOffset, length);
    this.arrays = this.arrays.subarray(length);
    // A copy is aligned.
    return width === 1 ? bytes : new Uint32Array(bytes.slice().buffer);
  }
}
