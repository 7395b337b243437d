/** Resolves imports between compiled files as TypeScript did between their sources. */
import fs from 'node:fs';
import {posix} from 'node:path';
import type {Manifest} from '../../../compiler/7-programs/worker/layout.ts';

export type ModuleFileKind = 'script' | 'typing';

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);

/** The compiled file for a source's path, or for any other spelling of it in an import. */
export const compiledFrom = (path: string, kind: ModuleFileKind): string =>
  path.replace(/(?:\.d)?\.([cm]?)[jt]sx?$/, kind === 'script' ? '.$1js' : '.d.$1ts');

export class Modules {
  readonly manifests: readonly Manifest[];
  readonly #owners = new Map<string, Manifest>();

  constructor(manifestPaths: readonly string[]) {
    this.manifests = manifestPaths.map((path) => JSON.parse(fs.readFileSync(path, 'utf8')));
    for (const manifest of this.manifests) {
      for (const place of manifest.files) this.#owners.set(place, manifest);
    }
  }

  ownerOf(place: string): Manifest | undefined {
    return this.#owners.get(place);
  }

  /** The place of a first-party file, or undefined if the specifier means an npm package. */
  resolve(specifier: string, from: string, kind: ModuleFileKind = 'script'): string | undefined {
    const owner = this.ownerOf(from);
    if (!owner) return undefined;
    const stems = isRelative(specifier)
      ? [posix.join(posix.dirname(from), specifier)]
      : substitute(specifier, owner.paths);
    return stems
      .flatMap((stem) => [stem, `${stem}.js`, posix.join(stem, 'index.js')])
      .map((place) => compiledFrom(place, kind))
      .find((place) => this.#owners.has(place));
  }
}

/** An exact pattern wins, and then the one with the most before its star. */
function substitute(specifier: string, paths: Manifest['paths']): readonly string[] {
  if (Object.hasOwn(paths, specifier)) return paths[specifier];
  const [best] = Object.keys(paths)
    .map((pattern) => pattern.split('*'))
    .filter(([before, after]) => after !== undefined && specifier.startsWith(before))
    .filter(([before, after]) => specifier.slice(before.length).endsWith(after))
    .sort(([a], [b]) => b.length - a.length);
  if (!best) return [];
  const matched = specifier.slice(best[0].length, specifier.length - best[1].length);
  return paths[best.join('*')].map((target) => target.replace('*', () => matched));
}
