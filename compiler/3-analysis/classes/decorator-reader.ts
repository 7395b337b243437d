import type {Node} from 'oxc-parser';
import {CLASSES} from '../../1-foundations/diagnostics/catalogue/classes.ts';
import {
  diagnose,
  DiagnosticError,
  type Diagnostic,
} from '../../1-foundations/diagnostics/diagnostic.ts';
import * as js from '../../1-foundations/javascript/build.ts';
import type {ClassIdentity, MaybeForward, TypeReference} from '../metadata/model.ts';
import type {KnownCalls} from '../resolve/evaluation.ts';
import {describeValue} from '../resolve/explain.ts';
import {nameLocation} from '../resolve/mentions.ts';
import {startOf} from '../resolve/nodes.ts';
import {
  isDynamic,
  locationOf,
  type Declaration,
  type Reference,
  type Site,
  type Value,
} from '../resolve/values.ts';
import type {Location, SourceText} from '../../1-foundations/text/source.ts';
import type {AnalysisContext, DebugName, Insertion} from './context.ts';
import {copyOf, debugNamesIn, functionParentheses, markSelf, selfMarks} from './copy.ts';
import {booleanOf, forwardTarget, stringOf} from './syntax/nodes.ts';
import type {Shape} from './syntax/shape.ts';

export function fail(diagnostic: Diagnostic): never {
  throw new DiagnosticError(diagnostic);
}

/** The work's result, or undefined after it has failed and its error has gone into `diagnostics`. */
export function attempt<Result>(diagnostics: Diagnostic[], work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    diagnostics.push(error.diagnostic);
    return undefined;
  }
}

export function elementsIn(value: Value): readonly Value[] | null {
  return typeof value === 'object' && value?.kind === 'array' ? value.elements : null;
}

export function fieldsIn(value: Value): ReadonlyMap<string, Value> | null {
  return typeof value === 'object' && value?.kind === 'object' ? value.fields : null;
}

/**
 * Reads the expressions of one decorator: as values of an expected type, or as code to copy. An
 * error that leaves nothing to go on with is thrown; the others gather in `diagnostics`.
 */
export class DecoratorReader {
  readonly context: AnalysisContext;
  readonly shape: Shape;
  readonly file: SourceText;
  readonly identity: ClassIdentity;
  readonly diagnostics: Diagnostic[] = [];
  readonly #debugNames: readonly DebugName[];

  constructor(context: AnalysisContext, shape: Shape) {
    const {declaration, facts} = shape;
    const name = js.name(declaration.name);
    this.context = context;
    this.shape = shape;
    this.file = facts.file;
    this.#debugNames = context.debugNamesOf(declaration.path);
    this.identity = {
      name: declaration.name,
      reference: {value: markSelf(shape, name), type: name},
      typeParameterCount: declaration.node.typeParameters?.params.length ?? 0,
      location: nameLocation(declaration),
    };
  }

  site(node: Node): Site {
    return {file: this.file, node};
  }

  /** The node's text, with its decorators. */
  locate(node: Node): Location {
    return {file: this.file, start: startOf(node), end: node.end};
  }

  /** A declaration's text in its own file, from `export` on. */
  locateDeclaration({file, node}: Declaration): Location {
    const parent = this.context.resolver.ancestorsOf(file, node).at(-1);
    const whole = parent?.type.startsWith('Export') ? parent : node;
    return {file, start: startOf(whole), end: node.end};
  }

  evaluate(node: Node, calls?: KnownCalls): Value {
    // Most metadata is a plain literal, which needs no evaluator.
    return (
      stringOf(node) ?? booleanOf(node) ?? this.context.resolver.evaluate(this.file, node, calls)
    );
  }

  /** `what` and `expected` are noun phrases. */
  wrongValue(at: Node, value: Value, what: string, expected: string, location = this.locate(at)) {
    const actual = `it is ${describeValue(value)}`;
    const notes = this.context.resolver.explain(value, this.site(at));
    return diagnose(CLASSES.wrongValue, location, {what, expected, actual}, notes);
  }

  wrongSyntax(at: Node, what: string, expected: string): Diagnostic {
    return diagnose(CLASSES.wrongSyntax, this.locate(at), {what, expected});
  }

  boolean(node: Node, what: string, at = node): boolean {
    const value = this.evaluate(node);
    return typeof value === 'boolean' ? value : fail(this.wrongValue(at, value, what, 'a boolean'));
  }

  string(node: Node, what: string, at = node, value = this.evaluate(node)): string {
    return typeof value === 'string' ? value : fail(this.wrongValue(at, value, what, 'a string'));
  }

  /** Like `string`, but says so when local mode is what keeps the value out of reach. */
  reachableString(node: Node, what: string, at = node): string {
    const value = this.evaluate(node);
    this.requireReachable(value, what);
    return this.string(node, what, at, value);
  }

  requireReachable(value: Value, what: string): void {
    if (this.context.isolated && isDynamic(value) && value.reason === 'unknownIdentifier') {
      fail(diagnose(CLASSES.importedConstantInLocalMode, locationOf(value), {what}));
    }
  }

  array(node: Node, what: string, value = this.evaluate(node)): readonly Value[] {
    return elementsIn(value) ?? fail(this.wrongValue(node, value, what, 'an array'));
  }

  strings(node: Node, what: string, value = this.evaluate(node)): string[] {
    return this.array(node, what, value).map((element) =>
      typeof element === 'string'
        ? element
        : fail(this.wrongValue(node, element, `Each element of ${what}`, 'a string')),
    );
  }

  /** The user's expression, for the output. */
  code(node: Node, file = this.file, more: readonly Insertion[] = []): js.Expression {
    if (node.type === 'SpreadElement') return {kind: 'spread', operand: this.code(node.argument)};
    if (file !== this.file) return copyOf(file, node, more);
    return copyOf(
      file,
      node,
      more.concat(selfMarks(this.shape, node), debugNamesIn(this.#debugNames, node)),
    );
  }

  /** Like `code`, for what may hold functions. */
  closureSafeCode(node: Node): js.Expression {
    const forClosure = this.context.options.annotateForClosureCompiler;
    return this.code(node, this.file, forClosure ? functionParentheses(node) : []);
  }

  optionalCode(node: Node | undefined): js.Expression | null {
    return node ? this.code(node) : null;
  }

  /** The expression without its `forwardRef`, if it has one. */
  forwardCode(node: Node): MaybeForward {
    const target = forwardTarget(this.shape.facts, node);
    return {expression: this.code(target ?? node), forwardRef: target ? 'unwrapped' : 'none'};
  }

  /** How the file's JavaScript and typings name a class, and whether that name comes further down. */
  refer(reference: Reference, origin: Location): TypeReference & {readonly later: boolean} {
    const {resolver} = this.context;
    const {expression: value, local} = resolver.refer(reference, this.file, origin);
    const type = resolver.refer(reference, this.file, origin, 'type').expression;
    return {value, type, later: (local?.node.start ?? 0) > this.identity.location.start};
  }
}
