/** Version numbers, as Angular's packages and partial declarations write them. */

export interface Version {
  readonly major: number;
  readonly minor: number;
  readonly patch: number;
  readonly prerelease: boolean;
}

const VERSION = /^v?(\d+)\.(\d+)\.(\d+)(-[\w.-]+)?(?:\+[\w.-]+)?$/;

export function parseVersion(text: string): Version | null {
  const match = VERSION.exec(text);
  if (!match) return null;
  const [, major, minor, patch, preview] = match;
  return {major: +major, minor: +minor, patch: +patch, prerelease: preview !== undefined};
}

/** For a version that the compiler itself names. */
export function knownVersion(text: string): Version {
  const version = parseVersion(text);
  if (!version) throw new Error(`'${text}' is not a version.`);
  return version;
}

/** A preview counts as the release that it leads to. */
export const compareVersions = (a: Version, b: Version): number =>
  a.major - b.major || a.minor - b.minor || a.patch - b.patch;

/** The major and minor, such as `21.2`. */
export const lineOf = ({major, minor}: Version): string => `${major}.${minor}`;
