/** Asks TypeScript's checker what kind of type an expression has. */
import {SignatureKind, TypeFlags, type Program, type Type} from 'typescript/async';
import {SyntaxKind, type Node, type SourceFile} from 'typescript/ast';
import {versionOfCoreAt, type ReadText} from '../releases/installed.ts';
import type {Span} from '../text/source.ts';
import type {NativeDiagnostic} from './diagnostics.ts';
import {nodesAt} from './nodes.ts';

/**
 * - `signal`: one of Angular's signal types itself, where a subtype or a union does not count.
 * - `callable`: it has a call signature.
 * - `method`: it is callable, and is a method or takes parameters.
 * - `present`: it is known, and holds neither `null` nor `undefined`.
 */
export type TypeTrait = 'signal' | 'callable' | 'method' | 'present';

/** The span is that of an expression. */
export interface TypeProbe extends Span {
  readonly trait: TypeTrait;
}

export const NOT_SATISFIED = 1360;

const SIGNAL_TYPES = [
  'InputSignal',
  'InputSignalWithTransform',
  'ModelSignal',
  'Signal',
  'WritableSignal',
];
const METHODS = [SyntaxKind.MethodDeclaration, SyntaxKind.MethodSignature];

/** For one state of one program. It asks once about each type. */
export class TypeTraits {
  readonly #program: Program;
  readonly #read: ReadText;
  readonly #known = new Map<string, Promise<boolean>>();

  constructor(program: Program, read: ReadText) {
    this.#program = program;
    this.#read = read;
  }

  /**
   * The probes whose expressions have their traits. The operand of each `satisfies` that fails in
   * `errors` is probed for being a signal and for being callable.
   */
  async confirm(
    path: string,
    probes: readonly TypeProbe[],
    errors: readonly NativeDiagnostic[],
  ): Promise<TypeProbe[]> {
    const failures = errors.filter(({code}) => code === NOT_SATISFIED);
    if (probes.length + failures.length === 0) return [];
    const file = await this.#program.getSourceFile(path);
    if (!file) throw new Error(`TypeScript has not loaded ${path}.`);
    const all = [...probes, ...failures.flatMap(({pos}) => probesOfOperand(file, pos))];
    const nodes = all.map((probe) => expressionAt(file, probe));
    const types = await this.#program.getProject().checker.getTypeAtLocation(nodes);
    const answers = await Promise.all(all.map(({trait}, index) => this.#has(types[index], trait)));
    return all.filter((_, index) => answers[index]);
  }

  #has(type: Type, trait: TypeTrait): Promise<boolean> {
    const key = `${type.id} ${trait}`;
    const answer = this.#known.get(key) ?? this.#ask(type, trait);
    this.#known.set(key, answer);
    return answer;
  }

  async #ask(type: Type, trait: TypeTrait): Promise<boolean> {
    const {checker} = this.#program.getProject();
    if (type.flags & (TypeFlags.Any | TypeFlags.Unknown)) return false;
    if (trait === 'present') return (await checker.getNonNullableType(type)).id === type.id;
    if (trait === 'signal') {
      const symbols = await Promise.all([type.getSymbol(), type.getAliasSymbol()]);
      return symbols.some(
        (symbol) =>
          symbol !== undefined &&
          SIGNAL_TYPES.includes(symbol.name) &&
          symbol.declarations.some(({path}) => versionOfCoreAt(path, this.#read) !== undefined),
      );
    }
    const signatures = await checker.getSignaturesOfType(type, SignatureKind.Call);
    return signatures.some(
      ({parameters, declaration}) =>
        trait === 'callable' ||
        parameters.length > 0 ||
        METHODS.some((kind) => kind === declaration?.kind),
    );
  }
}

function expressionAt(file: SourceFile, {start, end}: Span): Node {
  const node = nodesAt(file, start).findLast((each) => each.end >= end);
  if (!node) throw new Error(`${file.fileName} has no expression at ${start}.`);
  return node;
}

function probesOfOperand(file: SourceFile, offset: number): TypeProbe[] {
  const operand = nodesAt(file, offset)
    .findLast(({kind}) => kind === SyntaxKind.SatisfiesExpression)
    ?.forEachChild((first) => first);
  if (!operand) return [];
  const span = {start: operand.getStart(file), end: operand.end};
  return [
    {...span, trait: 'signal'},
    {...span, trait: 'callable'},
  ];
}
