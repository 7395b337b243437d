/** pnpm-lock.yaml, in the formats 6 (pnpm 8) and 9 (pnpm 9 and later). */

/** A fault in the user's files, which is reported without a stack. */
export class LockError extends Error {}

type Versions = Readonly<Record<string, string>>;
type Specified = Readonly<Record<string, {readonly version: string}>>;

export interface LockedImporter {
  readonly dependencies?: Specified;
  readonly devDependencies?: Specified;
  readonly optionalDependencies?: Specified;
}

export interface LockedPackage {
  readonly resolution?: {readonly directory?: string; readonly tarball?: string};
  readonly dependencies?: Versions;
  readonly optionalDependencies?: Versions;
  readonly peerDependencies?: Versions;
  readonly bundledDependencies?: unknown;
}

/** The documents of a YAML text. */
export type ParseYaml = <Document>(text: string) => Document[];

interface LockDocument extends LockedImporter {
  readonly lockfileVersion?: string | number;
  readonly importers?: Readonly<Record<string, LockedImporter>>;
  readonly packages?: Readonly<Record<string, LockedPackage>>;
  readonly snapshots?: Readonly<Record<string, LockedPackage>>;
}

export class PnpmLock {
  /** By folder, from the lock file's. */
  readonly importers: ReadonlyMap<string, LockedImporter>;
  /** By key: a package has one for each set of peers that it is installed with. */
  readonly packages: ReadonlyMap<string, LockedPackage>;

  constructor(text: string, parse: ParseYaml) {
    // A document before the last locks pnpm itself and its plugins.
    const document = parse<LockDocument | null>(text).at(-1);
    if (!document?.lockfileVersion) throw new LockError('This is not a lock file of pnpm.');
    const {lockfileVersion, importers = {'.': document}, packages = {}, snapshots} = document;
    if (![6, 9].includes(Math.floor(Number(lockfileVersion)))) {
      throw new LockError(
        `Its lockfileVersion is ${lockfileVersion}, and only 6 and 9 are read. Run \`pnpm install\` with pnpm 8 or later.`,
      );
    }
    this.importers = new Map(
      Object.entries(importers).map(([folder, each]) => [folder === '.' ? '' : folder, each]),
    );
    this.packages = new Map(
      Object.entries(snapshots ?? packages).map(([key, entry]) => [
        key,
        {...packages[key.split('(')[0]], ...entry},
      ]),
    );
  }

  /** An alias or a tarball has the whole key in place of a version. */
  keyOf(name: string, version: string): string {
    const keys = [`${name}@${version}`, `/${name}@${version}`, version];
    const key = keys.find((each) => this.packages.has(each));
    if (key === undefined) {
      throw new LockError(`It has no entry for ${name}@${version}. Run \`pnpm install\`.`);
    }
    return key;
  }
}

export const versionsIn = (specified: Specified = {}): Versions =>
  Object.fromEntries(Object.entries(specified).map(([name, {version}]) => [name, version]));
