/**
 * Bazel spreads a workspace over the source tree, output trees and external repositories. Every
 * action puts the pieces back together, so that imports resolve as they do in an editor.
 */

/** The workspace's root as the compiler sees it. It is on no disk, and the same on every machine. */
export const WORKSPACE = '/workspace';

/** An output tree. With `--experimental_sibling_repository_layout`, each repository has its own. */
const OUTPUT_TREE = /^bazel-out\/(?:([^/]+)\/)??[^/]+\/(?:bin|genfiles)\//;
/** Ends the name of a directory that holds files at their places. */
const PLACES = '.trellis-places/';

/**
 * A file's place in the workspace, from its path in the execution root or under runfiles.
 *
 *   bazel-out/k8-fastbuild/bin/app/main.js     app/main.js
 *   bazel-out/…/x.trellis-places/app/a.css     app/a.css
 *   external/npm/node_modules/rxjs/index.js    node_modules/rxjs/index.js
 *   external/npm/external/other/node_modules/… external/other/node_modules/… (another's lock file)
 *   ../other/lib/index.ts                      external/other/lib/index.ts
 */
export function placeOf(path: string): string {
  const marker = path.lastIndexOf(PLACES);
  if (marker >= 0) return path.slice(marker + PLACES.length);
  const [tree, repository] = OUTPUT_TREE.exec(path) ?? [];
  if (tree) return (repository ? `external/${repository}/` : '') + path.slice(tree.length);
  const place = path.replace(/^\.\.\//, 'external/');
  return place.includes('/node_modules/') ? place.replace(/^external\/[^/]+\//, '') : place;
}

export const virtualPathOf = (path: string): string => `${WORKSPACE}/${placeOf(path)}`;

/** After a source's place, names the pairs of its inline styles and the CSS that they compile to. */
export const INLINE_STYLES = '.styles.json';

/** What a compile action tells the actions that bundle or run its scripts. Paths are places. */
export interface Manifest {
  readonly label: string;
  readonly packageName: string | null;
  readonly directory: string;
  /** Its scripts and declaration files. */
  readonly files: readonly string[];
  /** As in tsconfig, with the names of the targets that it depends on. */
  readonly paths: Readonly<Record<string, readonly string[]>>;
  /** The files that its component styles refer to, by the name that they have under `media/`. */
  readonly media?: Readonly<Record<string, string>>;
  /** What else those styles refer to, by `file:line:column`. An application must serve these. */
  readonly unresolved?: Readonly<Record<string, string>>;
  /** Whether its imports of CommonJS were checked by Node's rules, and not a bundler's. */
  readonly followsNode?: boolean;
  /** What each package.json that it sees adds to the meaning of imports, by its folder. */
  readonly scopes?: Readonly<Record<string, object>>;
  /** Set if it stands for targets of rules_js. Their files may be those of our own below them. */
  readonly isForeign?: boolean;
}

/** A folder's place and those above it, the nearest first. The root's is empty. */
export function ancestorsOf(place: string): string[] {
  const parts = place === '' || place === '.' ? [] : place.split('/');
  return [...parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('/')), ''];
}

/** The place of the Bazel repository that a place is in. The main one's is empty. */
export const repositoryOf = (place: string): string => /^external\/[^/]+/.exec(place)?.[0] ?? '';
