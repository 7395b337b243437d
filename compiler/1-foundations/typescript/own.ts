/** The TypeScript that a project has for itself, and with which ngc would compile it. */
import type {TrackedFiles} from '../incremental/files.ts';
import {installedVersion} from '../releases/installed.ts';
import {releaseOf} from '../releases/release.ts';
import {parseVersion} from '../releases/version.ts';
import {ancestorsOf, resolvePath} from '../text/paths.ts';

export interface OwnTypeScript {
  /** Whose defaults a tsconfig has. Trellis itself runs 7. */
  readonly major: 5 | 6 | 7;
  /** Null when the package is not in sight, and `major` is what the project's Angular runs on. */
  readonly installed: {readonly version: string; readonly directory: string} | null;
}

/** `directory` is the tsconfig's. */
export function findOwnTypeScript(files: TrackedFiles, directory: string): OwnTypeScript {
  const installed = findPackage(files, directory);
  const major = installed && parseVersion(installed.version)?.major;
  // No ngc runs on 7, so that one is Trellis's own, which npm has hoisted.
  if (major && major < 7) return {major: major === 6 ? 6 : 5, installed};
  const angular = installedVersion([directory], {
    readFile: (path) => Buffer.from(files.read(path)?.text ?? ''),
  });
  return {major: releaseOf(angular).has.needsTypeScript6 ? 7 : 5, installed: null};
}

function findPackage(files: TrackedFiles, from: string): OwnTypeScript['installed'] {
  for (const ancestor of ancestorsOf(from)) {
    const directory = resolvePath(ancestor, 'node_modules/typescript');
    const manifest = files.read(`${directory}/package.json`);
    if (!manifest) continue;
    try {
      return {version: String(JSON.parse(manifest.text).version), directory};
    } catch {
      return null;
    }
  }
  return null;
}
