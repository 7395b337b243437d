/** The TypeScript variables behind a template's names, each declared when it is first needed. */
import type {Empty, Identifier, Pipe} from '../../2-parsing/expression/ast.ts';
import type {Element, Let, Variable} from '../../2-parsing/template/ast.ts';
import {isReadEarly, type Local, type CheckedView} from '../locals.ts';
import type {CheckedTemplate} from '../checked-template.ts';
import type {CheckBlock} from './block.ts';
import {DirectiveWriter} from './directives.ts';
import {ANY, ExpressionWriter, type CheckNames} from './expressions.ts';
import {ts} from './fragments.ts';
import type {Routine} from './routine.ts';

/** Stands for a variable inside its own initializer. */
const UNDER_WAY = 'null!';

export class Variables implements CheckNames {
  readonly expressions: ExpressionWriter;
  readonly directives: DirectiveWriter;
  /** The names and pipes that the code has looked at. Those in unchecked places raise no error. */
  readonly visited = new Set<Identifier | Pipe>();
  readonly questions: CheckNames['questions'];
  hasLets = false;
  readonly #routine: Routine;
  readonly #subject: CheckedTemplate;
  readonly #elements = new Map<Element, string>();
  readonly #blocks = new Map<CheckedView, CheckBlock>();
  readonly #declared = new Map<
    Local['node'],
    {readonly name: string; readonly block: CheckBlock}
  >();

  constructor(routine: Routine, subject: CheckedTemplate) {
    this.#routine = routine;
    this.#subject = subject;
    this.questions = subject.questions;
    this.expressions = new ExpressionWriter(routine, subject.component, subject.locate, this);
    this.directives = new DirectiveWriter(routine, this.expressions, subject);
  }

  /** Says where the declarations of a view go. */
  open(view: CheckedView, block: CheckBlock): void {
    this.#blocks.set(view, block);
  }

  /** Names a variable that its block declares itself. */
  define(node: Variable, block: CheckBlock, name = this.#routine.freshName()): string {
    this.#declared.set(node, {name, block});
    return name;
  }

  local(node: Identifier): string | null {
    const use = this.#subject.locals.uses.get(node);
    if (!use) return null;
    this.visited.add(node);
    return isReadEarly(node, use) ? ANY : (this.declarationOf(use.local)?.name ?? ANY);
  }

  isLocal(node: Identifier): boolean {
    return this.#subject.locals.uses.has(node);
  }

  isLet(node: Identifier): boolean {
    return this.#subject.locals.uses.get(node)?.local.kind === 'let';
  }

  isUnparsed(node: Empty): boolean {
    return this.#subject.failedToParse(node);
  }

  pipe(node: Pipe): string {
    this.visited.add(node);
    const entry = this.#subject.pipeNamed(node.name);
    const {imports} = this.#routine;
    const view = this.#subject.locals.pipes.get(node);
    if (!entry || (view && !view.hasLoaded(entry))) return ANY;
    return this.#routine.sharedVariable(imports.nameOf(entry.reference));
  }

  /** Undefined for a name whose view has no check code. */
  declarationOf(local: Local): {readonly name: string; readonly block: CheckBlock} | undefined {
    const known = this.#declared.get(local.node);
    const block = this.#blocks.get(local.view.region);
    if (known || !block) return known;
    if (local.kind === 'let') return this.declareLet(local.node, block);
    this.#declared.set(local.node, {name: UNDER_WAY, block});
    const name =
      local.kind === 'reference'
        ? this.expressions.apart(() => this.#reference(local, block))
        : this.#routine.variable(/^\$(index|count)$/.test(local.node.value) ? 'number' : 'boolean');
    this.#declared.set(local.node, {name, block});
    return {name, block};
  }

  declareLet(node: Let, block: CheckBlock): {readonly name: string; readonly block: CheckBlock} {
    const known = this.#declared.get(node);
    if (known) return known;
    const {expressions} = this;
    this.#declared.set(node, {name: UNDER_WAY, block});
    const value = expressions.apart(() => expressions.initializer(node.value));
    const name = this.#routine.freshName();
    this.hasLets = true;
    block.declare(expressions.at(node, ts`const ${expressions.at(node.nameSpan, name)}=${value}`));
    this.#declared.set(node, {name, block});
    return {name, block};
  }

  /** The variable that holds a node's DOM element. */
  elementOf(node: Element): string {
    const name =
      this.#elements.get(node) ??
      this.#routine.element([node.name], (code) => this.expressions.at(node.openSpan, code));
    this.#elements.set(node, name);
    return name;
  }

  #reference({node, host}: Local & {kind: 'reference'}, block: CheckBlock): string {
    const routine = this.#routine;
    const {bodies, domReferences} = routine.options;
    const directive = this.#subject.exportedBy(host, node.value);
    if (!bodies || (!directive && node.value.trim() !== '')) return routine.variable('any');
    if (directive) {
      const instance = this.directives.instanceOf(host, directive, block);
      const name = routine.freshName();
      if (!directive.generic) return routine.inferredVariable(`typeof ${instance}`);
      block.declare(`var ${name}=${instance}`);
      return name;
    }
    if (host.kind === 'template') {
      return routine.variable(`${routine.imports.core('TemplateRef')}<any>`);
    }
    return routine.variable(domReferences ? `typeof ${this.elementOf(host)}` : 'any');
  }
}
