import type {FileSystem} from '../../1-foundations/host/file-system.ts';
import {installedVersion} from '../../1-foundations/releases/installed.ts';
import {resolvePath} from '../../1-foundations/text/paths.ts';

/**
 * The version of Angular that will run what is linked from `directory`. An installed package shares
 * its application's. A library elsewhere may sit beside the older Angular that built it, so the
 * places that it is linked for come first.
 */
export function runtimeVersionFor(
  directory: string,
  destinations: readonly string[],
  fileSystem: FileSystem,
): string | undefined {
  const application = [...destinations, resolvePath()];
  const isInstalled = directory.split('/').includes('node_modules');
  return installedVersion(
    isInstalled ? [directory, ...application] : [...application, directory],
    fileSystem,
  );
}
