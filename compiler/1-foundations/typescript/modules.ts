import type {CompilerOptions} from 'typescript/proto';
import {ModuleKind, type API} from 'typescript/sync';
import {directoryOf, resolvePath} from '../text/paths.ts';
import type {TrackedFiles} from '../incremental/files.ts';
import type {Queries} from '../incremental/queries.ts';
import type {TypeScriptProcesses} from './processes.ts';
import {spelledOut, type FileView} from './view.ts';

export const usesNodeModules = ({module = ModuleKind.ESNext}: CompilerOptions): boolean =>
  module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext;

/** TypeScript's module resolution, with as few round trips to it as give the same answers. */
export class ModuleResolution {
  readonly #resolver: ReturnType<API['createModuleResolver']>;
  readonly #processes: TypeScriptProcesses;
  readonly #files: TrackedFiles;
  readonly #view: FileView;
  /** The options as text, without two that vary by target. `types` has no say in an import. */
  readonly #optionsKey: string;
  readonly #options: CompilerOptions;
  readonly #inDirectory: (directory: string) => (specifier: string) => string | undefined;
  readonly #packageRootOf: (directory: string) => string;

  constructor(
    processes: TypeScriptProcesses,
    options: CompilerOptions,
    files: TrackedFiles,
    queries: Queries,
  ) {
    this.#resolver = processes.blocking.createModuleResolver(options);
    this.#processes = processes;
    this.#view = spelledOut(files);
    this.#optionsKey = JSON.stringify({...options, paths: undefined, types: undefined});
    this.#files = files;
    this.#options = options;
    this.#inDirectory = queries.derived((directory: string) =>
      queries.derived((specifier: string) => this.#resolve(specifier, directory)),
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
    return this.#inDirectory(isRelative(specifier) ? directory : this.#packageRootOf(directory))(
      specifier,
    );
  }

  dispose(): void {
    this.#resolver.dispose();
  }

  #resolve(specifier: string, directory: string): string | undefined {
    const sibling = this.#findSibling(specifier, directory);
    if (sibling) return sibling;
    const {paths = {}} = this.#options;
    // A package's `imports` can lead to any name, and so to any pattern.
    const mayBeMapped =
      specifier.startsWith('#') ||
      Object.keys(paths).some((each) => specifier.startsWith(each.split('*')[0]));
    const key = JSON.stringify([specifier, directory, mayBeMapped && paths]) + this.#optionsKey;
    return this.#processes.resolveOnce(key, this.#view, () => this.#ask(specifier, directory));
  }

  #ask(specifier: string, directory: string): string | undefined {
    const ask = (mode: ModuleKind.ESNext | ModuleKind.CommonJS): string | undefined =>
      this.#resolver.resolveModuleName(specifier, directory, mode).resolvedModule?.resolvedFileName;
    if (this.#options.module === ModuleKind.CommonJS) return ask(ModuleKind.CommonJS);
    return (
      ask(ModuleKind.ESNext) ??
      (usesNodeModules(this.#options) ? ask(ModuleKind.CommonJS) : undefined)
    );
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

const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);
