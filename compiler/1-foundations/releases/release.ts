/** The release of Angular that a build is for: its version, and its column of the table. */
import {CONFIG} from '../diagnostics/catalogue/config.ts';
import {diagnose, type Diagnostic} from '../diagnostics/diagnostic.ts';
import {CAPABILITIES, DEFAULT_VERSION, LINES, type Capability, type Since} from './capabilities.ts';
import {compareVersions, knownVersion, lineOf, parseVersion, type Version} from './version.ts';

export interface Release {
  /** As the installed `@angular/core` gives it. */
  readonly version: string;
  readonly has: Readonly<Record<Capability, boolean>>;
}

const KNOWN = LINES.map(knownVersion);

/** Whether `version` is one of the releases that `since` describes. */
export function isSince(version: Version, since: Since): boolean {
  const firsts = [since].flat().map(knownVersion);
  return firsts.some(
    (first) =>
      compareVersions(version, first) >= 0 &&
      (first === firsts.at(-1) || lineOf(first) === lineOf(version)),
  );
}

/** Any text gives a release, so that a build can go on to its other errors. See `checkRelease`. */
export function releaseOf(version: string = DEFAULT_VERSION): Release {
  const numbers = parseVersion(version) ?? knownVersion(DEFAULT_VERSION);
  const column = Object.entries(CAPABILITIES).map(([name, since]) => [
    name,
    isSince(numbers, since),
  ]);
  return {version, has: Object.fromEntries(column)};
}

export const DEFAULT_RELEASE = releaseOf();

/** For messages: the nearest release after `release` that has a capability, such as `21.1`. */
export function releaseThatBrought(capability: Capability, release: Release): string {
  const current = parseVersion(release.version);
  const firsts = [CAPABILITIES[capability]].flat().map(knownVersion);
  const first = firsts.find((each) => current && compareVersions(each, current) > 0) ?? firsts[0];
  return first.patch === 0 ? lineOf(first) : `${lineOf(first)}.${first.patch}`;
}

/**
 * Generated code calls private instructions, which change even between patches. So a release that
 * the table does not describe is refused or, within a major that it knows, warned of.
 */
export function checkRelease({version}: Release): Diagnostic[] {
  const refuse = (remedy: string): Diagnostic[] => {
    const supported = KNOWN.map(lineOf).join(', ');
    return [diagnose(CONFIG.unsupportedAngular, null, {version, supported, remedy})];
  };
  const found = parseVersion(version);
  if (!found) return refuse('Use a published release of Angular, named in full, such as 21.2.4.');
  const sameMajor = KNOWN.filter(({major}) => major === found.major);
  const nearest = sameMajor.findLast(({minor}) => minor <= found.minor);
  if (!nearest) {
    const next = KNOWN.find((known) => compareVersions(known, found) > 0);
    if (!next) return refuse('Update Trellis, or keep ngc for this project.');
    const update = `Update to Angular ${lineOf(next)}`;
    if (next.major !== found.major) return refuse(`${update}, or keep ngc for this project.`);
    return refuse(`${update}, which is a minor update: ng update @angular/core@${lineOf(next)}`);
  }
  if (compareVersions(found, nearest) <= 0 && !found.prerelease) return [];
  const assumed = compareVersions(found, nearest) > 0 ? nearest : found;
  const known = `${lineOf(assumed)}.${assumed.patch}`;
  return [diagnose(CONFIG.unknownAngular, null, {version, known})];
}
