/** The check code of a template's nodes. */
import type {DirectiveHost} from '../../3-analysis/binding/subject.ts';
import type {TemplateExpression, Interpolation} from '../../2-parsing/expression/ast.ts';
import {rulesOf} from '../../2-parsing/html/elements.ts';
import type {Container, Listener, TemplateNode} from '../../2-parsing/template/ast.ts';
import type {Span} from '../../1-foundations/text/source.ts';
import type {CheckedView} from '../locals.ts';
import {isTemplateTag, takesInput, type Match} from '../matches.ts';
import type {CheckedTemplate} from '../checked-template.ts';
import {CheckBlock} from './block.ts';
import {writeControlFlow} from './control-flow.ts';
import {writeEmbeddedView} from './embedded.ts';
import type {ExpressionWriter} from './expressions.ts';
import {checkNativeControl} from './forms.ts';
import {ts, type Snippet} from './fragments.ts';
import {listenToElement, listenToOutput, type Listening} from './listeners.ts';
import type {Routine} from './routine.ts';
import {ShownValues} from './shown.ts';
import {Variables} from './variables.ts';

export class NodeWriter {
  readonly routine: Routine;
  readonly variables: Variables;
  readonly expressions: ExpressionWriter;
  readonly shown: ShownValues;
  readonly subject: CheckedTemplate;

  constructor(routine: Routine, subject: CheckedTemplate) {
    this.routine = routine;
    this.subject = subject;
    this.variables = new Variables(routine, subject);
    this.expressions = this.variables.expressions;
    this.shown = new ShownValues(routine, subject, this.variables);
  }

  writeTemplate(): Snippet {
    const block = new CheckBlock(this.routine.marker);
    this.#fill(this.subject.locals.root, this.subject.template.nodes, block);
    return block.code;
  }

  /** The content of an embedded view, which not every mode checks. */
  writeView(container: Container, block: CheckBlock): void {
    const nodes = this.routine.options.bodies ? container.children : [];
    this.#fill(this.subject.locals.viewOf(container), nodes, block);
  }

  #fill(view: CheckedView, nodes: readonly TemplateNode[], block: CheckBlock): void {
    this.variables.open(view, block);
    this.writeAll(nodes, block);
    for (const {local, listener} of view.boundTwoWay) this.shown.requireWritable(local, listener);
  }

  /** Silences a statement whose narrowing or variables were lost to a parse error in a head. */
  headedBy(heads: readonly {readonly openSpan: Span}[], statement: Snippet): Snippet {
    const isBlind = heads.some(({openSpan}) => this.subject.failedToParse(openSpan));
    return isBlind ? this.routine.marker.silent(statement) : statement;
  }

  /** What a listener is checked under. Without parentheses, `false` makes it unreachable. */
  guard(condition: Snippet): Snippet {
    const hasParentheses = this.routine.options.has.guardsLoseGrouping;
    return hasParentheses ? ts`if((${condition}))` : ts`if(${condition})`;
  }

  writeAll(nodes: Iterable<TemplateNode>, block: CheckBlock): void {
    for (const node of nodes) this.#write(node, block);
  }

  #write(node: TemplateNode, block: CheckBlock): void {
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
        return this.routine.options.bodies ? writeEmbeddedView(this, node, block) : undefined;
      default:
        return writeControlFlow(this, node, block);
    }
  }

  /** A value that goes to the DOM, which takes any type. */
  #show(value: TemplateExpression | Interpolation, block: CheckBlock, inspects = true): void {
    if (value.kind === 'interpolation') {
      for (const part of value.expressions) this.shown.evaluatePart(part, block);
    } else if (value.kind !== 'literal' && value.kind !== 'empty') {
      if (inspects) this.shown.evaluateBinding(value, block);
      else this.expressions.bind(value, block);
    }
  }

  #bindings(node: DirectiveHost, block: CheckBlock): void {
    const match = this.subject.matchOf(node);
    if (match) this.#inputs(node, match, block);
    const isElement = node.kind === 'element';
    if (!isElement && !(isTemplateTag(node) && this.routine.options.templateProperties)) return;
    for (const {name, type, value} of match?.unclaimed ?? node.bindings) {
      const mayTakeSignal =
        type === 'twoWay' ||
        (match !== undefined && takesInput(match.directives, name)) ||
        (isElement && this.subject.checkable.foreignComponents.has(node.name));
      this.#show(value, block, !mayTakeSignal);
    }
  }

  #inputs(node: DirectiveHost, {directives, inputs}: Match, block: CheckBlock): void {
    const field = this.subject.fieldOn(node);
    if (inputs.length === 0 && !field) return;
    for (const each of directives) this.variables.directives.checkInputs(node, each, block);
    for (const {value} of inputs) {
      if (typeof value === 'string' || value.kind !== 'interpolation') continue;
      for (const part of value.expressions) this.shown.inspectPart(part, block);
    }
    if (field && node.kind === 'element') {
      checkNativeControl(this.routine, this.expressions, node, field, block);
    }
  }

  #listeners(node: DirectiveHost, block: CheckBlock): void {
    if (node.listeners.length === 0) return;
    const {routine} = this;
    const directives = this.subject.directivesOn(node);
    for (const listener of node.listeners) {
      let isClaimed = false;
      for (const directive of directives) {
        const output = directive.outputs.find(({alias}) => alias === listener.name);
        isClaimed ||= output !== undefined;
        if (!output || listener.type === 'legacyAnimation') continue;
        const instance = this.variables.directives.instanceOf(node, directive, block);
        listenToOutput(routine, block, this.#listening(listener), instance, output.property);
      }

      if (isClaimed || node.kind !== 'element') continue;
      const source = {
        element: () => this.variables.elementOf(node),
        isVoid: rulesOf(node.name).isVoid,
      };
      listenToElement(routine, block, this.#listening(listener), source);
    }
  }

  #listening(listener: Listener): Listening {
    const handler = this.expressions.handler(listener.handler);
    return {listener, handler, at: (span, code) => this.expressions.at(span, code)};
  }
}
