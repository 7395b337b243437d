/**
 * What TypeScript's answers about a file rest on: its own text, the surfaces that it can see however
 * indirectly, those of the files that declare globals, and the packages.
 */
import type {FileRecord} from '../../1-foundations/incremental/record.ts';
import {digestOf} from '../../1-foundations/text/digest.ts';
import {baseNameOf, directoryOf, relativePath} from '../../1-foundations/text/paths.ts';
import type {NativeDiagnostic} from '../../1-foundations/typescript/diagnostics.ts';
import type {EmittedFile} from '../../1-foundations/typescript/outputs.ts';
import type {Overlay} from '../../1-foundations/typescript/program.ts';
import type {Tsconfig} from '../../1-foundations/typescript/tsconfig.ts';
import {readIfText} from '../../3-analysis/resolve/files.ts';
import type {FileStages} from '../per-file/stages.ts';
import type {Sources} from '../sources.ts';
import type {ProgramHistory} from './history.ts';
import {LocalImports} from './imports.ts';
import {EVERY_FILE, reachOf, type RankedSurface, type Reach} from './reach.ts';
import {
  opaqueSurface,
  surfaceOf,
  type FileSurface,
  type ModuleUses,
  type TypeSurface,
} from './surface.ts';

/** With the digest of the text that it is of. */
interface SurfaceOfText extends FileSurface {
  readonly text: string;
}

interface ProgramDigests {
  /** Of what every file can see. */
  readonly common: string;
  /** Of all the ways in which a type can be imported. */
  readonly reexports: string;
  readonly reach: ReadonlyMap<string, Reach>;
  /** The files outside packages that `common` covers. */
  readonly seenByAll: readonly string[];
}

export class TypeStamps {
  /** For any file of the program. */
  readonly ofFile: (path: string) => string;
  /** For the typings of a source, which show nothing of its idle parts. */
  readonly ofTypings: (path: string) => string;
  readonly #sources: Sources;
  readonly #history: ProgramHistory;
  readonly #imports: LocalImports;
  readonly #ownSurfaceOf: (path: string) => SurfaceOfText;
  readonly #linkedSurfaceOf: (path: string) => TypeSurface;
  readonly #digests: (key: '') => ProgramDigests;

  constructor(
    {sources, modules, parses, resolver}: FileStages,
    tsconfig: Tsconfig,
    history: ProgramHistory,
  ) {
    const {queries} = sources;
    const imports = (this.#imports = new LocalImports(sources, modules, parses));
    this.#sources = sources;
    this.#history = history;

    const ownSurfaceOf = queries.shared('surface', (path): SurfaceOfText => {
      const [facts, text] = [resolver.factsOf(path), sources.digestOf(path)];
      return {...(facts ? surfaceOf(facts) : opaqueSurface(text, false)), text};
    });
    this.#ownSurfaceOf = ownSurfaceOf;
    const linkedSurfaceOf = queries.shared('type surface', (path): TypeSurface => {
      const {digest, shown, used, own, passed, reexports, isGlobal} = ownSurfaceOf(path);
      const link = (uses: ModuleUses): ModuleUses => imports.linked(uses, path);
      return {
        digest,
        shown: link(shown),
        used: used && link(used),
        own,
        passed: passed.map((each) => ({...each, uses: link(each.uses)})),
        reexports,
        isGlobal,
      };
    });
    this.#linkedSurfaceOf = linkedSurfaceOf;
    const importsOfPackaged = queries.shared('imports of typings', (path) => {
      const file = readIfText(sources, path);
      return file ? imports.ofPackaged(file) : [];
    });
    const environment = queries.input(() => history.outside, {name: 'environment'});
    const ranks = queries.input(() => history.ranks, {name: 'ranks'});
    const home = directoryOf(tsconfig.path);
    this.#digests = queries.shared(
      'program digests',
      (): ProgramDigests => {
        const files = new Map<string, RankedSurface>();
        const packaged: string[] = [];
        // TypeScript imports its helpers unasked.
        const seenByAll = imports.of(['tslib'], tsconfig.path);
        const rankOf = ranks('');
        for (const path of sources.allPaths()) {
          if (sources.isPackaged(path)) {
            packaged.push(`${path.slice(path.indexOf('/node_modules/'))} ${rankOf.get(path)}`);
            seenByAll.push(...importsOfPackaged(path));
            continue;
          }
          const surface = linkedSurfaceOf(path);
          files.set(path, {surface, identity: `${relativePath(home, path)} ${rankOf.get(path)}`});
          if (surface.isGlobal) seenByAll.push(path);
        }
        const reach = reachOf(files);
        const libraries = sources.typingPaths().filter((path) => sources.isLibrary(path));
        const common = [
          environment(''),
          relativePath(home, sources.rootDir('') ?? home),
          ...libraries.map(baseNameOf),
          ...packaged,
          ...namesakesIn(sources.allPaths()).map((path) => relativePath(home, path)),
          ...seenByAll.map((path) => reachIn(reach, path).outside),
        ];
        const reexports = [...files.values()].flatMap(({identity, surface}) =>
          surface.reexports ? [identity, surface.reexports] : [],
        );
        return {
          common: digestOf(common.join('\n')),
          reexports: digestOf(reexports.join('\0')),
          reach,
          seenByAll,
        };
      },
      {equal: Object.is},
    );

    const stampOf = (path: string, own: (path: string) => string): string => {
      const {common, reach} = this.#digests('');
      const inside = reach.get(path)?.inside;
      if (!inside) return common;
      return `${common}${inside}${own(path)}${ownSurfaceOf(path).hasReferences ? history.layout : ''}`;
    };
    this.ofFile = (path) => stampOf(path, (each) => sources.digestOf(each));
    this.ofTypings = tsconfig.compilerOptions.declarationMap
      ? this.ofFile
      : (path) => stampOf(path, (each) => ownSurfaceOf(each).outline);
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

  /**
   * With the packages, these files are all that has a say in TypeScript's answers about `paths`.
   * Null if any may have one.
   */
  filesSeenFrom(paths: readonly string[], overlay: Overlay): Set<string> | null {
    const sources = this.#sources;
    const {reach, seenByAll} = this.#digests('');
    const asked = new Set(paths);
    const seen = new Set([...paths, ...seenByAll]);
    for (const path of seen) {
      const text = overlay.get(path);
      if (text !== undefined) {
        const specifiers = this.#imports.specifiersOfGenerated(path, text);
        if (!specifiers) return null;
        const resolved = specifiers.flatMap((each) => sources.resolveModule(each, path) ?? []);
        for (const each of [...resolved, ...this.#imports.of(specifiers, path)]) seen.add(each);
      }
      if (!reach.has(path)) continue;
      const {used, shown, passed} = this.#linkedSurfaceOf(path);
      if (!used) return null;
      for (const uses of asked.has(path) ? [used] : [shown, ...passed.map(({uses}) => uses)])
        for (const each of uses.keys()) seen.add(each);
    }
    return seen;
  }

  /** The stamp of the code that `codeOf` makes from a source and TypeScript reads, if there is any. */
  ofGenerated(
    name: string,
    codeOf: (path: string) => EmittedFile | null,
  ): (path: string) => string | null {
    const sources = this.#sources;
    const footprintOf = sources.queries.shared(name, (source) => {
      const code = codeOf(source);
      if (!code) return null;
      const specifiers = this.#imports.specifiersOfGenerated(code.path, code.text);
      // The sources may import none of these, and so leave no other trace of where they lead.
      const found = (specifiers ?? []).map((each) => sources.resolveModule(each, code.path));
      const packaged = found.map((path) =>
        path && sources.isPackaged(path) ? sources.digestOf(path) : Boolean(path),
      );
      return {
        digest: digestOf(`${packaged} ${code.text}`),
        imports: specifiers ? this.#imports.of(specifiers, code.path) : [EVERY_FILE],
      };
    });
    return sources.queries.derived((source: string) => {
      const footprint = footprintOf(source);
      if (!footprint) return null;
      const {common, reach} = this.#digests('');
      const seen = [source, ...footprint.imports].map((path) => reachIn(reach, path).outside);
      return digestOf([common, footprint.digest, ...seen].join());
    });
  }

  /**
   * What an answer rests on because it shows it: the places in other files that its diagnostics
   * point to, and the module by which TypeScript names a type, which may be any that exports it.
   */
  ofShown(diagnostics: readonly NativeDiagnostic[], files: readonly EmittedFile[] = []): string {
    if (diagnostics.length === 0 && !files.some(mayImportTypes)) return '';
    const texts = diagnostics
      .flatMap(withNested)
      .map(({fileName}) => (fileName ? this.#sources.digestOf(fileName) : ''));
    // Even a file that is not in the program bears on how another is named.
    const {layout} = this.#history;
    return [this.#digests('').reexports, layout, ...new Set(texts)].join();
  }
}

const MAY_IMPORT_TYPES = new WeakMap<EmittedFile, boolean>();

function mayImportTypes(file: EmittedFile): boolean {
  const may = MAY_IMPORT_TYPES.get(file) ?? file.text.includes('import(');
  MAY_IMPORT_TYPES.set(file, may);
  return may;
}

/** The paths that differ from an earlier one in case alone, which is an error in whoever imports one. */
function namesakesIn(paths: readonly string[]): string[] {
  const seen = new Set<string>();
  return paths.filter((path) => seen.size === seen.add(path.toLowerCase()).size);
}

function reachIn(reach: ProgramDigests['reach'], path: string): Reach {
  return reach.get(path) ?? reach.get(EVERY_FILE) ?? {inside: '', outside: ''};
}

function withNested(diagnostic: NativeDiagnostic): NativeDiagnostic[] {
  const {messageChain = [], relatedInformation = []} = diagnostic;
  return [diagnostic, ...[...messageChain, ...relatedInformation].flatMap(withNested)];
}
