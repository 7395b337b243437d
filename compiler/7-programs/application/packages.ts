/** Reads the package.json files of installed packages. */
import {ancestorsOf, directoryOf} from '../../1-foundations/text/paths.ts';
import {readIfText} from './read.ts';

type VersionRanges = Readonly<Record<string, string>>;

export interface InstalledManifest {
  readonly directory: string;
  readonly name?: string;
  readonly version?: string;
  readonly license?: unknown;
  readonly dependencies?: VersionRanges;
  readonly devDependencies?: VersionRanges;
  readonly peerDependencies?: VersionRanges;
  readonly optionalDependencies?: VersionRanges;
}

export function manifestIn(directory: string): InstalledManifest | undefined {
  const text = readIfText(`${directory}/package.json`);
  try {
    return text === undefined ? undefined : {...JSON.parse(text), directory};
  } catch {
    // The bundler reports a damaged one if it needs it.
    return undefined;
  }
}

/** The nearest one that passes `test`, from `directory` upwards. */
export function manifestAbove(
  directory: string,
  test: (manifest: InstalledManifest) => boolean = () => true,
): InstalledManifest | undefined {
  for (const ancestor of ancestorsOf(directory)) {
    const manifest = manifestIn(ancestor);
    if (manifest && test(manifest)) return manifest;
  }
  return undefined;
}

/** A folder inside a package may have a manifest of its own, which has no version. */
export const packageOfFile = (path: string): InstalledManifest | undefined =>
  manifestAbove(directoryOf(path), ({name, version}) => Boolean(name && version));
