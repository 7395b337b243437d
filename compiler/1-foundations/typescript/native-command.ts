/**
 * How the native TypeScript is started. TypeScript documents neither its binary's place nor these
 * flags, so native-command.spec.ts compares them with what its own client runs.
 */
import fs from 'node:fs';
import {createRequire} from 'node:module';
import {directoryOf, resolvePath} from '../text/paths.ts';

/** The binary of our own `typescript` dependency, whichever version the project has for itself. */
export function findExecutable(): string {
  const typescript = createRequire(import.meta.url).resolve('typescript/package.json');
  const name = `@typescript/typescript-${process.platform}-${process.arch}`;
  let manifest: string;
  try {
    manifest = createRequire(typescript).resolve(`${name}/package.json`);
  } catch {
    throw new Error(`${name} is not installed. Install trellis-ng with its optional dependencies.`);
  }
  const executable = process.platform === 'win32' ? 'lib/tsc.exe' : 'lib/tsc';
  return resolvePath(fs.realpathSync(resolvePath(directoryOf(manifest), executable)));
}

/** `callbacks` names the questions about files that the process is to put to us, and not to the disk. */
export function serverArguments(
  cwd: string,
  useCaseSensitiveFileNames: boolean,
  callbacks: readonly string[],
): string[] {
  return [
    '--api',
    '--async',
    '--cwd',
    cwd,
    `--useCaseSensitiveFileNames=${useCaseSensitiveFileNames}`,
    ...(callbacks.length > 0 ? [`--callbacks=${callbacks.join(',')}`] : []),
  ];
}
