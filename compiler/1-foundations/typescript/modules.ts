import type {CompilerOptions} from 'typescript/proto';
import {ModuleKind, type API} from 'typescript/sync';
import {
  ancestorsOf,
  baseNameOf,
  directoryOf,
  isDeclarationPath,
  resolvePath,
} from '../text/paths.ts';
import type {TrackedFiles} from '../incremental/files.ts';
import {keyOf, partsOfKey} from '../incremental/keys.ts';
import type {Queries} from '../incremental/queries.ts';
import {mappedPaths} from './mapped-paths.ts';
import {packageNameOf, typesPackageOf} from './package-names.ts';
import type {TypeScriptProcesses} from './processes.ts';
import {spelledOut, type FileView} from './view.ts';

export const usesNodeModules = ({module = ModuleKind.ESNext}: CompilerOptions): boolean =>
  module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext;

export type ResolvingProcess = Pick<TypeScriptProcesses, 'blocking' | 'resolveOnce'>;

type ResolutionMode = ModuleKind.ESNext | ModuleKind.CommonJS;

/** TypeScript's module resolution, with as few round trips to it as give the same answers. */
export class ModuleResolution {
  #resolver: ReturnType<API['createModuleResolver']> | undefined;
  readonly #processes: ResolvingProcess;
  readonly #files: TrackedFiles;
  readonly #view: FileView;
  /** The options as text, without two that vary by target. `types` has no say in an import. */
  readonly #optionsKey: string;
  readonly #options: CompilerOptions;
  readonly #imported: (key: string) => string | undefined;
  readonly #required: (key: string) => string | undefined;
  readonly #packageRootOf: (directory: string) => string;

  constructor(
    processes: ResolvingProcess,
    options: CompilerOptions,
    files: TrackedFiles,
    queries: Queries,
  ) {
    this.#processes = processes;
    this.#view = spelledOut(files);
    this.#optionsKey = JSON.stringify({...options, paths: undefined, types: undefined});
    this.#files = files;
    this.#options = options;
    const {module} = options;
    const ownModes: readonly ResolutionMode[] =
      module === ModuleKind.CommonJS
        ? [ModuleKind.CommonJS]
        : usesNodeModules(options)
          ? [ModuleKind.ESNext, ModuleKind.CommonJS]
          : [ModuleKind.ESNext];
    this.#imported = queries.shared('imported module', (key) => this.#resolve(key, ownModes));
    this.#required = queries.shared('required module', (key) =>
      this.#resolve(key, [ModuleKind.CommonJS]),
    );
    // A package name means the same in every directory below one that has packages or a manifest.
    this.#packageRootOf = queries.derived((directory: string): string => {
      const parent = directoryOf(directory);
      const has = (name: string): boolean => files.kindOf(`${directory}/${name}`) !== undefined;
      return parent === directory || has('package.json') || has('node_modules')
        ? directory
        : this.#packageRootOf(parent);
    });
  }

  resolve(specifier: string, fromPath: string): string | undefined {
    const directory = directoryOf(fromPath);
    const start = isRelative(specifier) ? directory : this.#packageRootOf(directory);
    return this.#imported(keyOf(start, specifier));
  }

  /** What `require` finds for a package name, where conditions may lead it to another file. */
  resolveRequired(specifier: string, fromPath: string): string | undefined {
    if (isRelative(specifier)) return this.resolve(specifier, fromPath);
    return this.#required(keyOf(this.#packageRootOf(directoryOf(fromPath)), specifier));
  }

  /**
   * Where the search for a name begins, unless that name is the importing package's own or one of
   * its `imports`: the packages of that name, and the files or directories that options put there.
   */
  startsOf(specifier: string, fromPath: string): {packages: string[]; others: string[]} {
    const name = packageNameOf(specifier);
    const typings = typesPackageOf(name);
    const stores = ancestorsOf(this.#packageRootOf(directoryOf(fromPath)))
      .map((directory) => resolvePath(directory, 'node_modules'))
      .filter((store) => this.#files.kindOf(store) === 'directory');
    const {typeRoots = []} = this.#options;
    return {
      packages: stores.flatMap((store) => [`${store}/${name}`, `${store}/${typings}`]),
      others: [
        ...mappedPaths(specifier, this.#options),
        ...typeRoots.flatMap((root) => [`${root}/${name}`, `${root}/${baseNameOf(typings)}`]),
      ],
    };
  }

  dispose(): void {
    this.#resolver?.dispose();
  }

  #resolve(request: string, modes: readonly ResolutionMode[]): string | undefined {
    const [directory, specifier] = partsOfKey(request);
    // Such a URL names no file, and TypeScript panics when it tries one against `paths`.
    if (specifier === '' || /:\/\/.*[?#]/s.test(specifier)) return undefined;
    const plain = isRelative(specifier)
      ? this.#findSibling(specifier, directory)
      : this.#findMapped(specifier);
    if (plain) return plain;
    const {paths = {}} = this.#options;
    // A package's `imports` can lead to any name, and so to any pattern.
    const mayBeMapped =
      specifier.startsWith('#') ||
      Object.keys(paths).some((each) => specifier.startsWith(each.split('*')[0]));
    const key = JSON.stringify([request, modes, mayBeMapped && paths]) + this.#optionsKey;
    return this.#processes.resolveOnce(key, this.#view, () => {
      this.#resolver ??= this.#processes.blocking.createModuleResolver(this.#options);
      for (const mode of modes) {
        const {resolvedModule} = this.#resolver.resolveModuleName(specifier, directory, mode);
        if (resolvedModule) return resolvedModule.resolvedFileName;
      }
      return undefined;
    });
  }

  /** The same for the first place that `paths` names. In packages, links would have to be followed. */
  #findMapped(specifier: string): string | undefined {
    const first = isName(specifier) && mappedPaths(specifier, this.#options).at(0);
    if (!first || first.endsWith('/') || first.includes('/node_modules/')) return undefined;
    // What comes first for these depends on whether the pattern or the specifier has the extension.
    if (this.#options.moduleSuffixes || first.endsWith('.js') || isDeclarationPath(first))
      return undefined;
    if (first.endsWith('.ts')) return this.#files.kindOf(first) === 'file' ? first : undefined;
    return this.#findSibling(`./${baseNameOf(first)}`, directoryOf(first));
  }

  /** Most imports name a file, or a directory's index, that TypeScript would try first. */
  #findSibling(specifier: string, directory: string): string | undefined {
    if (!/^\.\.?\/.*[^/.]$/.test(specifier) || this.#options.moduleSuffixes) return undefined;
    if (/\.([cm]js|[cm]?ts|[jt]sx|json)$/.test(specifier)) return undefined;
    const stem = resolvePath(directory, specifier.replace(/\.js$/, ''));
    const first = (...endings: string[]): string | undefined =>
      endings.map((ending) => stem + ending).find((path) => this.#files.kindOf(path) === 'file');
    const file = first('.ts', '.tsx', '.d.ts');
    // A script of that name, or a manifest in the directory, may come before the index.
    if (file || /\.[^/]*$/.test(specifier) || first('.js', '.jsx', '/package.json')) return file;
    return first('/index.ts');
  }
}

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);

/** Of a package or of a pattern in `paths`: no path, no URL, and none of a package's `imports`. */
export const isName = (specifier: string): boolean => /^[^./\\#][^:\\]*$/.test(specifier);
