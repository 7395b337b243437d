import type {CompilerOptions} from 'typescript/proto';
import type {Options} from '../1-foundations/config/options.ts';
import {DiagnosticError} from '../1-foundations/diagnostics/diagnostic.ts';
import {
  directoryOf,
  isDeclarationPath,
  isInside,
  relativePath,
  resolvePath,
} from '../1-foundations/text/paths.ts';
import {digestOfFile} from '../1-foundations/text/digest.ts';
import type {FileContent} from '../1-foundations/incremental/content.ts';
import {sameList, type TrackedFiles} from '../1-foundations/incremental/files.ts';
import type {Queries} from '../1-foundations/incremental/queries.ts';
import type {Program} from '../3-analysis/resolve/program.ts';
import {SourceText} from '../1-foundations/text/source.ts';
import {rootDirOf} from '../1-foundations/typescript/root-dir.ts';
import type {Libraries} from '../1-foundations/typescript/libraries.ts';
import type {ModuleResolution} from '../1-foundations/typescript/modules.ts';
import {BundlerHooks} from './bundler-hooks.ts';
import type {Configuration} from './configuration.ts';
import {trackedHook} from './hooks.ts';
import {HostResources} from './resources.ts';
import type {CompilationHost} from './types.ts';

/** The `Program` that the Angular stages read, over tracked files and TypeScript's file list. */
export class Sources implements Program {
  readonly options: Options;
  readonly queries: Queries;
  /** What TypeScript loaded, without its own `lib` files. Set before each build's first query. */
  loadedPaths: readonly string[] = [];
  libraryPaths: readonly string[] = [];
  readonly resources: HostResources | undefined;
  readonly bundler: BundlerHooks;
  /** The directory from which outputs are laid out, unless it is the tsconfig's. */
  readonly rootDir: (key: '') => CompilerOptions['rootDir'];
  readonly #files: TrackedFiles;
  readonly #libraries: Libraries;
  readonly #modules: ModuleResolution;
  readonly #roots: ReadonlySet<string>;
  readonly #home: string;
  readonly #generated: ReadonlyMap<string, SourceText>;
  readonly #allPaths: (key: '') => readonly string[];
  readonly #sourcePaths: (key: '') => readonly string[];
  readonly #libraryPaths: (key: '') => ReadonlySet<string>;
  readonly #typingPaths: (key: '') => readonly string[];
  readonly #isSource: (path: string) => boolean;
  readonly #askHost: Record<
    'resolveResource' | 'moduleNameOf',
    ((name: string, from: string) => string | undefined) | undefined
  >;

  constructor(
    configuration: Configuration,
    files: TrackedFiles,
    queries: Queries,
    modules: ModuleResolution,
    host: CompilationHost,
  ) {
    this.options = configuration.options;
    this.queries = queries;
    this.resources = host.loadResource && new HostResources(host.loadResource.bind(host), queries);
    this.bundler = new BundlerHooks(host, files, queries);
    this.#files = files;
    const {compilerOptions, own, libraries} = configuration.tsconfig;
    this.#libraries = libraries;
    this.rootDir = queries.shared('root directory', () =>
      rootDirOf(compilerOptions, own, this.sourcePaths()),
    );
    this.#modules = modules;
    this.#generated = new Map(
      [...configuration.generatedSources].map(([path, text]) => [path, new SourceText(path, text)]),
    );
    this.#roots = new Set(configuration.tsconfig.rootFiles);
    this.#home = directoryOf(configuration.tsconfig.path);
    const isCompiled = (path: string): boolean =>
      !isDeclarationPath(path) && !this.isPackaged(path);
    this.#allPaths = queries.input(() => this.loadedPaths, {name: 'all paths', equal: sameList});
    this.#sourcePaths = queries.derived(
      (): readonly string[] => this.allPaths().filter(isCompiled),
      {equal: sameList},
    );
    this.#typingPaths = queries.input(
      (): readonly string[] => [
        ...this.libraryPaths,
        ...this.loadedPaths.filter(isDeclarationPath),
      ],
      {name: 'typing paths', equal: sameList},
    );
    this.#libraryPaths = queries.input((): ReadonlySet<string> => new Set(this.libraryPaths), {
      name: 'library paths',
      equal: (a, b) => sameList([...a], [...b]),
    });
    const sourceSet = queries.derived(() => new Set(this.sourcePaths()));
    this.#isSource = queries.shared('is source', (path) => sourceSet('').has(path));

    this.#askHost = {
      resolveResource: trackedHook(queries, 'resolveResource', host),
      moduleNameOf: trackedHook(queries, 'moduleNameOf', host),
    };
  }

  allPaths(): readonly string[] {
    return this.#allPaths('');
  }

  sourcePaths(): readonly string[] {
    return this.#sourcePaths('');
  }

  typingPaths(): readonly string[] {
    return this.#typingPaths('');
  }

  isLibrary(path: string): boolean {
    return this.#libraryPaths('').has(path);
  }

  isSource(path: string): boolean {
    return this.#isSource(path);
  }

  /** Whether TypeScript can have reached the file only through a package, and so does not emit it. */
  isPackaged(path: string): boolean {
    if (!path.includes('/node_modules/') || this.#roots.has(path)) return false;
    return (
      !this.#home.includes('/node_modules') ||
      relativePath(this.#home, path).includes('node_modules/')
    );
  }

  exists(path: string): boolean {
    return this.#files.kindOf(path) !== undefined;
  }

  /** The text for a code frame, even of a file that is not text. */
  readForFrame(path: string): SourceText | undefined {
    try {
      return this.read(path);
    } catch (error) {
      if (error instanceof DiagnosticError) return error.diagnostic.location?.file;
      throw error;
    }
  }

  read(path: string): SourceText | undefined {
    return this.#supplied(path) ?? this.#contentOf(path)?.file;
  }

  /** Of the file's text. Empty if it has none. */
  digestOf(path: string): string {
    const supplied = this.#supplied(path);
    try {
      return supplied ? digestOfFile(supplied) : (this.#contentOf(path)?.digest ?? '');
    } catch (error) {
      if (error instanceof DiagnosticError) return '';
      throw error;
    }
  }

  #supplied(path: string): SourceText | undefined {
    return /\.(?:[cm]?[jt]sx?|json)$/.test(path)
      ? this.#generated.get(path)
      : this.resources?.read(path);
  }

  #contentOf(path: string): FileContent | undefined {
    return this.#files.contentOf(this.#libraries.get(path) ?? path);
  }

  resolveModule(specifier: string, fromPath: string): string | undefined {
    return this.#modules.resolve(specifier, fromPath);
  }

  moduleNameOf(path: string, fromPath: string): string | undefined {
    return this.#askHost.moduleNameOf?.(path, fromPath);
  }

  /** A missing `.scss`, `.sass`, `.less` or `.styl` file stands for the `.css` built from it. */
  resolveResource(url: string, fromPath: string): string | undefined {
    const chosen = this.#askHost.resolveResource?.(url, fromPath);
    if (chosen !== undefined) return chosen;
    for (const path of this.#placesOf(url, fromPath)) {
      if (this.#files.kindOf(path) === 'file') return path;
      const built = path.replace(/\.(s[ac]ss|less|styl)$/, '.css');
      if (this.#files.kindOf(built) === 'file') return built;
    }
    return undefined;
  }

  /** `rootDirs` are one directory laid over several, and a leading slash starts from it. */
  #placesOf(url: string, fromPath: string): string[] {
    const {rootDirs} = this.options.language;
    if (url.startsWith('/')) return rootDirs.map((root) => resolvePath(root, `.${url}`));
    const path = resolvePath(directoryOf(fromPath), url);
    const [own] = rootDirs
      .filter((root) => isInside(root, path))
      .sort((a, b) => b.length - a.length);
    const others = own ? rootDirs.filter((root) => root !== own) : [];
    return [path, ...others.map((root) => resolvePath(root, relativePath(own, path)))];
  }
}
