/** Instances of directives, and the assignments that check their inputs. */
import type {DirectiveHost} from '../../3-analysis/binding/subject.ts';
import {isIdentifierName, quote} from '../../1-foundations/javascript/escape.ts';
import type {CheckedDirective, CheckedInput} from '../../3-analysis/scope/summary.ts';
import type {Span} from '../../1-foundations/text/source.ts';
import {fedInputs, modelOf} from '../field.ts';

import type {CheckedTemplate} from '../checked-template.ts';
import type {CheckBlock} from './block.ts';
import type {ExpressionWriter} from './expressions.ts';
import {fieldState} from './forms.ts';
import {ts, type Snippet} from './fragments.ts';
import {acceptedType, inferenceCall, type Argument} from './inference.ts';
import type {Routine} from './routine.ts';

/** A value on its way to the inputs of one name. */
interface Feed {
  readonly inputs: readonly CheckedInput[];
  readonly origin: Span & {readonly keySpan: Span};
  readonly twoWay: boolean;
  /** Code that binds tighter than any operator. */
  value(): Snippet;
}

const isOutput = ({outputs}: CheckedDirective, input: CheckedInput): boolean =>
  outputs.some(({property}) => property === input.property);

export class DirectiveWriter {
  readonly #routine: Routine;
  readonly #expressions: ExpressionWriter;
  readonly #subject: CheckedTemplate;
  /** Null while the inputs that it is inferred from are being written. */
  readonly #inferred = new Map<DirectiveHost, Map<CheckedDirective, string | null>>();
  readonly #inputOutputs = new Map<CheckedDirective, readonly CheckedInput[]>();

  constructor(routine: Routine, expressions: ExpressionWriter, subject: CheckedTemplate) {
    this.#routine = routine;
    this.#expressions = expressions;
    this.#subject = subject;
  }

  /**
   * Nodes share the instance of a directive, unless their inputs decide its type arguments or
   * narrow one of its outputs.
   */
  instanceOf(node: DirectiveHost, directive: CheckedDirective, block: CheckBlock): string {
    const routine = this.#routine;
    if (!directive.generic && !this.#setsOutput(node, directive))
      return routine.sharedVariable(routine.imports.nameOf(directive.reference));
    let onNode = this.#inferred.get(node);
    if (!onNode) this.#inferred.set(node, (onNode = new Map()));
    const known = onNode.get(directive);
    if (known) return known;
    if (!directive.generic) {
      const own = routine.variable(routine.imports.nameOf(directive.reference));
      onNode.set(directive, own);
      return own;
    }

    // An input that reads the directive's own reference sees it with nothing inferred.
    onNode.set(directive, null);
    const given = known === null ? null : this.#argumentsOf(node, directive);
    const name = routine.freshName();
    block.declare(ts`var ${name}=${inferenceCall(routine, directive, given)}`);
    onNode.set(directive, name);
    return name;
  }

  checkInputs(node: DirectiveHost, directive: CheckedDirective, block: CheckBlock): void {
    if (directive.inputs.length === 0) return;
    for (const feed of this.#feedsOf(node, directive, true)) {
      let code = this.#loosened(feed.value());
      for (const input of feed.inputs) {
        const target = this.#targetOf(node, directive, input, block);
        if (target === null) continue;
        if (feed.twoWay) code = this.#unwrapped(code);
        code = ts`${this.#expressions.at(feed.origin.keySpan, target)}=${code}`;
      }
      const statement = this.#expressions.at(feed.origin, code);
      if (feed.inputs.some((input) => isOutput(directive, input))) block.declare(statement);
      else block.add(statement);
    }
  }

  #setsOutput(node: DirectiveHost, directive: CheckedDirective): boolean {
    if (directive.outputs.length === 0) return false;
    let members = this.#inputOutputs.get(directive);
    if (!members) {
      members = directive.inputs.filter((input) => isOutput(directive, input));
      this.#inputOutputs.set(directive, members);
    }
    return members.some(({alias}) =>
      this.#subject.matchOf(node)?.inputs.some(({name}) => name === alias),
    );
  }

  #feedsOf(node: DirectiveHost, directive: CheckedDirective, includesState: boolean): Feed[] {
    const expressions = this.#expressions;
    const named = (name: string): CheckedInput[] =>
      directive.inputs.filter(({alias}) => alias === name);
    const feeds: Feed[] = [];
    for (const origin of this.#subject.matchOf(node)?.inputs ?? []) {
      const inputs = named(origin.name);
      if (inputs.length === 0) continue;
      if (origin.kind === 'binding') {
        const twoWay = origin.type === 'twoWay';
        feeds.push({inputs, origin, twoWay, value: () => expressions.operand(origin.value)});
      } else if (this.#routine.options.attributeTypes) {
        feeds.push({inputs, origin, twoWay: false, value: () => quote(origin.value)});
      }
    }

    const field = this.#subject.fieldOn(node);
    const origin = field?.binding;
    const model = origin && modelOf(directive);
    if (!origin || !(model || includesState)) return feeds;
    for (const name of fedInputs(field, directive)) {
      const twoWay = name === model;
      const value = (): Snippet => fieldState(expressions, origin, twoWay ? 'value' : name);
      feeds.push({inputs: named(name), origin, twoWay, value});
    }
    return feeds;
  }

  #argumentsOf(node: DirectiveHost, directive: CheckedDirective): Argument[] {
    const found = new Map<string, Argument>();
    for (const feed of this.#feedsOf(node, directive, false)) {
      for (const {property} of feed.inputs) {
        if (found.has(property)) continue;
        const value = this.#loosened(feed.value());
        found.set(property, {
          property,
          value: feed.twoWay ? this.#unwrapped(value) : value,
        });
      }
    }
    return [...found.values()];
  }

  #unwrapped(value: Snippet): Snippet {
    return ts`${this.#routine.imports.core('ɵunwrapWritableSignal')}(${value})`;
  }

  #loosened(value: Snippet): Snippet {
    const {inputTypes, nullInputs} = this.#routine.options;
    if (!inputTypes) return ts`(${value}as any)`;
    return nullInputs ? value : ts`${value}!`;
  }

  /** Null for an input that its class has no member for. */
  #targetOf(
    node: DirectiveHost,
    directive: CheckedDirective,
    input: CheckedInput,
    block: CheckBlock,
  ): string | null {
    const routine = this.#routine;
    const {property, signal} = input;
    if (input.coerced) return routine.sharedVariable(acceptedType(routine, directive, input));
    if (input.undeclared) return null;

    const instance = this.instanceOf(node, directive, block);
    const isOpened = input.restricted && !routine.options.inputAccess;
    if (isOpened && !signal) {
      // Brackets get past `private` and `protected`, and a variable gets past `readonly`.
      const name = routine.freshName();
      block.declare(`var ${name}=null!as(typeof ${instance})[${quote(property)}]`);
      return name;
    }
    const isBracketed = isOpened || input.stringLiteral || !isIdentifierName(property);
    const field = isBracketed ? `${instance}[${quote(property)}]` : `${instance}.${property}`;
    return signal ? `${field}[${routine.imports.core('ɵINPUT_SIGNAL_BRAND_WRITE_TYPE')}]` : field;
  }
}
