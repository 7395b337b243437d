import type {Node, ParamPattern} from 'oxc-parser';
import {RESOLVE} from '../../1-foundations/diagnostics/catalogue/resolve.ts';
import {
  diagnose,
  DiagnosticError,
  type RelatedNote,
} from '../../1-foundations/diagnostics/diagnostic.ts';
import type {Location, SourceText} from '../../1-foundations/text/source.ts';
import type {Import} from './bindings.ts';
import {evaluateType} from './evaluate-type.ts';
import {evaluate} from './evaluate.ts';
import {dynamic, Exhausted, EvaluationRun, type CallFrame, type KnownCalls} from './evaluation.ts';
import {explain} from './explain.ts';
import type {FileFacts} from './facts.ts';
import {ProgramFiles} from './files.ts';
import {Ids} from './ids.ts';
import {isConstEnum, Tokens, type TokenResult} from './injection.ts';
import {nameLocation} from './mentions.ts';
import {NameLookup} from './names.ts';
import type {ParseCache} from './parse.ts';
import type {Program} from './program.ts';
import {References, type Referral, type ReferenceUse} from './references.ts';
import {sameData} from '../../1-foundations/incremental/same.ts';
import {isClass, isClassReference} from './values.ts';
import type {ClassDeclaration, Declaration, Reference, Site, Value} from './values.ts';

export type ExportKind = 'value' | 'type' | 'constEnum' | 'unknown';

/** What names and expressions mean in a program. Every answer is made of recorded reads. */
export class Resolver {
  readonly program: Program;
  /** Undefined for a file that is missing or is not TypeScript. */
  readonly factsOf: (path: string) => FileFacts | undefined;
  /** The named class declarations of a file, at any depth, in order. */
  readonly classesOf: (path: string) => readonly ClassDeclaration[];
  readonly ids: Ids;
  readonly #files: ProgramFiles;
  readonly #names: NameLookup;
  readonly #references: References;
  readonly #tokens: Tokens;

  constructor(program: Program, parseCache: ParseCache) {
    const {angular, language} = program.options;
    const localMode =
      angular.compilationMode === 'experimental-local' ||
      (language.emitDeclarationOnly && angular._experimentalAllowEmitDeclarationOnly === true);
    const files = new ProgramFiles(program, parseCache);
    this.program = program;
    this.factsOf = files.factsOf;
    this.classesOf = program.queries.derived(
      (path: string) =>
        (files.factsOf(path)?.classes() ?? [])
          .map((each) => files.declarationOf(each))
          .filter(isClass),
      {equal: sameData},
    );
    this.ids = new Ids(files);
    this.#files = files;
    this.#names = new NameLookup(program, files);
    this.#references = new References(program, this.#names);
    this.#tokens = new Tokens(files, this.#names, localMode, program.options.release);
  }

  /** The import that `X` or `namespace.X` names. No other file is read. */
  importOf(file: SourceText, name: Node): Import | null {
    return this.#files.factsIn(file).importOf(name);
  }

  /** The declaration that `a` or `a.b.c` names, through imports, re-exports and namespaces. */
  declarationOf(
    file: SourceText,
    name: Node,
    meaning: 'value' | 'type' = 'value',
  ): Declaration | null {
    const target = this.#names.resolve(file, name, meaning)?.target;
    return target && target.kind !== 'module' ? target : null;
  }

  /** The nodes around a node, outermost first. */
  ancestorsOf(file: SourceText, node: Node): Node[] {
    return this.#files.factsIn(file).ancestorsOf(node);
  }

  /** Whether its file, or the namespace around it, exports it. */
  isExported(declaration: Declaration): boolean {
    const {file, node, name, path} = declaration;
    const hasKeyword = this.ancestorsOf(file, node)
      .slice(node.type === 'VariableDeclarator' ? -2 : -1)
      .some(({type}) => type === 'ExportNamedDeclaration' || type === 'ExportDefaultDeclaration');
    if (hasKeyword) return true;
    if (!this.#files.entityOf(declaration).topLevel) return false;
    const exports = this.factsOf(path)?.topLevel.exports.values() ?? [];
    return [...exports].some((entry) => entry.module === null && entry.name === name);
  }

  exportedName(declaration: Declaration, path = declaration.path): string | null {
    return this.#references.exportedName(declaration, path);
  }

  /** The declarations that a file exports, by name. */
  exportsOf(path: string): Map<string, Declaration> {
    const exports = new Map<string, Declaration>();
    for (const name of this.#names.exportedNames(path)) {
      const target = this.#names.exportOf(path, name)?.target;
      if (target && target.kind !== 'module') exports.set(name, target);
    }
    return exports;
  }

  /** Whether an import of `name` is left at run time. */
  exportKind(specifier: string, name: string, fromPath: string): ExportKind {
    const found = this.#names.imported(specifier, name, fromPath);
    if (!found) return 'unknown';
    if (found.typeOnly) return 'type';
    if (isConstEnum(found.target)) return 'constEnum';
    return this.#tokens.isValue(found.target) ? 'value' : 'type';
  }

  /** Whether the export is an interface or a type alias, or passes as one, and so is sure to be erased. */
  exportsOnlyType(specifier: string, name: string, fromPath: string): boolean {
    const found = this.#names.imported(specifier, name, fromPath);
    return found !== null && (found.typeOnly || found.target.kind === 'type');
  }

  /** With `modules`, throws a `DiagnosticError` for a `ModuleWithProviders` that names no module. */
  evaluate(file: SourceText, expression: Node, calls?: KnownCalls): Value {
    return this.#run(file, expression, calls, evaluate);
  }

  /** The value that a type in a compiled class's typings spells out. */
  evaluateType(file: SourceText, type: Node): Value {
    return this.#run(file, type, 'typings', evaluateType);
  }

  explain(value: Value, site: Site): RelatedNote[] {
    return explain(this.#names, value, site);
  }

  baseClassOf({file, node}: ClassDeclaration): Reference<ClassDeclaration> | 'dynamic' | null {
    if (!node.superClass) return null;
    const base = this.evaluate(file, node.superClass);
    return isClassReference(base) ? base : 'dynamic';
  }

  tokenOf(owner: ClassDeclaration, parameter: ParamPattern): TokenResult {
    return this.#tokens.tokenOf(owner, parameter);
  }

  /** Throws a `DiagnosticError` at `origin` when the file has no way to name the declaration. */
  refer(
    reference: Reference,
    from: SourceText,
    origin: Location,
    use: ReferenceUse = 'value',
  ): Referral {
    const result = this.#references.refer(reference, from, use);
    if (typeof result !== 'string') return result;
    const {name} = reference.declaration;
    const note = {message: 'It is declared here.', location: nameLocation(reference.declaration)};
    throw new DiagnosticError(
      diagnose(RESOLVE.unreachableClass, origin, {name, reason: result}, [note]),
    );
  }

  tryRefer(reference: Reference, from: SourceText, use: ReferenceUse = 'value'): Referral | null {
    const result = this.#references.refer(reference, from, use);
    return typeof result === 'string' ? null : result;
  }

  #run(
    file: SourceText,
    node: Node,
    calls: EvaluationRun['calls'],
    valueOf: (frame: CallFrame, node: Node) => Value,
  ): Value {
    const run = new EvaluationRun(this.#files, this.#names, this.program.options.release, calls);
    try {
      return valueOf({run, file, owner: null, parameters: null, depth: 0}, node);
    } catch (error) {
      if (error instanceof Exhausted) return dynamic({file}, node, 'tooDeep');
      throw error;
    }
  }
}
