/** The files outside packages that a file's types come from. */
import type {Program} from 'oxc-parser';
import {directoryOf, resolvePath} from '../../1-foundations/text/paths.ts';
import {SourceText} from '../../1-foundations/text/source.ts';
import {isName, isRelative, type ModuleResolution} from '../../1-foundations/typescript/modules.ts';
import {
  possibleSpecifiersIn,
  UNREADABLE,
} from '../../1-foundations/typescript/possible-specifiers.ts';
import type {ParseCache} from '../../3-analysis/resolve/parse.ts';
import {specifiersIn} from '../../3-analysis/resolve/specifiers.ts';
import type {Sources} from '../sources.ts';
import type {ModuleUses} from './surface.ts';

const POSSIBLE_SPECIFIERS = new WeakMap<SourceText, readonly string[]>();

export class LocalImports {
  readonly #sources: Sources;
  readonly #modules: ModuleResolution;
  readonly #parses: ParseCache;
  readonly #hasPackagedSources: (key: '') => boolean;
  /** Whether the path of a file outside packages begins so. */
  readonly #beginsOwnPath: (stem: string) => boolean;

  constructor(sources: Sources, modules: ModuleResolution, parses: ParseCache) {
    this.#sources = sources;
    this.#modules = modules;
    this.#parses = parses;
    this.#hasPackagedSources = sources.queries.shared('has packaged sources', () =>
      sources.allPaths().some((path) => isInPackages(path) && !sources.isPackaged(path)),
    );
    const ownPaths = sources.queries.derived(() =>
      sources.allPaths().filter((path) => !sources.isPackaged(path)),
    );
    this.#beginsOwnPath = sources.queries.shared('begins own path', (stem) =>
      ownPaths('').some((path) => path.startsWith(stem)),
    );
  }

  /** Whichever way each specifier is resolved, as an import or by `require`. */
  of(specifiers: readonly string[], fromPath: string): string[] {
    const paths = new Set<string>();
    for (const specifier of specifiers) {
      const imported = this.#modules.resolve(specifier, fromPath);
      if (imported && this.#sources.isPackaged(imported)) continue;
      const required = this.#modules.resolveRequired(specifier, fromPath);
      for (const path of [imported, required]) {
        if (path && !this.#sources.isPackaged(path)) paths.add(path);
      }
    }
    return [...paths];
  }

  /** The same uses by path, without those of packages. */
  linked(uses: ModuleUses, fromPath: string): ModuleUses {
    const byPath = new Map<string, readonly string[]>();
    for (const [specifier, names] of uses) {
      for (const path of this.of([specifier], fromPath))
        byPath.set(path, [...(byPath.get(path) ?? []), ...names]);
    }
    return byPath;
  }

  /**
   * A package can reach the project through `paths` or a link. Few do, and only those are parsed. A
   * module that it only declares or augments shows nothing to those who do not import that module.
   */
  ofPackaged(file: SourceText): string[] {
    const staysInPackages = (specifier: string): boolean =>
      isRelative(specifier) &&
      isInPackages(resolvePath(directoryOf(file.path), specifier)) &&
      !this.#hasPackagedSources('');
    const possible = possibleSpecifiers(file).filter(
      (each) => !staysInPackages(each) && !this.#leadsNowhere(each, file.path),
    );
    const isUnclear = possibleSpecifiers(file).some((each) => each.includes(UNREADABLE));
    if (!isUnclear && this.of(possible, file.path).length === 0) return [];
    const {program, errors} = this.#parses.parse(file);
    const written = modulesNamedIn(program, file.text);
    return this.of(errors.length > 0 ? possible : written, file.path);
  }

  /** For code that Trellis wrote. Null if it cannot be parsed. */
  specifiersOfGenerated(path: string, text: string): string[] | null {
    // Imports tend to stand first, and what follows the line of the last need not be parsed.
    const last = Math.max(...['import', 'from', 'require'].map((word) => text.lastIndexOf(word)));
    const head = text.slice(0, text.indexOf('\n', last) + 1);
    return (head && this.#writtenIn(path, head)) || this.#writtenIn(path, text);
  }

  /** Most that looks like an import in typings is in a comment, and TypeScript would search long for it. */
  #leadsNowhere(specifier: string, fromPath: string): boolean {
    if (!isName(specifier.replace(/^node:/, ''))) return false;
    const {packages, others} = this.#modules.startsOf(specifier, fromPath);
    return packages.every((path) => !this.#sources.exists(path)) && others.every(this.#isIdle);
  }

  readonly #isIdle = (place: string): boolean =>
    !this.#sources.exists(place) && !this.#beginsOwnPath(place.replace(/\.[cm]?jsx?$/, ''));

  #writtenIn(path: string, text: string): string[] | null {
    const {program, errors} = this.#parses.parse(new SourceText(path, text));
    return errors.length > 0 ? null : modulesNamedIn(program, text);
  }
}

/** The modules that a file imports in any way or augments, and those that its ambient ones import. */
export function modulesNamedIn(program: Program, text: string): string[] {
  const ambient = program.body.flatMap((node) =>
    node.type === 'TSModuleDeclaration' && node.id.type === 'Literal'
      ? [node.id, ...(node.body?.body.map((each) => ('source' in each ? each.source : null)) ?? [])]
      : [],
  );
  const named = [...specifiersIn(program, text), ...ambient];
  return [...new Set(named.flatMap((each) => each?.value ?? []))];
}

const isInPackages = (path: string): boolean => path.includes('/node_modules/');

function possibleSpecifiers(file: SourceText): readonly string[] {
  let found = POSSIBLE_SPECIFIERS.get(file);
  if (!found) {
    found = possibleSpecifiersIn(file.text);
    POSSIBLE_SPECIFIERS.set(file, found);
  }
  return found;
}
