/** Finds the version of the `@angular/core` that a project has installed. */
import {DISK} from '../host/disk.ts';
import type {FileSystem} from '../host/file-system.ts';
import {ancestorsOf, baseNameOf, directoryOf, resolvePath} from '../text/paths.ts';

export const CORE_PACKAGE = '@angular/core';

/** The text of a file, if there is one. */
export type ReadText = (path: string) => string | undefined;

function coreVersionIn(directory: string, read: ReadText): string | undefined {
  const text = read(resolvePath(directory, 'package.json'));
  try {
    const {name, version} = JSON.parse(text ?? '{}');
    const isCore = name === CORE_PACKAGE || directory.endsWith(`/${CORE_PACKAGE}`);
    return isCore && typeof version === 'string' ? version : undefined;
  } catch {
    return undefined;
  }
}

/** From a file of the package itself, whatever its folder is called. */
export function versionOfCoreAt(file: string, read: ReadText): string | undefined {
  for (const directory of ancestorsOf(directoryOf(file))) {
    if (baseNameOf(directory) === 'node_modules') break;
    const version = coreVersionIn(directory, read);
    if (version) return version;
  }
  return undefined;
}

/** The one that Node would import from the first of these directories that can import one. */
export function installedVersion(
  directories: readonly string[],
  fileSystem: Pick<FileSystem, 'readFile'> = DISK,
): string | undefined {
  const read: ReadText = (path) => new TextDecoder().decode(fileSystem.readFile(path));
  for (const directory of directories.flatMap(ancestorsOf)) {
    const version = coreVersionIn(resolvePath(directory, `node_modules/${CORE_PACKAGE}`), read);
    if (version) return version;
  }
  return undefined;
}

/** The name and the version in a package's manifest. Null if it lacks either. */
export function packageIdIn(manifest: string | undefined): string | null {
  try {
    const {name, version}: Record<string, unknown> = JSON.parse(manifest ?? '{}');
    return typeof name === 'string' && typeof version === 'string' ? `${name}@${version}` : null;
  } catch {
    return null;
  }
}
