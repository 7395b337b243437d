import fs from 'node:fs';
import path from 'node:path';
import type {Flags} from '../../../compiler/7-programs/worker/flag-file.ts';
import {placeOf} from '../../../compiler/7-programs/worker/layout.ts';
import {filesAt, temporaryDirectory, writeFile} from './action.ts';
import {layOutPackages} from './packages.ts';

/**
 * Lays out the runfiles that `add_workspace` named, and returns the directory. First-party files
 * are copied: Node follows links, and would find undeclared files beside their targets.
 */
export function layOutRunfiles(flags: Flags): string {
  const parent = temporaryDirectory();
  const workspace = path.basename(process.cwd());
  // `$(rootpath)` names the files of another repository as `../NAME/…`.
  for (const name of fs.readdirSync('..').filter((each) => each !== workspace)) {
    fs.symlinkSync(path.resolve('..', name), path.join(parent, name));
  }
  const root = path.join(parent, workspace);
  writeFile(path.join(root, 'package.json'), '{"type": "module"}\n');
  for (const file of flags.all('file').flatMap(filesAt)) {
    copyFile(file, path.join(root, placeOf(file)));
  }
  layOutPackages(root, flags);
  return root;
}

/** Lays the files of a directory over those of another. */
export function copyFiles(from: string, to: string): void {
  for (const file of filesAt(from)) copyFile(file, path.join(to, path.relative(from, file)));
}

/** The copy keeps its run bits, and can be written to though Bazel's outputs cannot. */
function copyFile(from: string, to: string): void {
  fs.mkdirSync(path.dirname(to), {recursive: true});
  fs.copyFileSync(from, to, fs.constants.COPYFILE_FICLONE);
  fs.chmodSync(to, fs.statSync(from).mode | fs.constants.S_IWUSR);
}
