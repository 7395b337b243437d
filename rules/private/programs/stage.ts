import fs from 'node:fs';
import path from 'node:path';
import {placeOf} from '../../../compiler/7-programs/worker/layout.ts';
import {readText, temporaryDirectory} from './action.ts';

/**
 * A new directory with a link to each input at its place, for tools that read the disk themselves.
 * They see declared files alone, sandboxed or not. Of two inputs with one place, the later counts.
 * Those that are among `texts` are copied as UTF-8, which is all that Sass and esbuild read.
 */
export function stage(inputs: readonly string[], texts: readonly string[] = []): string {
  const root = temporaryDirectory();
  const isText = new Set(texts);
  const made = new Set<string>();
  for (const [place, input] of new Map(inputs.map((each) => [placeOf(each), each]))) {
    const folder = path.dirname(place);
    if (!made.has(folder)) fs.mkdirSync(path.join(root, folder), {recursive: true});
    made.add(folder);
    if (isText.has(input)) fs.writeFileSync(path.join(root, place), readText(input));
    else fs.symlinkSync(path.resolve(input), path.join(root, place));
  }
  return root;
}

/** A file's path from a package's directory, or from the workspace's root if it is elsewhere. */
export function pathFrom(directory: string, file: string): string {
  const place = placeOf(file);
  return place.startsWith(`${directory}/`) ? place.slice(directory.length + 1) : place;
}
