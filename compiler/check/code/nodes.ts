/** The check code of a template's elements, texts and embedded templates. */
import type {Host} from '../../binding/subject.ts';
import {isIdentifierName, quote} from '../../javascript/escape.ts';
import type {CheckedDirective} from '../../scope/summary.ts';
import type {Expression, Interpolation} from '../../syntax/expression/ast.ts';
import {rulesOf} from '../../syntax/html/elements.ts';
import type {
  Binding,
  Container,
  EmbeddedTemplate,
  Listener,
  TemplateNode,
  Variable,
} from '../../syntax/template/ast.ts';
import {fieldOf} from '../field.ts';
import {hasInput, inputSourcesOf, isTemplateTag, unclaimedBindings} from '../matches.ts';
import type {Subject} from '../subject.ts';
import {writeControlFlow} from './control-flow.ts';
import type {ExpressionWriter} from './expressions.ts';
import {checkNativeControl} from './forms.ts';
import {listenToElement, listenToOutput, type Listening} from './listeners.ts';
import {Block, type Routine} from './routine.ts';
import {SignalQuestions} from './signals.ts';
import {Variables} from './variables.ts';

export class NodeWriter {
  readonly routine: Routine;
  readonly variables: Variables;
  readonly expressions: ExpressionWriter;
  readonly signals: SignalQuestions;
  readonly #subject: Subject;

  constructor(routine: Routine, subject: Subject) {
    this.routine = routine;
    this.#subject = subject;
    this.variables = new Variables(routine, subject);
    this.expressions = this.variables.expressions;
    this.signals = new SignalQuestions(routine, subject, this.variables);
  }

  writeTemplate(): string {
    const block = new Block(null);
    this.variables.open(this.#subject.locals.root, block);
    this.writeAll(this.#subject.template.nodes, block);
    return block.code;
  }

  /** The content of an embedded view, which only `strictTemplates` checks. */
  writeView(container: Container, block: Block): void {
    this.variables.open(this.#subject.locals.viewOf(container), block);
    if (this.routine.options.strict) this.writeAll(container.children, block);
  }

  writeAll(nodes: Iterable<TemplateNode>, block: Block): void {
    for (const node of nodes) this.#write(node, block);
  }

  #write(node: TemplateNode, block: Block): void {
    switch (node.kind) {
      case 'text':
      case 'content':
        return;
      case 'boundText':
        return this.#show(node.value, block);
      case 'icu':
        return this.writeAll([...node.variables.values(), ...node.values.values()], block);
      case 'let':
        return void this.variables.declareLet(node, block);
      case 'projection':
        return this.writeAll(node.children, block);
      case 'element':
        this.#bindings(node, block);
        this.#listeners(node, block);
        return this.writeAll(node.children, block);
      case 'template':
        this.#bindings(node, block);
        this.#listeners(node, block);
        return this.routine.options.strict ? this.#embeddedView(node, block) : undefined;
      default:
        return writeControlFlow(this, node, block);
    }
  }

  /** A value that goes to the DOM, which takes any type. */
  #show(value: Expression | Interpolation, block: Block, inspects = true): void {
    if (value.kind === 'interpolation') {
      for (const part of value.expressions) this.signals.evaluate(part, false, block);
    } else if (value.kind !== 'literal' && value.kind !== 'empty') {
      if (inspects) this.signals.evaluate(value, true, block);
      else block.evaluate(this.expressions.write(value));
    }
  }

  #bindings(node: Host, block: Block): void {
    const directives = this.#subject.directivesOn(node);
    if (directives.length > 0) this.#inputs(node, directives, block);
    const isElement = node.kind === 'element';
    if (!isElement && !(isTemplateTag(node) && this.routine.options.templateProperties)) return;
    const isForeign = isElement && this.#subject.checkable.foreignComponents.has(node.name);
    for (const {name, type, value} of unclaimedBindings(node, directives)) {
      const mayTakeSignal =
        isForeign || type === 'twoWay' || directives.some((each) => hasInput(each, name));
      this.#show(value, block, !mayTakeSignal);
    }
  }

  #inputs(node: Host, directives: readonly CheckedDirective[], block: Block): void {
    for (const each of directives) this.variables.directives.checkInputs(node, each, block);
    for (const {name, value} of inputSourcesOf(node)) {
      if (typeof value === 'string' || value.kind !== 'interpolation') continue;
      if (!directives.some((each) => hasInput(each, name))) continue;
      for (const part of value.expressions) this.signals.inspect(part, false, block);
    }
    const field = fieldOf(this.#subject, node);
    if (field && node.kind === 'element') {
      checkNativeControl(this.routine, this.expressions, node, field, block);
    }
  }

  #listeners(node: Host, block: Block): void {
    const {routine} = this;
    const directives = this.#subject.directivesOn(node);
    for (const listener of node.listeners) {
      let isClaimed = false;
      for (const directive of directives) {
        const output = directive.outputs.find(({alias}) => alias === listener.name);
        isClaimed ||= output !== undefined;
        if (!output || listener.type === 'legacyAnimation') continue;
        const instance = this.variables.directives.instanceOf(node, directive, block);
        listenToOutput(routine, block, this.#listening(node, listener), instance, output.property);
      }
      const isCopy = node.kind === 'template' && node.microsyntax !== null;
      if (listener.type === 'twoWay' && !isCopy) this.signals.requireWritable(listener);
      if (isClaimed || node.kind !== 'element') continue;
      const source = {tags: [node.name], isVoid: rulesOf(node.name).isVoid};
      listenToElement(routine, block, this.#listening(node, listener), source);
    }
  }

  #listening(node: Host, listener: Listener): Listening {
    const isChecked = listener.type === 'twoWay' && node.kind === 'element';
    const handler = isChecked ? null : this.expressions.handler(listener.handler);
    return {listener, handler, at: (span, code) => this.expressions.at(span, code)};
  }

  /**
   * `<li *ngFor="let item of items">` becomes
   *
   *     if (NgForOf.ngTemplateContextGuard(directive, context)) { var item = context.$implicit; … }
   */
  #embeddedView(node: EmbeddedTemplate, outer: Block): void {
    const {marker} = this.routine;
    const context = node.variables.length > 0 ? this.routine.variable('any') : null;
    const guards = this.#guardsOf(node, context, outer);
    const narrowing = guards.filter(({kind}) => kind !== 'context');
    const block = new Block(outer, narrowing.length > 0 ? `if(${conjunction(narrowing)})` : '');
    for (const variable of node.variables) {
      const name = this.variables.define(variable, block);
      const value = this.expressions.at(
        variable.valueSpan ?? variable,
        context + accessOf(variable),
      );
      block.declare(`var ${this.expressions.at(variable.keySpan, name)}=${value}`);
    }
    this.writeView(node, block);
    if (!block.code) return;
    if (guards.length === 0) return outer.add(`{${block.code}}`);
    // In ngc's order, and like there without parentheses: `a || b` leaves the context untyped.
    const ordered = [...guards.slice(-1), ...guards.slice(0, -1)];
    const test = conjunction(ordered);
    const isHeard = ordered.at(-1)?.kind === 'invocation';
    outer.add(`if(${isHeard ? test : marker.silent(test)}){${block.code}}`);
  }

  #guardsOf(node: EmbeddedTemplate, context: string | null, block: Block): Guard[] {
    const {expressions} = this;
    const {marker, imports, options} = this.routine;
    const guards: Guard[] = [];
    for (const directive of this.#subject.directivesOn(node)) {
      const call = (method: string, argument: string): string => {
        const instance = this.variables.directives.instanceOf(node, directive, block);
        return `${imports.nameOf(directive.reference)}.${method}(${instance},${argument})`;
      };
      for (const {input, kind} of directive.templateGuards) {
        const binding = [...node.bindings, ...(node.microsyntax ?? [])].find(
          (each): each is Binding => each.kind === 'binding' && each.name === input,
        );
        if (!binding) continue;
        const value = marker.silent(expressions.write(binding.value));
        const isCall = kind === 'invocation';
        const code = isCall ? call(`ngTemplateGuard_${input}`, value) : value;
        guards.push({kind, code: isCall ? expressions.at(binding.value, code) : code});
      }
      if (context && directive.hasContextGuard && options.inputTypes) {
        const code = marker.silent(call('ngTemplateContextGuard', context));
        guards.push({kind: 'context', code});
      }
    }
    return guards;
  }
}

interface Guard {
  readonly kind: 'binding' | 'invocation' | 'context';
  readonly code: string;
}

function conjunction(guards: readonly Guard[]): string {
  return guards.map(({code}) => code).join('&&');
}

function accessOf({value}: Variable): string {
  const path = value.trim() || '$implicit';
  return path.split('.').every(isIdentifierName) ? `.${path}` : `[${quote(path)}]`;
}
