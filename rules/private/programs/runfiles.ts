import fs from 'node:fs';
import path from 'node:path';
import type {Flags} from '../../../compiler/7-programs/worker/flag-file.ts';
import {placeOf} from '../../../compiler/7-programs/worker/layout.ts';
import {filesAt, temporaryDirectory, writeFile} from './action.ts';

/**
 * Lays out the runfiles that `add_workspace` named, and returns the directory. First-party files
 * are copied: Node follows links, and would find undeclared files beside their targets.
 */
export function layOutRunfiles(flags: Flags): string {
  const root = temporaryDirectory();
  writeFile(path.join(root, 'package.json'), '{"type": "module"}\n');
  for (const file of flags.all('file').flatMap(filesAt)) {
    writeFile(path.join(root, placeOf(file)), fs.readFileSync(file));
  }
  for (const directory of flags.all('package')) {
    const place = placeOf(directory);
    // A nested package comes with the one that holds it.
    if (place.indexOf('node_modules/') !== place.lastIndexOf('node_modules/')) continue;
    const link = path.join(root, place);
    fs.mkdirSync(path.dirname(link), {recursive: true});
    const manifest = fs.realpathSync(path.join(directory, 'package.json'));
    if (!fs.existsSync(link)) fs.symlinkSync(path.dirname(manifest), link, 'junction');
  }
  return root;
}
