import fs from 'node:fs';
import type {FileSystemCallbacks} from 'typescript/fs';
import {API} from 'typescript/sync';
import {findExecutable} from './native-command.ts';

export const isCaseSensitive = (executable: string): boolean =>
  !fs.existsSync(executable.replace(/tsc(\.exe)?$/, 'TSC$1'));

/** A TypeScript process whose answers the thread waits for. Without `callbacks` it reads the disk. */
export function startBlocking(cwd: string, callbacks?: FileSystemCallbacks): API {
  const tsserverPath = findExecutable();
  const useCaseSensitiveFileNames = isCaseSensitive(tsserverPath);
  return new API({cwd, tsserverPath, useCaseSensitiveFileNames, fs: callbacks});
}
