/** The files of a cache. Each is written whole or not at all, and one that is damaged is absent. */
import {randomUUID} from 'node:crypto';
import fs from 'node:fs';
import {crc32} from 'node:zlib';

/** Only files with such names are ever removed, since the directory may hold others. */
const OWN_FILE = /^[\w-]{43}\.trellis(\.[\w-]+\.tmp)?$/;
const CHECKSUM_BYTES = 8;
const MAX_BYTES = 512 * 1024 * 1024;
/** No write takes this long, so the process that began it was killed. */
const ABANDONED_MS = 60 * 60 * 1000;

export interface Sections {
  readonly head: readonly Uint8Array[];
  readonly tail: readonly Uint8Array[];
}

export interface OpenedFile {
  readonly head: Buffer;
  /** It is read beside this thread's work. Undefined if it is damaged. */
  readonly tail: Promise<Buffer | undefined>;
}

export class CacheDirectory {
  readonly #path: string;
  readonly #maxBytes: number;

  constructor(path: string, maxBytes = MAX_BYTES) {
    this.#path = path;
    this.#maxBytes = maxBytes;
  }

  /** `key` is a digest. */
  read(key: string): OpenedFile | undefined {
    const path = this.#pathOf(key);
    const file = attempt(() => fs.openSync(path, 'r'));
    if (file === undefined) return undefined;
    const opened = attempt(() => readSections(file, key));
    if (opened) void opened.tail.then(() => fs.closeSync(file));
    else fs.closeSync(file);
    // The time decides only what goes first when the directory is full.
    if (opened) attempt(() => fs.utimesSync(path, new Date(), new Date()));
    return opened;
  }

  write(key: string, {head, tail}: Sections): void {
    const first = checksumOf(key, head);
    const parts = [first, checksumOf(first, tail), ...head, ...tail];
    const size = lengthOf(parts);
    if (size > this.#maxBytes) throw new Error(`The entry is over ${this.#maxBytes} bytes.`);
    fs.mkdirSync(this.#path, {recursive: true});
    const path = this.#pathOf(key);
    this.#makeRoom(size, path);
    // Builds in different containers can have the same process id.
    const temporary = `${path}.${randomUUID()}.tmp`;
    try {
      writeParts(temporary, parts);
      fs.renameSync(temporary, path);
    } finally {
      fs.rmSync(temporary, {force: true});
    }
  }

  #makeRoom(needed: number, replaced: string): void {
    const files = fs
      .readdirSync(this.#path)
      .filter((name) => OWN_FILE.test(name))
      .flatMap((name) => {
        const path = `${this.#path}/${name}`;
        const stats = path !== replaced && attempt(() => fs.statSync(path));
        return stats ? {path, size: stats.size, usedAt: stats.mtimeMs} : [];
      })
      .sort((a, b) => b.usedAt - a.usedAt);
    let total = needed;
    for (const {path, size, usedAt} of files) {
      const isAbandoned = path.endsWith('.tmp') && Date.now() - usedAt > ABANDONED_MS;
      if (isAbandoned || total + size > this.#maxBytes) attempt(() => fs.unlinkSync(path));
      else total += size;
    }
  }

  #pathOf(key: string): string {
    return `${this.#path}/${key}.trellis`;
  }
}

const lengthOf = (parts: readonly Uint8Array[]): number =>
  parts.reduce((sum, {length}) => sum + length, 0);

/** A file has the checksum of its head, that of its tail, and then the two. */
function readSections(file: number, key: string): OpenedFile | undefined {
  const readAt = (position: number, length: number): Buffer => {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, fs.readSync(file, bytes, 0, length, position));
  };
  const [first, second] = [readAt(0, CHECKSUM_BYTES), readAt(CHECKSUM_BYTES, CHECKSUM_BYTES)];
  const [headSize, tailSize] = [first, second].map((each) => each.readUInt32LE(CHECKSUM_BYTES / 2));
  const tailAt = 2 * CHECKSUM_BYTES + headSize;
  if (tailAt + tailSize !== fs.fstatSync(file).size) return undefined;
  const head = readAt(2 * CHECKSUM_BYTES, headSize);
  if (!checksumOf(key, [head]).equals(first)) return undefined;
  const tail = new Promise<Buffer | undefined>((resolve) => {
    fs.read(file, Buffer.allocUnsafe(tailSize), 0, tailSize, tailAt, (error, length, bytes) => {
      const isWhole = !error && checksumOf(first, [bytes.subarray(0, length)]).equals(second);
      resolve(isWhole ? bytes : undefined);
    });
  });
  return {head, tail};
}

/** With the length. It guards against damage alone, for which a digest would take several times as long. */
function checksumOf(key: string | Buffer, parts: readonly Uint8Array[]): Buffer {
  const checksum = Buffer.alloc(CHECKSUM_BYTES);
  // For no bytes, zlib starts over.
  const sum = parts.reduce((crc, part) => (part.length > 0 ? crc32(part, crc) : crc), crc32(key));
  checksum.writeUInt32LE(sum);
  checksum.writeUInt32LE(lengthOf(parts), CHECKSUM_BYTES / 2);
  return checksum;
}

function writeParts(path: string, parts: readonly Uint8Array[]): void {
  const file = fs.openSync(path, 'w');
  try {
    if (fs.writevSync(file, parts) < lengthOf(parts)) throw new Error('The disk is full.');
  } finally {
    fs.closeSync(file);
  }
}

/** Another build may have removed the file, or the directory may be read-only. */
function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
