import fs from 'node:fs';
import {threadId} from 'node:worker_threads';
import type {FileSystem} from './file-system.ts';
import {directoryOf, resolvePath} from '../text/paths.ts';

/** A file this young could change again without its times changing; FAT counts in two seconds. */
const SETTLING_MS = 2000;

export function ifPresent<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    const code = error instanceof Error && 'code' in error ? String(error.code) : '';
    if (/^(ENOENT|ENOTDIR|EISDIR|ELOOP|ENAMETOOLONG|ERR_INVALID_ARG_VALUE)$/.test(code))
      return undefined;
    throw error;
  }
}

const stat = (path: string): fs.Stats | undefined =>
  ifPresent(() => fs.statSync(path, {throwIfNoEntry: false}));

export const DISK: Required<FileSystem> = {
  readFile: (path) => ifPresent(() => fs.readFileSync(path)),
  kindOf(path) {
    const stats = stat(path);
    return stats?.isFile() ? 'file' : stats?.isDirectory() ? 'directory' : undefined;
  },
  readDirectory: (path) => ifPresent(() => fs.readdirSync(path)) ?? [],
  realPath: (path) => resolvePath(ifPresent(() => fs.realpathSync.native(path)) ?? path),
  versionOf(path) {
    const stats = stat(path);
    if (!stats || Date.now() - stats.ctimeMs < SETTLING_MS) return undefined;
    return `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  },
  isOnDisk: () => true,
};

/** Ends the name of a file that this thread is writing. */
export const TEMPORARY_SUFFIX: string = `.${process.pid}-${threadId}.tmp`;

/** Readers, and an interrupted run, see the old file or the new one and never a part. */
export function writeFileAtomically(path: string, content: string | Uint8Array): void {
  const temporary = path + TEMPORARY_SUFFIX;
  try {
    try {
      fs.writeFileSync(temporary, content);
    } catch {
      fs.mkdirSync(directoryOf(path), {recursive: true});
      fs.writeFileSync(temporary, content);
    }
    fs.renameSync(temporary, path);
  } catch (error) {
    ifPresent(() => fs.unlinkSync(temporary));
    throw error;
  }
}

interface FileToWrite {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/**
 * The same for many files, whose directories are made first: a write that fails costs more. A file
 * for which `read` gives the very bytes is left alone.
 */
export function writeFilesAtomically(
  files: readonly FileToWrite[],
  read?: (path: string) => Uint8Array | undefined,
): void {
  const directories = [...new Set(files.map(({path}) => directoryOf(path)))].sort();
  const fresh = new Set(directories.filter((each) => fs.mkdirSync(each, {recursive: true})));
  for (const {path, bytes} of files) {
    const present = read && !fresh.has(directoryOf(path)) ? read(path) : undefined;
    if (!present || Buffer.compare(present, bytes) !== 0) writeFileAtomically(path, bytes);
  }
}
