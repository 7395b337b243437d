/** Puts declared files at their places on the disk, for programs that read it themselves. */
import fs from 'node:fs';
import path from 'node:path';
import {DISK} from '../../../compiler/1-foundations/host/disk.ts';
import type {FileSystem} from '../../../compiler/1-foundations/host/file-system.ts';
import {isDeclarationPath, isInside} from '../../../compiler/1-foundations/text/paths.ts';
import {placeOf} from '../../../compiler/7-programs/worker/layout.ts';
import {isLayout, PackageLayout} from '../../../compiler/7-programs/worker/packages.ts';
import {BuildError, readText, temporaryDirectory} from './action.ts';

/**
 * A new directory with a copy of each input at its place, and the links between packages. Tools see
 * declared files alone, sandboxed or not, and must follow links. Of two inputs with one place, the
 * later counts. Those among `texts` become UTF-8, which is all that Sass and esbuild read.
 */
export function stage(inputs: readonly string[], texts: readonly string[] = []): string {
  const root = temporaryDirectory();
  const needed = inputs.filter(
    (file) => !(isDeclarationPath(file) && file.includes('/node_modules/')),
  );
  copyInto(root, needed, new PackageLayout(inputs));
  for (const text of texts) {
    fs.rmSync(path.join(root, placeOf(text)), {force: true});
    fs.writeFileSync(path.join(root, placeOf(text)), readText(text));
  }
  return root;
}

/** The disk as far as it is staged. A search for a package would otherwise go on above `root`. */
export const stagedFiles = (root: string): FileSystem => ({
  ...DISK,
  kindOf: (file) => (isInside(root, file) ? DISK.kindOf(file) : undefined),
});

/** For tools whose search cannot be bounded. `places` are of the files that one has read. */
export function expectDeclared(places: readonly string[]): void {
  const stray = places.find((place) => place.startsWith('../'));
  if (stray === undefined) return;
  const name = stray.split('node_modules/').at(-1);
  throw new BuildError(`${name} was found outside the declared inputs. Add its package to deps.`);
}

export function copyInto(root: string, files: readonly string[], layout: PackageLayout): void {
  const made = new Set<string>();
  const prepared = (place: string): string => {
    const folder = path.dirname(place);
    if (!made.has(folder)) fs.mkdirSync(path.join(root, folder), {recursive: true});
    made.add(folder);
    return path.join(root, place);
  };
  for (const [place, file] of new Map(files.map((each) => [placeOf(each), each]))) {
    if (isLayout(file) || layout.realPlace(place) !== place) continue;
    const copy = prepared(place);
    // Bazel's outputs are read-only, and so is a copy that was made earlier.
    if (!place.includes('node_modules/')) fs.rmSync(copy, {force: true});
    fs.copyFileSync(file, copy, fs.constants.COPYFILE_FICLONE);
  }
  for (const place of layout.links.keys()) {
    const folder = path.dirname(place);
    if (layout.realPlace(folder) !== folder) continue;
    fs.symlinkSync(path.relative(folder, layout.realPlace(place)), prepared(place));
  }
}

/** A file's path from a package's directory, or from the workspace's root if it is elsewhere. */
export function pathFrom(directory: string, file: string): string {
  const place = placeOf(file);
  return place.startsWith(`${directory}/`) ? place.slice(directory.length + 1) : place;
}
