/** Resolves imports between compiled files as TypeScript did between their sources. */
import fs from 'node:fs';
import {posix} from 'node:path';
import {type Package, resolve as resolveEntry} from 'resolve.exports';
import {substitute} from '../../../compiler/1-foundations/typescript/mapped-paths.ts';
import {packageNameOf} from '../../../compiler/1-foundations/typescript/package-names.ts';
import {
  compiledFrom,
  isRelative,
  type ModuleFileKind,
} from '../../../compiler/7-programs/worker/import-paths.ts';
import {ancestorsOf, type Manifest} from '../../../compiler/7-programs/worker/layout.ts';
import {readJson, writeFile} from './action.ts';

export {compiledFrom, isRelative, type ModuleFileKind};

export class Modules {
  readonly manifests: readonly Manifest[];
  readonly #owners = new Map<string, Manifest>();

  constructor(manifestPaths: readonly string[]) {
    this.manifests = manifestPaths.map((path) => JSON.parse(fs.readFileSync(path, 'utf8')));
    for (const manifest of this.manifests) {
      for (const place of manifest.files) {
        if (!manifest.isForeign || !this.#owners.has(place)) this.#owners.set(place, manifest);
      }
    }
  }

  ownerOf(place: string): Manifest | undefined {
    return this.#owners.get(place);
  }

  /** Gives a laid-out workspace the package.json files that `#name` and a package's own name need. */
  writeScopes(root: string): void {
    for (const [place, scope] of this.manifests.flatMap(({scopes = {}}) =>
      Object.entries(scopes),
    )) {
      const file = posix.join(root, place, 'package.json');
      const present = fs.existsSync(file) ? readJson<object>(file) : {};
      // It may be a read-only copy.
      fs.rmSync(file, {force: true});
      writeFile(file, JSON.stringify({...present, ...scope}));
    }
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

  /** Where else `paths` may lead an import that means no first-party script: to an asset, or into a package. */
  aliasesOf(specifier: string, from: string): string[] {
    const owner = this.ownerOf(from);
    if (!owner || isRelative(specifier) || posix.isAbsolute(specifier)) return [];
    return substitute(specifier, owner.paths).filter((place) =>
      `/${place}`.includes('/node_modules/')
        ? // By its name the package is found through its `exports`, as the other packages find it.
          !place.endsWith(`node_modules/${specifier}`)
        : posix.extname(place) !== '',
    );
  }

  /** What the package.json above a file makes of `#name` or of its own name: a relative path or a package. */
  throughScope(specifier: string, from: string, conditions: readonly string[]): string | undefined {
    const scopes = this.ownerOf(from)?.scopes ?? {};
    const folder = ancestorsOf(from).find((each) => Object.hasOwn(scopes, each));
    if (folder === undefined) return undefined;
    const scope: Package = {name: '', ...scopes[folder]};
    if (!specifier.startsWith('#') && packageNameOf(specifier) !== scope.name) return undefined;
    try {
      const [target] = resolveEntry(scope, specifier, {conditions, unsafe: true}) ?? [];
      if (!target || !isRelative(target)) return target;
      return `./${posix.relative(posix.dirname(from), posix.join(folder, target))}`;
    } catch {
      return undefined;
    }
  }
}
