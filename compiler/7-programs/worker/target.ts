/** One action on an `ng_module` or `ts_library`, as rules/private/compile.bzl describes it. */
import type {Flags} from './flag-file.ts';
import {virtualPathOf} from './layout.ts';

export interface BazelTarget {
  readonly label: string;
  /** The place of its Bazel package. */
  readonly directory: string;
  readonly packageName: string | null;
  readonly mode: string;
  /** Whether the action for Sass and PostCSS has compiled its inline styles. */
  readonly compilesInlineStyles: boolean;
  /** Where to write what hot replacement needs. The compile action then checks too. */
  readonly hot: string | undefined;
  /** Coverage needs source maps, whatever the tsconfig says. */
  readonly isCovered: boolean;
  /** The places of the targets that can be imported by name. */
  readonly named: ReadonlyMap<string, string>;
  /** The rest are paths in the execution root. */
  readonly tsconfig: string | undefined;
  readonly sources: readonly string[];
  /** Handwritten declaration files of direct dependencies, which may declare globals. */
  readonly ambient: readonly string[];
  /** Every file that the compiler may see. */
  readonly inputs: readonly string[];
  /** The files that the sources may import. */
  readonly direct: readonly string[];
  /** The places of the npm packages that they may import. */
  readonly importable: readonly string[];
  /** The label that generates each declaration file of a dependency. */
  readonly owners: ReadonlyMap<string, string>;
  /** The virtual paths of those files and of the sources. All other code is in a package. */
  readonly firstParty: ReadonlySet<string>;
  readonly action:
    | {readonly kind: 'compile'; readonly outputs: readonly string[]; readonly manifest: string}
    | {readonly kind: 'check'; readonly marker: string};
}

export function readTarget(flags: Flags): BazelTarget {
  const sources = flags.all('src');
  const owners = new Map(flags.pairs('typing'));
  const marker = flags.optional('marker');
  return {
    label: readable(flags.one('label')),
    directory: flags.one('directory'),
    packageName: flags.optional('package-name') ?? null,
    mode: flags.one('mode'),
    compilesInlineStyles: flags.optional('inline-styles') !== undefined,
    hot: flags.optional('hot'),
    isCovered: flags.optional('covered') !== undefined,
    named: new Map(flags.pairs('named')),
    tsconfig: flags.optional('tsconfig'),
    sources,
    ambient: flags.all('ambient'),
    inputs: [...flags.all('input'), ...owners.keys(), ...sources],
    direct: flags.all('direct'),
    importable: flags.all('importable'),
    owners,
    firstParty: new Set([...owners.keys(), ...sources].map(virtualPathOf)),
    action: marker
      ? {kind: 'check', marker}
      : {kind: 'compile', outputs: flags.all('out'), manifest: flags.one('manifest')},
  };
}

export const isScript = (path: string): boolean => /\.[cm]?jsx?$/.test(path);

/** A label as a BUILD file spells it, from any of the forms that Bazel's releases print. */
export function readable(label: string): string {
  return label
    .replace(/^@+\/\//, '//')
    .replace(/^@@(?:[^/]*[~+])?([^/~+]+)[~+]?\/\//, '@$1//')
    .replace(/\/([^/:]+):\1$/, '/$1');
}
