/** Decides which imports stay inside a package, and refuses those that would break once published. */
import {isBuiltin} from 'node:module';
import {posix} from 'node:path';
import {
  packageNameOf,
  typesPackageOf,
} from '../../../../compiler/1-foundations/typescript/package-names.ts';
import {BuildError} from '../action.ts';
import {compiledFrom, isRelative, type ModuleFileKind, type Modules} from '../modules.ts';
import type {EntryPoint, PackageJson} from './manifest.ts';

/** A file to include, or else the specifier that the published file has. */
type Destination = {place: string; published?: never} | {place?: never; published: string};

const USERS_CONDITIONS = ['browser', 'node', 'development', 'production'];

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
    if (this.#entryPoints.some(({name}) => name === specifier)) return {published: specifier};
    if (!place) {
      const scoped = this.#throughScope(specifier, from, kind);
      return scoped ? this.follow(scoped, from, kind) : this.#dependency(specifier, from, kind);
    }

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

  /** The bundles are the same for all who use the package, so no condition of theirs can apply. */
  #throughScope(specifier: string, from: string, kind: ModuleFileKind): string | undefined {
    const own = kind === 'typing' ? ['types', 'import'] : ['import'];
    const under = (...more: string[]): string | undefined =>
      this.#modules.throughScope(specifier, from, [...own, ...more]);
    const condition = USERS_CONDITIONS.find((each) => under(each) !== under());
    if (!condition) return under();
    throw new BuildError(
      `${from} imports '${specifier}', which package.json leads elsewhere under "${condition}". A bundle can hold one of them only.`,
    );
  }

  #dependency(specifier: string, from: string, kind: ModuleFileKind): Destination {
    const {dependencies, peerDependencies, optionalDependencies} = this.#json;
    const declared = {...dependencies, ...peerDependencies, ...optionalDependencies};
    const name = packageNameOf(specifier);
    const names = kind === 'typing' ? [name, typesPackageOf(name)] : [name];
    if (isBuiltin(specifier) || names.some((each) => Object.hasOwn(declared, each))) {
      return {published: specifier};
    }
    throw new BuildError(
      `${from} imports '${specifier}'. Add "${name}" to the dependencies or peerDependencies in package_json.`,
    );
  }
}
