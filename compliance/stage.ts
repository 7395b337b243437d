/** Temporary copies of case folders, from which Angular's packages can be imported. */
import fs from 'node:fs';
import os from 'node:os';
import {fileURLToPath} from 'node:url';
import {ancestorsOf, resolvePath} from '../compiler/1-foundations/text/paths.ts';
import {installedVersion} from '../compiler/1-foundations/releases/installed.ts';
import {releaseOf, type Release} from '../compiler/1-foundations/releases/release.ts';
import {CaseError, readText, restoreLineEndings} from './files.ts';

export class Stage {
  #root: string | undefined;
  #count = 0;
  readonly #packages: string | undefined;
  readonly #removeOnExit = (): void => this.remove();

  /** `packages`: where Angular is installed, if not above the cases or the working directory. */
  constructor(packages?: string) {
    this.#packages = packages;
  }

  /** The Angular that the cases of a folder are compiled for. */
  releaseFor(folder: string): Release {
    return releaseOf(installedVersion([this.#installationFor(folder)]));
  }

  /** Returns the copy's directory. */
  copy(folder: string): string {
    if (!this.#root) {
      this.#root = resolvePath(fs.realpathSync(fs.mkdtempSync(`${os.tmpdir()}/trellis-cases-`)));
      process.once('exit', this.#removeOnExit);
    }
    // A workspace has some packages of its own and finds the rest further up. So does the copy.
    const chain = ancestorsOf(this.#installationFor(folder)).map((directory) =>
      resolvePath(directory, 'node_modules'),
    );
    let parent = `${this.#root}/${this.#count++}`;
    for (const packages of chain.filter(fs.existsSync).reverse()) {
      fs.mkdirSync(parent, {recursive: true});
      fs.symlinkSync(packages, `${parent}/node_modules`, 'junction');
      parent += '/case';
    }
    copyTree(folder, parent);
    return parent;
  }

  /** The nearest folder with Angular installed: to the cases, the working directory, or Trellis. */
  #installationFor(folder: string): string {
    const own = fileURLToPath(new URL('.', import.meta.url));
    const places =
      this.#packages === undefined ? [folder, '.', own].flatMap(ancestorsOf) : [this.#packages];
    const found = places.find((place) => fs.existsSync(`${place}/node_modules/@angular/core`));
    if (found !== undefined) return found;
    const where =
      this.#packages === undefined
        ? `above ${folder} or the working directory`
        : `in ${this.#packages}`;
    throw new CaseError(`@angular/core is not installed ${where}.`);
  }

  remove(): void {
    if (this.#root) fs.rmSync(this.#root, {recursive: true, force: true});
    this.#root = undefined;
    process.off('exit', this.#removeOnExit);
  }
}

function copyTree(from: string, to: string): void {
  fs.mkdirSync(to, {recursive: true});
  for (const name of fs.readdirSync(from)) {
    const [source, target] = [`${from}/${name}`, `${to}/${name}`];
    const stats = fs.statSync(source, {throwIfNoEntry: false});
    if (stats?.isDirectory() && name === 'node_modules' && fs.existsSync(`${source}/@angular/core`))
      continue;
    if (stats?.isDirectory()) copyTree(source, target);
    else if (stats?.isFile()) fs.writeFileSync(target, contentOf(source));
  }
}

/** The bytes as they are, since a case may be about its encoding, unless line endings are spelt out. */
function contentOf(path: string): string | Buffer {
  try {
    const text = readText(path);
    const restored = restoreLineEndings(text);
    if (restored !== text) return restored;
  } catch (error) {
    if (!(error instanceof CaseError)) throw error;
  }
  return fs.readFileSync(path);
}
