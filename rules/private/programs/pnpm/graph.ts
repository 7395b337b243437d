/**
 * Lays the packages of a lock file out as pnpm does: each once in a store, among links to what it
 * depends on. The lock file gives the graph and an installation the files, so that places are the
 * same whichever release of pnpm installed them, and with whichever settings.
 */
import {hash} from 'node:crypto';
import fs from 'node:fs';
import path, {posix} from 'node:path';
import {LockError, versionsIn, type LockedImporter, type PnpmLock} from './lock.ts';

/** Locations are paths from the lock file's folder. */
export interface InstalledPackage {
  readonly name: string;
  readonly version: string;
  /** The hash of its patch. */
  readonly patch?: string;
  /** Where its files are on the disk. */
  readonly directory: string;
  /** Whether it is a workspace package that Bazel compiles. */
  readonly isBuilt?: boolean;
  readonly usesAngular: boolean;
  /** The locations of its dependencies. */
  readonly edges: string[];
  /** The links that come with it, from location to location. */
  readonly links: Record<string, string>;
}

export interface PnpmInstallation {
  readonly importers: Record<string, Record<string, string>>;
  readonly production: readonly string[];
  readonly packages: Record<string, InstalledPackage>;
}

/** A package that is needed is not on the disk. */
export class NotInstalledError extends LockError {}

const STORE = 'node_modules/.pnpm';

/** `project` has the lock file and the sources; `installed` has the node_modules. */
export function installationOf(
  lock: PnpmLock,
  project: string,
  installed: string,
): PnpmInstallation {
  const graph = new PackageGraph(lock, project, installed);
  const importers = Object.fromEntries(
    [...lock.importers].map(([folder, importer]) => [folder, graph.importsOf(folder, importer)]),
  );
  for (const [folder, names] of Object.entries(importers)) graph.completeFolder(folder, names);
  for (const [name, location] of graph.hoistedIn(STORE)) {
    graph.packages[location].links[`${STORE}/node_modules/${name}`] = location;
  }
  importers[''] = {...Object.fromEntries(graph.hoistedIn('')), ...importers['']};
  const production = Object.keys(lock.importers.get('')?.dependencies ?? {});
  return {importers, production, packages: graph.packages};
}

class PackageGraph {
  readonly packages: Record<string, InstalledPackage> = {};
  readonly #lock: PnpmLock;
  readonly #project: string;
  readonly #installed: string;
  /** By real path on the disk. */
  readonly #locations = new Map<string, string>();

  constructor(lock: PnpmLock, project: string, installed: string) {
    this.#lock = lock;
    this.#project = project;
    this.#installed = installed;
  }

  importsOf(folder: string, importer: LockedImporter): Record<string, string> {
    return this.#follow(
      {...versionsIn(importer.dependencies), ...versionsIn(importer.devDependencies)},
      versionsIn(importer.optionalDependencies),
      path.join(this.#installed, folder),
      folder,
    );
  }

  /** A workspace package finds its dependencies in its own node_modules. */
  completeFolder(folder: string, imports: Record<string, string>): void {
    const own = this.packages[folder];
    if (!own) return;
    const {devDependencies = {}} = this.#lock.importers.get(folder) ?? {};
    const {peerDependencies = {}} = manifestIn(own.directory);
    for (const [name, location] of Object.entries(imports)) {
      if (Object.hasOwn(devDependencies, name) && !Object.hasOwn(peerDependencies, name)) continue;
      own.edges.push(location);
      own.links[`${folder}/node_modules/${name}`] = location;
    }
  }

  /** What pnpm put in a node_modules for packages that import what they do not declare. */
  hoistedIn(folder: string): [name: string, location: string][] {
    return packagesIn(path.join(this.#installed, folder)).flatMap(([name, directory]) => {
      const location = this.#locations.get(directory);
      return location === undefined ? [] : [[name, location]];
    });
  }

  /** `from` is the dependent's directory, and `folder` what its `link:` versions start from. */
  #follow(
    needed: Readonly<Record<string, string>>,
    optional: Readonly<Record<string, string>>,
    from: string,
    folder: string,
  ): Record<string, string> {
    const locations: Record<string, string> = {};
    for (const [name, version] of Object.entries({...needed, ...optional})) {
      if (version.startsWith('link:')) {
        const target = path.resolve(this.#project, folder, version.slice('link:'.length));
        const location = path.relative(this.#project, target);
        // The root cannot be a package: it holds the store.
        if (location !== '') locations[name] = this.#addFolder(location);
        continue;
      }
      const key = this.#lock.keyOf(name, version);
      const directory = this.#find(name, from);
      // In place of an optional package that was left out, Node may find a namesake.
      if (directory && isVersionOf(key, manifestIn(directory).version)) {
        locations[name] = this.#addStored(key, directory);
      } else if (!Object.hasOwn(optional, name)) {
        throw new NotInstalledError(`${key} is not installed for ${from}.`);
      }
    }
    return locations;
  }

  /** As Node does, so that any of pnpm's linkers will do. */
  #find(name: string, from: string): string | undefined {
    for (let folder = from; ; folder = path.dirname(folder)) {
      const directory = path.join(folder, 'node_modules', name);
      if (isFile(`${directory}/package.json`)) return fs.realpathSync(directory);
      if (folder === this.#installed || folder === path.dirname(folder)) return undefined;
    }
  }

  #addStored(key: string, directory: string): string {
    const entry = this.#lock.packages.get(key) ?? {};
    const source = entry.resolution?.directory;
    // pnpm's copy of an injected workspace package holds sources, which only its target compiles.
    if (source && this.#lock.importers.has(source) && isBuilt(path.join(this.#project, source))) {
      return this.#addFolder(source);
    }
    const {name, version} = manifestIn(directory);
    const modules = `${STORE}/${storeName(key, name, version)}/node_modules`;
    const location = `${modules}/${name}`;
    this.#locations.set(directory, location);
    if (this.packages[location]) return location;

    // pnpm's copy of a folder would not follow the edits to it.
    const own = this.#add(location, source ? path.resolve(this.#project, source) : directory, {
      patch: /^[^(]*\(patch_hash=(\w+)\)/.exec(key)?.[1],
    });
    const {dependencies = {}, optionalDependencies = {}} = entry;
    // Another version of itself has no room beside it, and pnpm leaves that out.
    const {[name]: _itself, ...needed} = dependencies;
    const imports = this.#follow(needed, optionalDependencies, directory, '');
    for (const [dependency, target] of Object.entries(imports)) {
      own.edges.push(target);
      own.links[`${modules}/${dependency}`] = target;
    }
    if (entry.bundledDependencies) this.#addBundled(location, directory, own);
    return location;
  }

  /** The packages that came in a package's own tarball. */
  #addBundled(location: string, directory: string, owner: InstalledPackage): void {
    for (const [name, inner] of packagesIn(directory)) {
      if (!inner.startsWith(`${directory}/`)) continue;
      const nested = `${location}/node_modules/${name}`;
      this.#add(nested, inner, {});
      owner.edges.push(nested);
      this.#addBundled(nested, inner, owner);
    }
  }

  #addFolder(location: string): string {
    const directory = path.join(this.#project, location);
    if (this.packages[location]) return location;
    if (!fs.existsSync(`${directory}/package.json`)) {
      throw new LockError(`It links to the folder ${location}, which has no package.json.`);
    }
    this.#add(location, directory, {isBuilt: isBuilt(directory)});
    return location;
  }

  #add(
    location: string,
    directory: string,
    facts: Pick<InstalledPackage, 'patch' | 'isBuilt'>,
  ): InstalledPackage {
    const {name, version, dependencies, peerDependencies} = manifestIn(directory);
    const usesAngular = '@angular/core' in {...dependencies, ...peerDependencies};
    const own = {name, version, directory, usesAngular, edges: [], links: {}, ...facts};
    return (this.packages[location] = own);
  }
}

/** The key of a tarball or a folder names no version. Some packages spell theirs `v1.0.0+build`. */
function isVersionOf(key: string, version: string): boolean {
  const locked = /^\/?@?[^@(]+@(\d+\.\d+\.\d+)/.exec(key)?.[1];
  return locked === undefined || locked === /\d+\.\d+\.\d+/.exec(version)?.[0];
}

/** Unique to the key, and fit for a Bazel label. */
function storeName(key: string, name: string, version: string): string {
  const release = `${name}@${version}`;
  const suffix = key.replace(/^\//, '') === release ? '' : `_${hash('sha256', key).slice(0, 12)}`;
  return release.replace(/[^\w@.-]/g, '+') + suffix;
}

interface InstalledManifest {
  readonly name: string;
  readonly version: string;
  readonly dependencies?: object;
  readonly peerDependencies?: object;
}

function manifestIn(directory: string): InstalledManifest {
  const text = fs.readFileSync(`${directory}/package.json`, 'utf8').replace(/^\ufeff/, '');
  return {name: path.basename(directory), version: '0.0.0', ...JSON.parse(text)};
}

const isFile = (file: string): boolean =>
  fs.statSync(file, {throwIfNoEntry: false})?.isFile() ?? false;

const isBuilt = (directory: string): boolean =>
  ['BUILD', 'BUILD.bazel'].some((name) => isFile(path.join(directory, name)));

/** The packages in a directory's node_modules, with their real paths. */
function packagesIn(directory: string): [name: string, directory: string][] {
  const modules = path.join(directory, 'node_modules');
  const namesIn = (scope: string): string[] =>
    fs.readdirSync(path.join(modules, scope)).map((name) => posix.join(scope, name));
  return (fs.existsSync(modules) ? namesIn('') : [])
    .flatMap((name) => (name.startsWith('@') ? namesIn(name) : [name]))
    .filter((name) => isFile(path.join(modules, name, 'package.json')))
    .sort()
    .map((name) => [name, fs.realpathSync(path.join(modules, name))]);
}
