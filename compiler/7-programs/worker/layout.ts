/**
 * Bazel spreads a workspace over the source tree, output trees and external repositories. Every
 * action puts the pieces back together, so that imports resolve as they do in an editor.
 */

/** The workspace's root as the compiler sees it. It is on no disk, and the same on every machine. */
export const WORKSPACE = '/workspace';

/**
 * A file's place in the workspace, from its path in the execution root or under runfiles.
 *
 *   bazel-out/k8-fastbuild/bin/app/main.js     app/main.js
 *   bazel-out/…/x.trellis-places/app/a.css     app/a.css (a directory of files at their places)
 *   external/npm/node_modules/rxjs/index.js    node_modules/rxjs/index.js
 *   ../other/lib/index.ts                      external/other/lib/index.ts
 */
export function placeOf(path: string): string {
  const place = path
    .replace(/^bazel-out\/[^/]+\/(?:bin|genfiles)\/(?:.*?\.trellis-places\/)?/, '')
    .replace(/^\.\.\//, 'external/');
  return place.includes('/node_modules/') ? place.replace(/^external\/[^/]+\//, '') : place;
}

export const virtualPathOf = (path: string): string => `${WORKSPACE}/${placeOf(path)}`;

/** What a compile action tells the actions that bundle or run its scripts. Paths are places. */
export interface Manifest {
  readonly label: string;
  readonly packageName: string | null;
  readonly directory: string;
  /** Its scripts and declaration files. */
  readonly files: readonly string[];
  /** As in tsconfig, with the names of the targets that it depends on. */
  readonly paths: Readonly<Record<string, readonly string[]>>;
}

/** `@scope/name` or `name`, from a specifier that may go on into the package. */
export const packageNameOf = (specifier: string): string =>
  specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
