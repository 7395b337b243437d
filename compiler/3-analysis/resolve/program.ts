import type {Options} from '../../1-foundations/config/options.ts';
import type {Queries} from '../../1-foundations/incremental/queries.ts';
import type {SourceText} from '../../1-foundations/text/source.ts';
import type {Bundler} from './bundler.ts';

/** The files of one compilation. Every method is a query: calls to it are recorded reads. */
export interface Program {
  readonly options: Options;
  readonly queries: Queries;
  readonly bundler?: Bundler;
  /** The files being compiled, imported files before their importers; no declaration files. */
  sourcePaths(): readonly string[];
  /** Every declaration file that TypeScript loaded, its own `lib.*.d.ts` included. */
  typingPaths(): readonly string[];
  /** Whether it is one of TypeScript's own `lib.*.d.ts`. */
  isLibrary(path: string): boolean;
  isSource(path: string): boolean;
  /** A source, declaration, template or style. Throws a `DiagnosticError` if it is not text. */
  read(path: string): SourceText | undefined;
  /** The file that TypeScript resolves an import to. */
  resolveModule(specifier: string, fromPath: string): string | undefined;
  /** The file that a `templateUrl` or `styleUrl` names. */
  resolveResource(url: string, fromPath: string): string | undefined;
  /** In a monorepo, the specifier by which generated code imports a file; else undefined. */
  moduleNameOf(path: string, fromPath: string): string | undefined;
}
