/**
 * Bazel spreads a workspace over the source tree, output trees and external repositories. Every
 * action puts the pieces back together, so that imports resolve as they do in an editor.
 */

/**
 * A file's place in the workspace, from its path in the execution root or under runfiles.
 *
 *   bazel-out/k8-fastbuild/bin/app/main.js   app/main.js
 *   external/npm/node_modules/rxjs/index.js  node_modules/rxjs/index.js
 *   ../other/lib/index.ts                    external/other/lib/index.ts
 */
export function placeOf(path: string): string {
  const place = path
    .replace(/^bazel-out\/[^/]+\/(?:bin|genfiles)\//, '')
    .replace(/^\.\.\//, 'external/');
  return place.includes('/node_modules/') ? place.replace(/^external\/[^/]+\//, '') : place;
}
