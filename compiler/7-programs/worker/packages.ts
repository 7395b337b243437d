/**
 * Where npm packages are among the places of an action, and the links that lead to them. Bazel has
 * no input for a link to a directory, so the rules describe them in `*.trellis-layout` inputs:
 *
 *   --package=PLACE NAME VERSION VARIANT LOCK   A package. Equal variants have equal dependencies.
 *   --link=PLACE PLACE                          The first leads to the second.
 *   --label=PLACE LABEL                         How a BUILD file names what is at the place.
 *   --stored=PLACE                              A directory or a link that rules_js made.
 */
import fs from 'node:fs';
import {posix} from 'node:path';
import {BAZEL} from '../../1-foundations/diagnostics/catalogue/bazel.ts';
import {diagnose, DiagnosticError} from '../../1-foundations/diagnostics/diagnostic.ts';
import {Flags} from './flag-file.ts';
import {ancestorsOf, placeOf, repositoryOf} from './layout.ts';

interface PlacedPackage {
  readonly place: string;
  readonly name: string;
  readonly version: string;
  /** Empty if it is not known. */
  readonly variant: string;
  /** What installed it. */
  readonly lock: string;
}

export const isLayout = (path: string): boolean => path.endsWith('.trellis-layout');

export class PackageLayout {
  /** From place to place. What the inputs have below a link is not laid out. */
  readonly links = new Map<string, string>();
  readonly labels: ReadonlyMap<string, string>;
  readonly #packages = new Map<string, PlacedPackage>();

  /** Throws a `DiagnosticError` if the packages cannot stand together. */
  constructor(inputs: readonly string[]) {
    const flags = new Flags(
      inputs.filter(isLayout).flatMap((file) => fs.readFileSync(file, 'utf8').split('\n')),
    );
    const stored = readStored(flags.all('stored'), inputs);
    const locked = flags.all('package').map((line): PlacedPackage => {
      const [place, name, version, variant, lock] = line.split('\t');
      return {place, name, version, variant, lock};
    });
    this.labels = new Map([...stored.labels, ...flags.pairs('label')]);
    this.#addPackages([...locked, ...stored.packages]);
    // A link to a link comes last, when it can be compared with what has its place already.
    const links = [...flags.pairs('link'), ...stored.links];
    const sources = new Set(links.map(([from]) => from));
    links.sort(([, a], [, b]) => Number(sources.has(a)) - Number(sources.has(b)));
    for (const [from, to] of links) this.#addLink(from, to);
    this.#lendToRoot();
  }

  /** Where a place leads, through all the links on its way. */
  realPlace(place: string): string {
    if (this.links.size === 0) return place;
    for (let end = place.indexOf('/'); ; end = place.indexOf('/', end + 1)) {
      const target = this.links.get(end < 0 ? place : place.slice(0, end));
      if (target !== undefined) return this.realPlace(end < 0 ? target : target + place.slice(end));
      if (end < 0) return place;
    }
  }

  /** The place of the package that a real place is in. */
  packageOf(place: string): string | undefined {
    return ancestorsOf(place).find(
      (folder) => this.#packages.has(folder) || IS_IN_MODULES.test(folder),
    );
  }

  /** What two lock files both install is laid out once, or its state and classes would exist twice. */
  #addPackages(packages: readonly PlacedPackage[]): void {
    // The root's come first, and among them those that have been linked in an action of their own.
    const rank = ({place, variant}: PlacedPackage): number =>
      (repositoryOf(place) === '' ? 0 : 2) + (variant === '' ? 1 : 0);
    const ordered = packages.toSorted((a, b) => rank(a) - rank(b) || (a.place < b.place ? -1 : 1));
    const kept = new Map<string, PlacedPackage[]>();
    for (const each of ordered) {
      if (this.realPlace(each.place) !== each.place) continue;
      const namesakes = kept.get(each.name) ?? [];
      const others = namesakes.filter(({lock}) => lock !== each.lock);
      const twin = others.find((other) => isSame(other, each));
      const occupant = this.#packages.get(each.place);
      if (occupant && !isSame(occupant, each)) throw conflict(each.place, occupant, each);
      if (occupant) continue;
      if (twin) {
        this.links.set(each.place, twin.place);
      } else if (each.name === '@angular/core' && others.length > 0) {
        const values = {first: describePackage(others[0]), second: describePackage(each)};
        throw new DiagnosticError(diagnose(BAZEL.twoAngulars, null, values));
      } else {
        kept.set(each.name, [...namesakes, each]);
        this.#packages.set(each.place, each);
      }
    }
  }

  #addLink(from: string, to: string): void {
    const [present, wanted] = [this.realPlace(from), this.realPlace(to)];
    if (present === wanted) return;
    if (this.links.has(from) || this.#packages.has(from)) {
      const at = (place: string): PlacedPackage | string => this.#packages.get(place) ?? place;
      throw conflict(from, at(present), at(wanted));
    }
    if (present === from) this.links.set(from, to);
  }

  /** A target may take its packages from another repository's lock file, if the root has none such. */
  #lendToRoot(): void {
    for (const place of this.labels.keys()) {
      const repository = repositoryOf(place);
      const local = place.slice(repository.length + 1);
      if (repository && !this.links.has(local) && !this.#packages.has(local)) {
        this.links.set(local, place);
      }
    }
  }
}

const IS_IN_MODULES = /(^|\/)node_modules\/(@[^/]+\/[^/]+|[^@./][^/]*)$/;

const isSame = (a: PlacedPackage, b: PlacedPackage): boolean =>
  a.name === b.name &&
  a.version === b.version &&
  (a.variant === b.variant || a.variant === '' || b.variant === '');

const describePackage = (each: PlacedPackage | string): string =>
  typeof each === 'string' ? each : `${each.name}@${each.version} of ${each.lock}`;

const conflict = (place: string, ...both: (PlacedPackage | string)[]): DiagnosticError => {
  const [first, second] = both.map(describePackage);
  return new DiagnosticError(diagnose(BAZEL.conflictingPackages, null, {place, first, second}));
};

interface StoredPackages {
  readonly packages: PlacedPackage[];
  readonly links: [from: string, to: string][];
  readonly labels: [place: string, label: string][];
}

/** rules_js gives a package as a directory, and a link as a relative link, which has to be read. */
function readStored(places: readonly string[], inputs: readonly string[]): StoredPackages {
  const stored: StoredPackages = {packages: [], links: [], labels: []};
  const origins = new Map(places.length > 0 ? inputs.map((each) => [placeOf(each), each]) : []);
  for (const place of new Set(places)) {
    const origin = origins.get(place);
    const target = origin && relativeTarget(origin);
    const [, folder, name] = /^(.*?)\/?node_modules\/([^.].*)$/.exec(place) ?? [];
    if (target) stored.links.push([place, posix.join(posix.dirname(place), target)]);
    if (target && name && !folder.includes('node_modules')) {
      const repository = repositoryOf(folder);
      const label = `//${folder.slice(repository ? repository.length + 1 : 0)}:node_modules/${name}`;
      stored.labels.push([place, label]);
    }
    const manifest = origin ? `${origin}/package.json` : origins.get(`${place}/package.json`);
    if (target || !manifest || !fs.existsSync(manifest)) continue;
    const {name: own = place, version = ''} = JSON.parse(fs.readFileSync(manifest, 'utf8'));
    const lock = `rules_js in ${place.slice(0, place.indexOf('node_modules/'))}node_modules`;
    stored.packages.push({place, name: own, version, variant: '', lock});
  }
  return stored;
}

/** Sandboxes and runfiles may put absolute links in front of the link itself. */
function relativeTarget(path: string): string | undefined {
  if (!fs.lstatSync(path).isSymbolicLink()) return undefined;
  const target = fs.readlinkSync(path);
  return posix.isAbsolute(target) ? relativeTarget(target) : target;
}
