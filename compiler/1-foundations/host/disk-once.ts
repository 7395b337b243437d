/** The disk as one build sees it, which asks about thousands of files and needs the text of few. */
import fs from 'node:fs';
import {baseNameOf, directoryOf, resolvePath} from '../text/paths.ts';
import {DISK, ifPresent} from './disk.ts';
import type {FileSystem} from './file-system.ts';

export interface GlancingFileSystem extends FileSystem {
  /** As `readFile`, but the bytes last only until the next call. That spares fresh memory for each file. */
  glanceAt?(path: string): Uint8Array | undefined;
}

const FIRST_SIZE = 256 * 1024;

export function diskForOneBuild(): Required<GlancingFileSystem> {
  /** What the listings have shown. */
  const kinds = new Map<string, 'file' | 'directory'>();
  let buffer = Buffer.allocUnsafe(FIRST_SIZE);
  const readAll = (file: number): Uint8Array => {
    const {size} = fs.fstatSync(file);
    if (size > buffer.length) buffer = Buffer.allocUnsafe(size);
    const length = fs.readSync(file, buffer, 0, size, 0);
    return length === size && size > 0 ? buffer.subarray(0, size) : fs.readFileSync(file);
  };
  const realPaths = new Map<string, string>();
  const realPath = (path: string): string => {
    // What a listing has shown is no link.
    const real =
      realPaths.get(path) ??
      (kinds.has(path)
        ? resolvePath(realPath(directoryOf(path)), baseNameOf(path))
        : DISK.realPath(path));
    realPaths.set(path, real);
    return real;
  };
  return {
    ...DISK,
    realPath,
    kindOf: (path) => kinds.get(path) ?? DISK.kindOf(path),
    readDirectory(path) {
      const entries = ifPresent(() => fs.readdirSync(path, {withFileTypes: true})) ?? [];
      for (const entry of entries) {
        const kind = entry.isFile() ? 'file' : entry.isDirectory() && 'directory';
        if (kind) kinds.set(`${path}/${entry.name}`, kind);
      }
      return entries.map(({name}) => name);
    },
    glanceAt: (path) =>
      ifPresent(() => {
        const file = fs.openSync(path, 'r');
        try {
          return readAll(file);
        } finally {
          fs.closeSync(file);
        }
      }),
  };
}
