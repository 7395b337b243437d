/** Decides which imports stay inside a package, and refuses those that would break once published. */
import {isBuiltin} from 'node:module';
import {posix} from 'node:path';
import {packageNameOf} from '../../../../compiler/7-programs/worker/layout.ts';
import {BuildError} from '../action.ts';
import {compiledFrom, isRelative, type ModuleFileKind, type Modules} from '../modules.ts';
import type {EntryPoint, PackageJson} from './manifest.ts';

/** A file to include, or else the specifier that the published file has. */
type Destination = {place: string; published?: never} | {place?: never; published: string};

export class Boundary {
  readonly #json: PackageJson;
  readonly #entryPoints: readonly EntryPoint[];
  readonly #modules: Modules;

  constructor(json: PackageJson, entryPoints: readonly EntryPoint[], modules: Modules) {
    this.#json = json;
    this.#entryPoints = entryPoints;
    this.#modules = modules;
  }

  /** A target belongs to the package unless its `package_name` is that of another. */
  follow(specifier: string, from: string, kind: ModuleFileKind): Destination {
    const place = this.#modules.resolve(specifier, from, kind);
    if (!place && isRelative(specifier))
      throw new BuildError(`${from}: cannot find '${specifier}'.`);
    if (!place) return this.#dependency(specifier, from, kind);
    if (this.#entryPoints.some(({name}) => name === specifier)) return {published: specifier};

    const owner = this.#modules.ownerOf(place);
    if (!owner?.packageName || packageNameOf(owner.packageName) === this.#json.name) return {place};
    if (place === compiledFrom(posix.join(owner.directory, 'index.js'), kind)) {
      return this.#dependency(owner.packageName, from, kind);
    }
    throw new BuildError(
      `${from} imports '${specifier}' from inside another package. ` +
        `Export it from the index.ts of ${owner.label}, and import '${owner.packageName}'.`,
    );
  }

  #dependency(specifier: string, from: string, kind: ModuleFileKind): Destination {
    const {dependencies, peerDependencies, optionalDependencies} = this.#json;
    const declared = {...dependencies, ...peerDependencies, ...optionalDependencies};
    const name = packageNameOf(specifier);
    const types = `@types/${name.replace(/^@(.*)\//, '$1__')}`;
    const names = kind === 'typing' ? [name, types] : [name];
    if (isBuiltin(specifier) || names.some((each) => Object.hasOwn(declared, each))) {
      return {published: specifier};
    }
    throw new BuildError(
      `${from} imports '${specifier}'. Add "${name}" to the dependencies or peerDependencies in package_json.`,
    );
  }
}
