/** A `Program` over texts in memory, for specs of the stages that need no TypeScript process. */
import {posix} from 'node:path';
import type {
  AngularOptions,
  LanguageOptions,
  Options,
} from '../../compiler/1-foundations/config/options.ts';
import {Queries} from '../../compiler/1-foundations/incremental/queries.ts';
import type {Program} from '../../compiler/3-analysis/resolve/program.ts';
import {isDeclarationPath} from '../../compiler/1-foundations/text/paths.ts';
import {SourceText} from '../../compiler/1-foundations/text/source.ts';
import {releaseOf} from '../../compiler/1-foundations/releases/release.ts';

const LANGUAGE: LanguageOptions = {
  rootDirs: ['/'],
  hasExplicitRoots: false,
  hasRootDirs: false,
  experimentalDecorators: true,
  emitDecoratorMetadata: false,
  isolatedModules: false,
  verbatimModuleSyntax: false,
  strictNullChecks: true,
  setsStrictNullChecks: true,
  noUncheckedIndexedAccess: false,
  declaration: false,
  emitDeclarationOnly: false,
  needsImportExtensions: false,
};

/** Names are paths from the root; packages are in `node_modules/`. Null deletes a file. */
export type Texts = Readonly<Record<string, string | null>>;

export class MemoryProgram implements Program {
  readonly options: Options;
  readonly queries = new Queries();
  readonly read: (path: string) => SourceText | undefined;
  readonly #files = new Map<string, SourceText>();
  readonly #paths: (key: '') => readonly string[];

  constructor(
    texts: Texts,
    angular: AngularOptions = {},
    language: Partial<LanguageOptions> = {},
    version?: string,
  ) {
    this.options = {angular, language: {...LANGUAGE, ...language}, release: releaseOf(version)};
    this.read = this.queries.input((path: string) => this.#files.get(path));
    this.#paths = this.queries.input(() => [...this.#files.keys()], {
      equal: (a, b) => a.join('\0') === b.join('\0'),
    });
    this.write(texts);
  }

  write(texts: Texts): void {
    for (const [name, text] of Object.entries(texts)) {
      if (text === null) this.#files.delete(`/${name}`);
      else this.#files.set(`/${name}`, new SourceText(`/${name}`, text));
    }
    this.queries.invalidate();
  }

  sourcePaths(): readonly string[] {
    return this.#paths('').filter((path) => this.isSource(path));
  }

  typingPaths(): readonly string[] {
    return this.#paths('').filter(isDeclarationPath);
  }

  isLibrary(path: string): boolean {
    return path.includes('/typescript/lib/');
  }

  isSource(path: string): boolean {
    return path.endsWith('.ts') && !isDeclarationPath(path);
  }

  resolveModule(specifier: string, fromPath: string): string | undefined {
    const from = specifier.startsWith('.') ? posix.dirname(fromPath) : '/node_modules';
    const stem = posix.join(from, specifier);
    return ['.ts', '.d.ts', '/index.ts', '/index.d.ts']
      .map((ending) => stem + ending)
      .find((path) => this.#paths('').includes(path));
  }

  resolveResource(url: string, fromPath: string): string | undefined {
    return this.read(posix.join(posix.dirname(fromPath), url))?.path;
  }

  moduleNameOf(): undefined {
    return undefined;
  }
}
