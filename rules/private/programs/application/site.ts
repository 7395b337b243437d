/** An application's staged inputs and its bundlers, which a worker keeps from one build to the next. */
import fs from 'node:fs';
import path from 'node:path';
import type {Flags} from '../../../../compiler/7-programs/worker/flag-file.ts';
import {placeOf} from '../../../../compiler/7-programs/worker/layout.ts';
import {isLayout} from '../../../../compiler/7-programs/worker/packages.ts';
import type {WorkRequest} from '../../../../compiler/7-programs/worker/protocol.ts';
import {readText, writeFile} from '../action.ts';
import {Modules} from '../modules.ts';
import {stage} from '../stage.ts';
import type {BrowserBundler} from './browser.ts';

type Digests = WorkRequest['digests'];

const isPackaged = (file: string): boolean =>
  isLayout(file) || placeOf(file).split('/').includes('node_modules');

export class StagedSite {
  readonly root: string;
  /** By locale, with the settings that each was made for. */
  readonly bundlers = new Map<
    string,
    {readonly settings: string; readonly bundler: BrowserBundler}
  >();
  readonly #packages: string | null;
  /** Of the files that are not in packages, by place. */
  #versions = new Map<string, string | null>();

  constructor(flags: Flags, digests: Digests) {
    this.#packages = versionOfPackages(flags, digests);
    this.root = stage(flags.all('input').filter(isPackaged));
    this.#copyOwnFiles(flags, digests);
  }

  /** Brings the staged files up to date. False, with nothing done, if the packages have changed. */
  update(flags: Flags, digests: Digests): boolean {
    if (this.#packages === null || this.#packages !== versionOfPackages(flags, digests))
      return false;
    this.#copyOwnFiles(flags, digests);
    return true;
  }

  async dispose(): Promise<void> {
    for (const {bundler} of this.bundlers.values()) await bundler.dispose();
    fs.rmSync(this.root, {recursive: true, force: true});
  }

  #copyOwnFiles(flags: Flags, digests: Digests): void {
    const own = flags.all('input').filter((file) => !isPackaged(file));
    const files = new Map(own.map((file) => [placeOf(file), file]));
    const earlier = this.#versions;
    this.#versions = new Map();
    for (const place of earlier.keys()) if (!files.has(place)) this.#remove(place);
    for (const [place, file] of files) {
      // A digest says nothing of a file that was saved after Bazel took it.
      const {ino, size, ctimeMs} = fs.statSync(file);
      const version = digests.has(file)
        ? `${file} ${digests.get(file)} ${ino} ${size} ${ctimeMs}`
        : null;
      if (version === null || version !== earlier.get(place)) {
        writeFile(path.join(this.root, place), contentOf(file, flags));
      }
      this.#versions.set(place, version);
    }
  }

  /** With the folders that it leaves empty, since a file may come to have the name of one. */
  #remove(place: string): void {
    fs.rmSync(path.join(this.root, place), {recursive: true, force: true});
    const folder = path.dirname(place);
    if (folder !== '.' && fs.readdirSync(path.join(this.root, folder)).length === 0)
      this.#remove(folder);
  }
}

/** Null if Bazel has not said what one of them holds. */
function versionOfPackages(flags: Flags, digests: Digests): string | null {
  const files = flags.all('input').filter(isPackaged);
  if (!files.every((file) => digests.has(file))) return null;
  // These are written among the staged files too, and esbuild's answers about them are kept.
  const scopes = new Modules(flags.all('manifest')).manifests.flatMap((each) => each.scopes ?? []);
  return JSON.stringify([files.map((file) => file + digests.get(file)), scopes]);
}

/** esbuild reads UTF-8 alone. A sheet that is only copied as an asset may have any encoding. */
function contentOf(file: string, flags: Flags): string | Uint8Array {
  const isSheet = file.endsWith('.css') && !flags.all('asset').includes(file);
  return isSheet ? readText(file) : fs.readFileSync(file);
}
