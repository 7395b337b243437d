/**
 * What TypeScript's answers about a file rest on: its own text, the surfaces of all that it imports
 * however indirectly, those of the files that declare globals, and the packages.
 */
import type {FileRecord} from '../../1-foundations/incremental/record.ts';
import {digestOf, digestOfFile} from '../../1-foundations/text/digest.ts';
import {baseNameOf, directoryOf, relativePath} from '../../1-foundations/text/paths.ts';
import type {NativeDiagnostic} from '../../1-foundations/typescript/diagnostics.ts';
import type {EmittedFile} from '../../1-foundations/typescript/outputs.ts';
import {readIfText} from '../../3-analysis/resolve/files.ts';
import type {FileStages} from '../per-file/stages.ts';
import type {Sources} from '../sources.ts';
import {closureDigests, type ImportingFile} from './closures.ts';
import {LocalImports} from './imports.ts';
import {surfaceOf, type TypeSurface} from './surface.ts';

/** With the digest of the text that it is of. */
interface SurfaceOfText extends TypeSurface {
  readonly text: string;
}

/** A surface whose specifiers are resolved. */
interface LinkedSurface extends Omit<TypeSurface, 'specifiers' | 'lookups'> {
  readonly imports: readonly string[] | null;
}

/** Stands in the graph of imports for all the files together. */
const EVERY_FILE = '';

export class TypeStamps {
  /** For any file of the program. */
  readonly ofFile: (path: string) => string;
  readonly #sources: Sources;
  readonly #imports: LocalImports;
  readonly #ownSurfaceOf: (path: string) => SurfaceOfText;
  readonly #closureOf: (path: string) => string;
  readonly #reexports: (key: '') => string;

  /** `environment` changes with all that TypeScript reads, other than the project's own code. */
  constructor(
    {sources, modules, parses, resolver}: FileStages,
    tsconfigPath: string,
    environment: () => number,
  ) {
    const {queries} = sources;
    const imports = (this.#imports = new LocalImports(sources, modules, parses));
    this.#sources = sources;

    const ownSurfaceOf = queries.shared('surface', (path): SurfaceOfText => {
      const [facts, text] = [resolver.factsOf(path), this.#textOf(path)];
      if (facts) return {...surfaceOf(facts), text};
      return {digest: text, reexports: '', specifiers: [], lookups: '', isGlobal: false, text};
    });
    this.#ownSurfaceOf = ownSurfaceOf;
    const linkedSurfaceOf = queries.shared('type surface', (path): LinkedSurface => {
      const {digest, reexports, isGlobal, specifiers} = ownSurfaceOf(path);
      return {digest, reexports, isGlobal, imports: specifiers && imports.of(specifiers, path)};
    });
    const importsOfPackaged = queries.shared('imports of typings', (path) => {
      const file = readIfText(sources, path);
      return file ? imports.ofPackaged(file) : [];
    });
    const localPaths = queries.derived(() =>
      sources.allPaths().filter((path) => !sources.isPackaged(path)),
    );
    const localSet = queries.derived(() => new Set(localPaths('')));
    const isLocal = (path: string): boolean => localSet('').has(path);
    const closures = queries.derived(() => {
      const paths = localPaths('');
      const files = new Map<string, ImportingFile>([[EVERY_FILE, {digest: '', imports: paths}]]);
      for (const path of paths) {
        const {digest, imports: imported} = linkedSurfaceOf(path);
        // Of a project that is referred to, TypeScript loads the typings in place of the source.
        const isKnown = imported?.every(isLocal);
        files.set(path, {digest, imports: imported && isKnown ? imported : [EVERY_FILE]});
      }
      return closureDigests(files);
    });
    this.#closureOf = queries.derived(
      (path: string) => closures('').get(path) ?? closures('').get(EVERY_FILE) ?? '',
    );
    const reachedFromPackages = queries.derived(() => [
      ...sources
        .allPaths()
        .flatMap((path) => (sources.isPackaged(path) ? importsOfPackaged(path) : [])),
      // TypeScript imports its helpers unasked.
      ...imports.of(['tslib'], tsconfigPath),
    ]);
    // The order of the files is that of the members of a union, and of merged declarations.
    const listing = queries.derived(() => {
      const home = directoryOf(tsconfigPath);
      const shorten = (path: string): string =>
        sources.isPackaged(path)
          ? path.slice(path.indexOf('/node_modules/'))
          : relativePath(home, path);
      const typings = sources.typingPaths().map(baseNameOf);
      return digestOf([...typings, ...sources.allPaths().map(shorten)].join('\n'));
    });
    const currentEnvironment = queries.input(environment, {name: 'environment'});
    const common = queries.derived(() => {
      const globals = localPaths('').filter((path) => linkedSurfaceOf(path).isGlobal);
      const seen = [...globals, ...reachedFromPackages('')].map(this.#closureOf);
      return digestOf([currentEnvironment(''), listing(''), ...seen].join());
    });
    this.ofFile = queries.derived((path: string) =>
      isLocal(path)
        ? digestOf([common(''), this.#textOf(path), this.#closureOf(path)].join())
        : common(''),
    );
    this.#reexports = queries.derived(() =>
      digestOf(
        localPaths('')
          .map((path) => linkedSurfaceOf(path).reexports)
          .join('\0'),
      ),
    );
  }

  /** Whether an edited file makes TypeScript look for the same others as it did in `told`. */
  importsAsIn(told: FileRecord, path: string): boolean {
    const earlier = this.#sources.queries.earlier<SurfaceOfText>('surface', path)?.value;
    return (
      !!earlier &&
      earlier.text === told.contents.get(path) &&
      earlier.lookups === this.#ownSurfaceOf(path).lookups
    );
  }

  /** A query for the stamp of the code that `codeOf` makes from a source, and TypeScript reads. */
  ofGenerated(
    name: string,
    codeOf: (path: string) => EmittedFile | null,
  ): (path: string) => string {
    const {queries} = this.#sources;
    const footprintOf = queries.shared(name, (source) => {
      const code = codeOf(source);
      if (!code) return null;
      const specifiers = this.#imports.specifiersOfGenerated(code.path, code.text);
      // The sources may import none of these, and so leave no other trace of where they lead.
      const found = (specifiers ?? []).map((each) => this.#sources.resolveModule(each, code.path));
      const packaged = found.map((path) =>
        path && this.#sources.isPackaged(path) ? this.#textOf(path) : Boolean(path),
      );
      return {
        digest: `${digestOf(code.text)} ${digestOf(packaged.join())}`,
        imports: specifiers && this.#imports.of(specifiers, code.path),
      };
    });
    return queries.derived((source: string) => {
      const footprint = footprintOf(source);
      if (!footprint) return this.ofFile(source);
      const seen = (footprint.imports ?? [EVERY_FILE]).map(this.#closureOf);
      return digestOf([this.ofFile(source), footprint.digest, ...seen].join());
    });
  }

  /**
   * What an answer rests on because it shows it: the places in other files that its diagnostics
   * point to, and the module by which TypeScript names a type, which may be any that exports it.
   */
  ofShown(diagnostics: readonly NativeDiagnostic[], files: readonly EmittedFile[] = []): string {
    const all = diagnostics.flatMap(withNested);
    const mayNameModules = [...all, ...files].some(({text}) => text.includes('import('));
    const texts = all.map(({fileName}) => (fileName ? this.#textOf(fileName) : ''));
    return [mayNameModules ? this.#reexports('') : '', ...new Set(texts)].join();
  }

  #textOf(path: string): string {
    const file = readIfText(this.#sources, path);
    return file ? digestOfFile(file) : '';
  }
}

function withNested(diagnostic: NativeDiagnostic): NativeDiagnostic[] {
  const {messageChain = [], relatedInformation = []} = diagnostic;
  return [diagnostic, ...[...messageChain, ...relatedInformation].flatMap(withNested)];
}
