import fs from 'node:fs';
import path from 'node:path';
import type {Flags} from '../../../compiler/7-programs/worker/flag-file.ts';
import {placeOf} from '../../../compiler/7-programs/worker/layout.ts';
import {filesAt, temporaryDirectory, writeFile} from './action.ts';
import {layOutPackages} from './stage.ts';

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
  layOutPackages(root, flags);
  return root;
}
