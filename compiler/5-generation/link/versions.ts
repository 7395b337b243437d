/** What a declaration means depends on the release of Angular that wrote it. */
import {ANGULAR_VERSION} from '../definitions/definition.ts';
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

interface Version {
  readonly numbers: readonly number[];
  readonly prerelease: boolean;
}

const VERSION = /^v?(\d+)\.(\d+)\.(\d+)(-[\w.-]+)?(?:\+[\w.-]+)?$/;
const SUPPORTED = ANGULAR_VERSION.split('.').map(Number);

function versionOf(value: LiteralReader): Version {
  const match = VERSION.exec(value.string()) ?? value.expected('a version such as "17.1.0"');
  return {numbers: [+match[1], +match[2], +match[3]], prerelease: match[4] !== undefined};
}

const compare = ({numbers}: Version, other: readonly number[]): number =>
  numbers[0] - other[0] || numbers[1] - other[1] || numbers[2] - other[2];

function defaultsOf(version: Version): Defaults {
  const since = (major: number, minor = 0): boolean => compare(version, [major, minor, 0]) >= 0;
  return {
    blocks: since(17),
    lets: since(18, 1),
    // This default alone came with the release, and not with its previews.
    standalone: since(19) && !(version.prerelease && compare(version, [19, 0, 0]) === 0),
    onPush: since(22),
    legacyOptionalChaining: !since(22),
  };
}

/** Reads the versions in one file, whose declarations all repeat the same few. */
export class Versions {
  readonly #defaults = new Map<string, Defaults>();
  readonly #accepted = new Set<string>();

  isTooNew(minVersion: LiteralReader): boolean {
    const text = minVersion.string();
    if (this.#accepted.has(text)) return false;
    if (compare(versionOf(minVersion), SUPPORTED) > 0) return true;
    this.#accepted.add(text);
    return false;
  }

  defaultsOf(version: LiteralReader): Defaults {
    const text = version.string();
    let defaults = this.#defaults.get(text);
    if (!defaults) this.#defaults.set(text, (defaults = defaultsOf(versionOf(version))));
    return defaults;
  }
}
