/** The names that a template declares, and which of them each expression means. */
import type {DirectiveHost} from '../3-analysis/binding/subject.ts';
import type {DeferredEntry, ScopeEntry} from '../3-analysis/scope/summary.ts';
import type {
  Call,
  TemplateExpression,
  Identifier,
  Interpolation,
  Pipe,
} from '../2-parsing/expression/ast.ts';
import {forEachChild} from '../2-parsing/expression/walk.ts';
import type {
  Container,
  DeferBlock,
  ForBlock,
  Let,
  Listener,
  TemplateReference,
  Template,
  TemplateNode,
  Variable,
} from '../2-parsing/template/ast.ts';

/** The root of a template, or the content of an embedded template, a block or `<ng-content>`. */
export class CheckedView {
  readonly parent: CheckedView | null;
  /**
   * The view whose check code this one shares. One that can narrow no type, like that of `@defer`
   * or `@empty`, is checked as part of the view around it.
   */
  readonly region: CheckedView;
  /** The `@defer` blocks whose main content this is part of. */
  readonly deferredBy: readonly DeferBlock[];
  /** The first declaration of each name. */
  readonly names = new Map<string, Local>();
  /** The names of its region that two-way bindings write to, wherever those are. */
  readonly boundTwoWay: {readonly local: Local; readonly listener: Listener}[] = [];

  constructor(
    parent: CheckedView | null,
    region: CheckedView | null,
    deferredBy: readonly DeferBlock[],
  ) {
    this.parent = parent;
    this.region = region ?? this;
    this.deferredBy = deferredBy;
  }

  lookUp(name: string): Local | undefined {
    return this.names.get(name) ?? this.parent?.lookUp(name);
  }

  /** False for a class of `deferredImports` that no block around this view loads. */
  hasLoaded(entry: ScopeEntry | DeferredEntry): boolean {
    if (!('blocks' in entry)) return true;
    const {blocks} = entry;
    return this.deferredBy.some(({name}) => !blocks || (name !== null && blocks.has(name)));
  }
}

export type Local = {readonly view: CheckedView; readonly name: string} & (
  | {readonly kind: 'variable'; readonly node: Variable; readonly owner: Container}
  | {readonly kind: 'reference'; readonly node: TemplateReference; readonly host: DirectiveHost}
  | {readonly kind: 'let'; readonly node: Let}
);

/** Where an expression stands. */
export interface ExpressionPlace {
  readonly view: CheckedView;
  readonly listener: Listener | null;
  /** The loop whose `track` it is. */
  readonly tracks: ForBlock | null;
}

export interface LocalUse {
  readonly local: Local;
  readonly place: ExpressionPlace;
  /** The assignment, `++` or `--` whose target it is. */
  readonly write: TemplateExpression | null;
}

export class Locals {
  readonly root: CheckedView;
  /** Redeclared names too. */
  readonly declared: Local[] = [];
  readonly uses = new Map<Identifier, LocalUse>();
  readonly pipes = new Map<Pipe, CheckedView>();
  readonly #views = new Map<Container, CheckedView>();

  constructor(template: Template) {
    this.root = new CheckedView(null, null, []);
    this.#declareAll(template.nodes, this.root);
    this.#visitAll(template.nodes, this.root);
  }

  viewOf(container: Container): CheckedView {
    return this.#views.get(container) ?? this.root;
  }

  #enter(
    container: Container,
    parent: CheckedView,
    variables: readonly Variable[] = [],
  ): CheckedView {
    return this.#fill(container, new CheckedView(parent, null, parent.deferredBy), variables);
  }

  #enterShared(
    container: Container | null,
    parent: CheckedView,
    deferredBy = parent.deferredBy,
  ): void {
    if (container) this.#fill(container, new CheckedView(parent, parent.region, deferredBy), []);
  }

  #fill(owner: Container, view: CheckedView, variables: readonly Variable[]): CheckedView {
    this.#views.set(owner, view);
    for (const node of variables) {
      this.#declare({kind: 'variable', node, name: node.name, view, owner});
    }
    this.#declareAll(owner.children, view);
    this.#visitAll(owner.children, view);
    return view;
  }

  #declare(local: Local): void {
    this.declared.push(local);
    if (!local.view.names.has(local.name)) local.view.names.set(local.name, local);
  }

  #declareAll(nodes: readonly TemplateNode[], view: CheckedView): void {
    for (const host of nodes) {
      if (host.kind === 'let') this.#declare({kind: 'let', node: host, name: host.name, view});
      if (host.kind !== 'element' && host.kind !== 'template') continue;
      for (const node of host.references) {
        this.#declare({kind: 'reference', node, name: node.name, view, host});
      }
      if (host.kind === 'element') this.#declareAll(host.children, view);
    }
  }

  #visitAll(nodes: Iterable<TemplateNode>, view: CheckedView): void {
    const place: ExpressionPlace = {view, listener: null, tracks: null};
    for (const node of nodes) if (node.kind !== 'text') this.#visit(node, place);
  }

  #visit(node: TemplateNode, place: ExpressionPlace): void {
    const {view} = place;
    switch (node.kind) {
      case 'text':
        return;
      case 'boundText':
      case 'let':
        return this.#resolve(node.value, place);
      case 'icu':
        return this.#visitAll([...node.variables.values(), ...node.values.values()], view);
      case 'element':
        this.#visitBindings(node, place);
        return this.#visitAll(node.children, view);
      case 'template':
        this.#visitBindings(node, place);
        return void this.#enter(node, view, node.variables);
      case 'projection':
        return this.#enterShared(node, view);
      case 'content':
        return void this.#enter(node, view);
      case 'if':
        for (const branch of node.branches) {
          this.#resolve(branch.test, place);
          this.#enter(branch, view, branch.alias ? [branch.alias] : []);
        }
        return;
      case 'for': {
        this.#resolve(node.collection, place);
        const inner = this.#enter(node, view, [node.item, ...node.variables]);
        this.#resolve(node.track, {view: inner, listener: null, tracks: node});
        return this.#enterShared(node.empty, view);
      }
      case 'switch':
        this.#resolve(node.value, place);
        for (const group of node.groups) {
          for (const {value} of group.cases) this.#resolve(value, place);
          this.#enter(group, view);
        }
        return this.#resolve(node.exhaustive?.value ?? null, place);
      case 'defer':
        this.#enterShared(node, view, [...view.deferredBy, node]);
        for (const each of node.triggers) if (each.kind === 'when') this.#resolve(each.test, place);
        for (const block of [node.placeholder, node.loading, node.error]) {
          this.#enterShared(block, view);
        }
        return;
      case 'boundary':
        this.#enter(node, view);
        for (const handler of node.handlers) {
          const inner = this.#enter(handler, view, handler.variables);
          this.#resolve(handler.test, {...place, view: inner});
        }
    }
  }

  /** What `*dir` copies from its element is resolved with that element, inside the view. */
  #visitBindings(node: DirectiveHost, place: ExpressionPlace): void {
    const microsyntax = node.kind === 'template' && node.microsyntax;
    for (const binding of microsyntax || node.bindings) {
      if (binding.kind === 'binding') this.#resolve(binding.value, place);
    }
    if (microsyntax) return;
    for (const listener of node.listeners) {
      const {handler, type} = listener;
      this.#resolve(handler, {view: place.view, listener, tracks: null});
      const local =
        type === 'twoWay' && handler.kind === 'identifier' && this.uses.get(handler)?.local;
      if (local) local.view.region.boundTwoWay.push({local, listener});
    }
  }

  #resolve(root: TemplateExpression | Interpolation | null, place: ExpressionPlace): void {
    if (!root) return;
    let parameters: readonly string[] = [];
    let writes: Map<TemplateExpression, TemplateExpression> | undefined;
    const visit = (node: TemplateExpression | Interpolation): void => {
      const outer = parameters;
      switch (node.kind) {
        case 'identifier': {
          const isEvent = place.listener !== null && node.name === '$event';
          const local = !isEvent && !outer.includes(node.name) && place.view.lookUp(node.name);
          if (local) this.uses.set(node, {local, place, write: writes?.get(node) ?? null});
          return;
        }
        case 'pipe':
          this.pipes.set(node, place.view);
          break;
        case 'assignment':
          (writes ??= new Map()).set(writeTarget(node.target), node);
          break;
        case 'update':
          (writes ??= new Map()).set(writeTarget(node.operand), node);
          break;
        case 'arrow':
          parameters = [...outer, ...node.params.map(({name}) => name)];
      }
      forEachChild(node, visit);
      parameters = outer;
    };
    visit(root);
  }
}

/** `a` for `(a)`, `a!` and `$any(a)`. */
export function writeTarget(node: TemplateExpression): TemplateExpression {
  if (node.kind === 'parenthesized' || node.kind === 'nonNull') return writeTarget(node.operand);
  return node.kind === 'call' && builtInOf(node) === '$any' ? writeTarget(node.args[0]) : node;
}

/** The function of the template language that a call invokes. */
export function builtInOf({callee, args}: Call): string | null {
  if (callee.kind !== 'identifier' || args.length !== 1) return null;
  return callee.name === '$any' || callee.name === '$safeNavigationMigration' ? callee.name : null;
}

/** Whether a `@let` is read above its end, by something that runs as its own view renders. */
export function isReadEarly(node: Identifier, {local, place}: LocalUse): boolean {
  if (local.kind !== 'let' || place.listener) return false;
  return place.view.region === local.view.region && node.start <= local.node.end;
}
