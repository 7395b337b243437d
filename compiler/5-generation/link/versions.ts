/** What a declaration means depends on the release of Angular that wrote it. */
import {CAPABILITIES} from '../../1-foundations/releases/capabilities.ts';
import {isSince, type Release} from '../../1-foundations/releases/release.ts';
import {
  compareVersions,
  knownVersion,
  parseVersion,
  type Version,
} from '../../1-foundations/releases/version.ts';
import type {LiteralReader} from './literal.ts';

/** What a release assumed where its declarations say nothing. */
export interface Defaults {
  /** Before, `@` and `}` in a template were text. */
  readonly blocks: boolean;
  readonly lets: boolean;
  readonly standalone: boolean;
  readonly onPush: boolean;
  /** Whether `a?.b` gives null, not undefined. */
  readonly legacyOptionalChaining: boolean;
}

const versionOf = (value: LiteralReader): Version =>
  parseVersion(value.string()) ?? value.expected('a version such as "17.1.0"');

function defaultsOf(version: Version, runtime: Release): Defaults {
  const isPreviewOf19 = version.prerelease && !isSince(version, '19.0.1');
  return {
    blocks: isSince(version, '17.0.0'),
    lets: isSince(version, '18.1.0'),
    // This default alone came with the release, and not with its previews.
    standalone: isSince(version, '19.0.0') && !isPreviewOf19,
    // A linker knows nothing of the defaults of releases after its own.
    onPush: runtime.has.onPushByDefault && isSince(version, CAPABILITIES.onPushByDefault),
    legacyOptionalChaining: !isSince(version, CAPABILITIES.nativeOptionalChaining),
  };
}

/** Reads the versions in one file, whose declarations all repeat the same few. */
export class Versions {
  readonly #defaults = new Map<string, Defaults>();
  readonly #accepted = new Set<string>();
  readonly #release: Release;

  constructor(release: Release) {
    this.#release = release;
  }

  isTooNew(minVersion: LiteralReader): boolean {
    const text = minVersion.string();
    if (this.#accepted.has(text)) return false;
    if (compareVersions(versionOf(minVersion), knownVersion(this.#release.version)) > 0)
      return true;
    this.#accepted.add(text);
    return false;
  }

  defaultsOf(version: LiteralReader): Defaults {
    const text = version.string();
    let defaults = this.#defaults.get(text);
    if (!defaults)
      this.#defaults.set(text, (defaults = defaultsOf(versionOf(version), this.#release)));
    return defaults;
  }
}
