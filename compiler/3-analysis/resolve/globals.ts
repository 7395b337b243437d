import {isModuleName, moduleName} from './bindings.ts';
import {readIfText, type ProgramFiles} from './files.ts';
import {scanLibrary} from './libraries.ts';
import type {Program} from './program.ts';
import {sameData} from '../../1-foundations/incremental/same.ts';
import type {Declaration} from './values.ts';

/** Blank space or a comment. */
const TRIVIA = /\s+|\/\/.*|\/\*[^]*?\*\//y;
/** Statements that only a module can have. `import a = b.c` and `import(…)` are none. */
const MODULE_STATEMENT = /export\s|import\s*(?:[{*'"]|type\s*[{*]|\s[\w$]+\s*(?:,|from\b))/y;
/** No `declare global` or `declare module 'x'` can be written without one of these. */
const MAY_AUGMENT = /\bglobal\s*[{/]|\bmodule\s*['"/]/;
const MAY_NAME_PATTERN = /\bmodule\s*(?:\/|['"][^\n]*[*\\])/;

/** A short cut. It is false only where the text is certain to declare no global and no module. */
function mayDeclareGlobals(text: string): boolean {
  let start = 0;
  for (TRIVIA.lastIndex = 0; TRIVIA.test(text);) start = TRIVIA.lastIndex;
  MODULE_STATEMENT.lastIndex = start;
  return !MODULE_STATEMENT.test(text) || MAY_AUGMENT.test(text);
}

/** The names that need no import, and the modules of `declare module 'x'`. */
export class Globals {
  /** A value if there is one of that name, else a type. */
  readonly find: (name: string) => Declaration | null;
  readonly findAll: (name: string) => readonly Declaration[];
  readonly #wildcards: (key: null) => readonly string[];
  readonly #program: Program;
  readonly #files: ProgramFiles;
  readonly #libraryNames: (path: string) => ReturnType<typeof scanLibrary>;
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
    this.#libraryNames = queries.derived((path: string) =>
      program.isLibrary(path) ? scanLibrary(readIfText(program, path)?.text ?? '') : null,
    );
    this.#mayDeclare = queries.shared(
      'may declare globals',
      (path) => mayDeclareGlobals(readIfText(program, path)?.text ?? ''),
      {survey: 0},
    );
    this.#candidates = queries.shared('files with globals', () =>
      [...program.typingPaths(), ...program.sourcePaths()].filter((path) =>
        program.isLibrary(path) ? !this.#libraryNames(path) : this.#mayDeclare(path),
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
      .filter((path) => MAY_NAME_PATTERN.test(readIfText(this.#program, path)?.text ?? ''))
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
      const kind = this.#program.isLibrary(path) && this.#libraryNames(path)?.get(name);
      if (kind) yield this.#files.topLevelDeclaration(kind, name, path);
    }
    const spelling = name.replaceAll('"', '');
    for (const path of this.#candidates('')) {
      const text = readIfText(this.#program, path)?.text ?? '';
      if (!text.includes(spelling) && !text.includes('\\u')) continue;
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
}
