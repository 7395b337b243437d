import type {FileSystem} from '../../1-foundations/host/file-system.ts';
import {baseNameOf, directoryOf, resolvePath} from '../../1-foundations/text/paths.ts';

/** How a message calls the library that a file belongs to: by its package, if it is in one. */
export function libraryOf(path: string, fileSystem: FileSystem): string {
  let outermost: string | null = null;
  for (let folder = directoryOf(path); ; folder = directoryOf(folder)) {
    const {name, version} = manifestIn(folder, fileSystem);
    // A secondary entry point has a manifest with a name but no version.
    if (name && version) return `Package '${name}' ${version}`;
    outermost = name ?? outermost;
    if (baseNameOf(folder) === 'node_modules' || directoryOf(folder) === folder) break;
  }
  return outermost ? `Package '${outermost}'` : `'${baseNameOf(path)}'`;
}

function manifestIn(folder: string, fileSystem: FileSystem): {name?: string; version?: string} {
  const bytes = fileSystem.readFile(resolvePath(folder, 'package.json'));
  try {
    const {name, version} = bytes ? JSON.parse(new TextDecoder().decode(bytes)) : {};
    return typeof name === 'string' ? {name, ...(typeof version === 'string' && {version})} : {};
  } catch {
    return {};
  }
}
