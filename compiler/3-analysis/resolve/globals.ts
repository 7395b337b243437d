import {isModuleName, moduleName} from './bindings.ts';
import {readIfText, type ProgramFiles} from './files.ts';
import type {Program} from './program.ts';
import {sameData} from './same.ts';
import type {Declaration} from './values.ts';

const LIBRARY_DECLARATION =
  /^(?:declare (?:abstract )?)?(var|const|function|class|namespace|interface|type) ([\w$]+)/gm;
const LIBRARY_KINDS: Readonly<Record<string, Declaration['kind']>> = {
  var: 'variable',
  const: 'variable',
  function: 'function',
  class: 'class',
  namespace: 'namespace',
};
const MODULE_SYNTAX = /^(?:import|export)\b/m;
const AUGMENTATION = /\bglobal\s*\{|\bdeclare module\s*['"]/;
const WILDCARD_MODULE = /\bmodule\s*['"][^'"\n]*\*/;

/** One of TypeScript's own files, such as lib.dom.d.ts. */
export function isLibrary(path: string): boolean {
  return /typescript[^]*\/lib\.(?:[\w.]+\.)?d\.ts$/.test(path);
}

/** The names that need no import, and the modules of `declare module 'x'`. */
export class Globals {
  /** A value if there is one of that name, else a type. */
  readonly find: (name: string) => Declaration | null;
  readonly findAll: (name: string) => readonly Declaration[];
  readonly #wildcards: (key: null) => readonly string[];
  readonly #program: Program;
  readonly #files: ProgramFiles;
  readonly #libraryNames: (path: string) => ReadonlyMap<string, Declaration['kind']>;
  readonly #mayDeclare: (path: string) => boolean;
  readonly #candidates: (key: '') => readonly string[];

  constructor(program: Program, files: ProgramFiles) {
    this.#program = program;
    this.#files = files;
    const {queries} = program;
    this.find = queries.derived((name: string) => this.#find(name));
    this.findAll = queries.derived((name: string) => [...this.#declarationsOf(name)], {
      equal: sameData,
    });
    this.#wildcards = queries.derived(() => this.#findWildcards(), {equal: sameData});
    this.#libraryNames = queries.derived((path: string) => this.#scanLibrary(path));
    this.#mayDeclare = queries.shared(
      'may declare globals',
      (path) => {
        const text = readIfText(program, path)?.text ?? '';
        return !MODULE_SYNTAX.test(text) || AUGMENTATION.test(text);
      },
      {survey: 0},
    );
    this.#candidates = queries.shared('files with globals', () =>
      [...program.typingPaths(), ...program.sourcePaths()].filter(
        (path) => !isLibrary(path) && this.#mayDeclare(path),
      ),
    );
  }

  /** Each `declare module` of that name, or else of the pattern that fits it best. */
  ambientModules(specifier: string, orPattern: boolean): readonly Declaration[] {
    const name = moduleName(specifier);
    const exact = this.findAll(name);
    if (exact.length > 0 || !orPattern) return exact;
    const pattern = this.#wildcards(null).find((each) => {
      const [prefix, suffix] = each.split('*');
      return name.startsWith(prefix) && name.slice(prefix.length).endsWith(suffix);
    });
    return pattern === undefined ? [] : this.findAll(pattern);
  }

  /** Those with the longest prefix first. */
  #findWildcards(): string[] {
    return this.#candidates('')
      .filter((path) => WILDCARD_MODULE.test(readIfText(this.#program, path)?.text ?? ''))
      .flatMap((path) => [...(this.#files.factsOf(path)?.topLevel.entities.keys() ?? [])])
      .filter((name) => isModuleName(name) && name.includes('*'))
      .sort((a, b) => b.indexOf('*') - a.indexOf('*'));
  }

  #find(name: string): Declaration | null {
    let fallback: Declaration | null = null;
    for (const declaration of this.#declarationsOf(name)) {
      if (declaration.kind !== 'type' && declaration.kind !== 'namespace') return declaration;
      if (fallback?.kind !== 'namespace') fallback = declaration;
    }
    return fallback;
  }

  *#declarationsOf(name: string): Generator<Declaration> {
    for (const path of isModuleName(name) ? [] : this.#program.typingPaths()) {
      const kind = isLibrary(path) && this.#libraryNames(path).get(name);
      if (kind) yield this.#files.topLevelDeclaration(kind, name, path);
    }
    const spelling = name.replaceAll('"', '');
    for (const path of this.#candidates('')) {
      if (!readIfText(this.#program, path)?.text.includes(spelling)) continue;
      const facts = this.#files.factsOf(path);
      if (!facts) continue;
      const scopes = facts.topLevel.globalBlocks.map((block) => facts.bindingsOf(block));
      if (!facts.isModule || isModuleName(name)) scopes.unshift(facts.topLevel);
      for (const scope of scopes) {
        const entity = scope.entities.get(name);
        if (entity) yield this.#files.declarationOf(entity);
      }
    }
  }

  /** These files are generated, regular and megabytes long, so their lines are read unparsed. */
  #scanLibrary(path: string): ReadonlyMap<string, Declaration['kind']> {
    const kinds = new Map<string, Declaration['kind']>();
    const text = readIfText(this.#program, path)?.text ?? '';
    if (/^export \{\}/m.test(text)) return kinds;
    for (const [, keyword, name] of text.matchAll(LIBRARY_DECLARATION)) {
      const known = kinds.get(name);
      const kind = LIBRARY_KINDS[keyword] ?? 'type';
      if (!known || known === 'type' || (known === 'namespace' && kind !== 'type')) {
        kinds.set(name, kind);
      }
    }
    return kinds;
  }
}
