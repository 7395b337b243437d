/** Temporary copies of case folders, from which Angular's packages can be imported. */
import fs from 'node:fs';
import os from 'node:os';
import {fileURLToPath} from 'node:url';
import {resolvePath} from '../compiler/1-foundations/text/paths.ts';
import {ancestorsOf} from '../compiler/7-programs/verify/packages.ts';
import {CaseError, readText, restoreLineEndings} from './files.ts';

export class Stage {
  #root: string | undefined;
  #count = 0;
  readonly #removeOnExit = (): void => this.remove();

  /** Returns the copy's directory. */
  copy(folder: string): string {
    if (!this.#root) {
      this.#root = resolvePath(fs.realpathSync(fs.mkdtempSync(`${os.tmpdir()}/trellis-cases-`)));
      process.once('exit', this.#removeOnExit);
    }
    const parent = `${this.#root}/${this.#count++}`;
    copyTree(folder, `${parent}/case`);
    fs.symlinkSync(findPackages(folder), `${parent}/node_modules`, 'junction');
    return `${parent}/case`;
  }

  remove(): void {
    if (this.#root) fs.rmSync(this.#root, {recursive: true, force: true});
    this.#root = undefined;
    process.off('exit', this.#removeOnExit);
  }
}

/** The nearest packages with Angular among them: to the cases, the working directory, or Trellis. */
function findPackages(folder: string): string {
  const found = [folder, '.', fileURLToPath(new URL('.', import.meta.url))]
    .flatMap(ancestorsOf)
    .find((directory) => fs.existsSync(`${directory}/node_modules/@angular/core`));
  if (!found)
    throw new CaseError(`@angular/core is not installed above ${folder} or the working directory.`);
  return resolvePath(found, 'node_modules');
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
