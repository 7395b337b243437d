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

export class CacheDirectory {
  readonly #path: string;
  readonly #maxBytes: number;

  constructor(path: string, maxBytes = MAX_BYTES) {
    this.#path = path;
    this.#maxBytes = maxBytes;
  }

  /** `key` is a digest. */
  read(key: string): Buffer | undefined {
    const path = this.#pathOf(key);
    const bytes = attempt(() => fs.readFileSync(path));
    if (!bytes || bytes.length < CHECKSUM_BYTES) return undefined;
    const content = bytes.subarray(CHECKSUM_BYTES);
    if (!checksumOf(key, [content]).equals(bytes.subarray(0, CHECKSUM_BYTES))) return undefined;
    // The time decides only what goes first when the directory is full.
    attempt(() => fs.utimesSync(path, new Date(), new Date()));
    return content;
  }

  write(key: string, parts: readonly Uint8Array[]): void {
    const size = CHECKSUM_BYTES + lengthOf(parts);
    if (size > this.#maxBytes) throw new Error(`The entry is over ${this.#maxBytes} bytes.`);
    fs.mkdirSync(this.#path, {recursive: true});
    const path = this.#pathOf(key);
    this.#makeRoom(size, path);
    // Builds in different containers can have the same process id.
    const temporary = `${path}.${randomUUID()}.tmp`;
    try {
      writeParts(temporary, [checksumOf(key, parts), ...parts]);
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

/** It guards against damage alone, for which a digest would take several times as long. */
function checksumOf(key: string, parts: readonly Uint8Array[]): Buffer {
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
