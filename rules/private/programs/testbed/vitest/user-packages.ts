/** Vitest and its companions are the user's, so that they match the types of the specs. */
import fs from 'node:fs';
import path from 'node:path';
import {pathToFileURL} from 'node:url';
import {quote} from '../../../../../compiler/1-foundations/javascript/escape.ts';
import {ancestorsOf} from '../../../../../compiler/7-programs/worker/layout.ts';
import {BuildError, writeFile} from '../../action.ts';

export class UserPackages {
  readonly #root: string;
  readonly #directory: string;

  /** `directory` is the place of the test's package in the laid-out runfiles at `root`. */
  constructor(root: string, directory: string) {
    this.#root = root;
    this.#directory = directory;
  }

  /** Also lets the bundle, which is at the root, find a package that is installed further down. */
  expect(name: string): void {
    const installed = ancestorsOf(this.#directory)
      .map((folder) => path.join(this.#root, folder, 'node_modules', name))
      .find((candidate) => fs.existsSync(candidate));
    if (!installed) {
      throw new BuildError(
        `This test needs ${name}. Install it, and add "@npm//${name}" to the test's deps.`,
      );
    }
    const atRoot = path.join(this.#root, 'node_modules', name);
    if (installed === atRoot) return;
    fs.rmSync(atRoot, {recursive: true, force: true});
    fs.mkdirSync(path.dirname(atRoot), {recursive: true});
    fs.symlinkSync(installed, atRoot, 'junction');
  }

  load<Exports>(name: string, specifier = name): Promise<Exports> {
    this.expect(name);
    const importer = path.join(this.#root, `trellis.${specifier.replaceAll('/', '-')}.mjs`);
    writeFile(importer, `export * from ${quote(specifier)};\n`);
    return import(pathToFileURL(importer).href);
  }
}
