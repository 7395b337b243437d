/** A package's entry points, and the package.json that names them. */
import {posix} from 'node:path';
import {readable} from '../../../../compiler/7-programs/worker/target.ts';
import {BuildError, readJson} from '../action.ts';
import type {Modules} from '../modules.ts';

type Versions = Readonly<Record<string, string>>;

export interface PackageJson {
  readonly name: string;
  readonly dependencies?: Versions;
  readonly peerDependencies?: Versions;
  readonly optionalDependencies?: Versions;
  readonly exports?: Readonly<Record<string, string | object>>;
}

export interface EntryPoint {
  /** `@acme/ui/testing` */
  readonly name: string;
  /** `./testing` */
  readonly subpath: string;
  /** `acme-ui-testing` */
  readonly bundleName: string;
  /** The place of its `index.js`. */
  readonly index: string;
}

export function readPackageJson(path: string): PackageJson {
  const json = readJson<PackageJson | null>(path);
  if (typeof json?.name !== 'string') throw new BuildError(`${path} has no "name".`);
  if (Object.keys(json.exports ?? {}).some((key) => !key.startsWith('.'))) {
    throw new BuildError(`"exports" in ${path} must be an object whose keys start with a dot.`);
  }
  return json;
}

export function entryPointsOf(
  labels: readonly string[],
  packageName: string,
  modules: Modules,
): EntryPoint[] {
  const entryPoints = labels.map(readable).map((label) => {
    const target = modules.manifests.find((each) => each.label === label);
    const name = target?.packageName ?? '';
    if (!target || !`${name}/`.startsWith(`${packageName}/`)) {
      throw new BuildError(`Give ${label} the package_name "${packageName}" or one below it.`);
    }
    const index = posix.join(target.directory, 'index.js');
    if (!target.files.includes(index)) throw new BuildError(`${label} has no index.ts in srcs.`);
    const bundleName = name.replace('@', '').replaceAll('/', '-');
    return {name, subpath: `.${name.slice(packageName.length)}`, bundleName, index};
  });
  if (!entryPoints.some(({subpath}) => subpath === '.')) {
    throw new BuildError(`None of entry_points has the package_name "${packageName}".`);
  }
  return entryPoints.sort((a, b) => (a.subpath < b.subpath ? -1 : 1));
}

/** `entryPoints` start with the primary one. A user's own conditions, such as `sass`, come first. */
export function publishedManifest(
  json: PackageJson,
  entryPoints: readonly EntryPoint[],
  typings: readonly string[],
): object {
  const generated = entryPoints.map(({subpath, bundleName}, at) => {
    const own = json.exports?.[subpath] ?? {};
    if (typeof own === 'string' || 'types' in own || 'default' in own) {
      throw new BuildError(`Remove "${subpath}", or its "types" and "default", from "exports".`);
    }
    const types = `./types/${typings[at]}`;
    return [subpath, {...own, types, default: `./fesm2022/${bundleName}.mjs`}] as const;
  });
  const [[, primary]] = generated;
  return {
    ...json,
    type: 'module',
    sideEffects: 'sideEffects' in json ? json.sideEffects : false,
    module: primary.default,
    typings: primary.types,
    exports: {
      './package.json': './package.json',
      ...json.exports,
      ...Object.fromEntries(generated),
    },
  };
}
