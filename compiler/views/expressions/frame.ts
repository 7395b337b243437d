/**
 * One generated function's view of the names around it. It records what the function reads, and
 * then writes the constants that fetch those values, and no others:
 *
 *     const item_r2 = ɵɵnextContext().$implicit;
 *     const ctx_r2 = ɵɵnextContext(2);
 */
import * as js from '../../javascript/build.ts';
import {invoke} from '../instructions.ts';
import {type LateName, lateName} from '../ir.ts';
import type {Alias, Declaration, LetVariable, Nameable, Scope} from '../scope.ts';
import {Temporaries} from './temporaries.ts';

/** Nodes that get the name of `symbol`, once the names are numbered. */
export interface Naming {
  readonly symbol: Nameable;
  readonly isContext: boolean;
  readonly nodes: readonly {name: string}[];
}

/** `const name = value`, for a name that is yet to be numbered. */
export function namedConstant(
  symbol: Nameable,
  reference: LateName,
  value: js.Expression,
  namings: {push(naming: Naming): void},
  isContext = false,
): js.Statement {
  const statement = {kind: 'variable' as const, keyword: 'const' as const, name: '', value};
  namings.push({symbol, isContext, nodes: [statement, reference]});
  return statement;
}

interface Use {
  readonly reference: LateName;
  count: number;
}

/** What the function needs of one enclosing view. */
interface Level {
  readonly context: Use;
  /** The `@let` that last read the context, if the reader was one. */
  contextReader: LetVariable | null;
  readonly uses: Map<Declaration, Use>;
}

const CTX = js.name('ctx');

/** Turns a reference that is used once into the value itself, wherever it stands. */
function inline(reference: LateName, value: js.Expression): void {
  Object.assign(reference, value);
}

export class Frame {
  readonly scope: Scope;
  readonly kind: 'create' | 'update' | 'callback';
  readonly temporaries = new Temporaries();
  /** The index of the update being translated. A `@let` is unset until its own has run. */
  position = Infinity;
  /** The `@let` whose value is being translated. */
  reader: LetVariable | null = null;
  /** Constants that the function declares among its statements. */
  locals: Map<string, js.Expression> | null = null;
  /** A callback runs when another view, or none, is current. */
  readonly restoresView: boolean;
  readonly #levels = new Map<Scope, Level>();

  constructor(scope: Scope, kind: Frame['kind']) {
    this.scope = scope;
    this.kind = kind;
    const needsView = scope.parent !== null || scope.hasReferences || scope.lets.size > 0;
    this.restoresView = kind === 'callback' && needsView;
  }

  component(): js.Expression {
    let root = this.scope;
    while (root.parent) root = root.parent;
    return this.#context(root);
  }

  /** The value of a template variable, or null when `name` is none. */
  variable(name: string): js.Expression | null {
    const own = this.scope.lets.get(name);
    if (own && this.position <= own.position) return invoke('invalid');
    if (own && this.kind === 'update') {
      own.isReadLocally = true;
      return own.reference;
    }
    const local = this.locals?.get(name);
    if (local) return local;
    for (let scope: Scope | null = this.scope; scope; scope = scope.parent) {
      const variable = scope.variables.get(name);
      if (variable) return 'order' in variable ? this.use(variable) : this.#alias(variable);
      const state = this.kind === 'update' && scope.errors.get(name);
      if (state) return js.member(this.use(state), 'error');
      const stored = (scope !== this.scope || this.kind === 'callback') && scope.lets.get(name);
      if (stored) {
        stored.isStored = true;
        return this.use(stored.stored);
      }
    }
    return null;
  }

  /** Whether `name` is a template variable for the creation block. Nothing is recorded. */
  declares(name: string): boolean {
    for (let scope: Scope | null = this.scope; scope; scope = scope.parent) {
      if (scope.variables.has(name) || scope.errors.has(name)) return true;
      if (scope !== this.scope && scope.lets.has(name)) return true;
    }
    return this.locals?.has(name) ?? false;
  }

  use(declaration: Declaration): js.Expression {
    const {uses} = this.#level(declaration.scope);
    let use = uses.get(declaration);
    if (!use) uses.set(declaration, (use = {reference: lateName(), count: 0}));
    use.count++;
    return use.reference;
  }

  #alias(alias: Alias): js.Expression {
    if (alias.kind === 'member') return js.member(this.#context(alias.scope), alias.key);
    if (alias.value === '$count') return this.use(alias.count);
    const index = this.use(alias.index);
    switch (alias.value) {
      case '$first':
        return js.binary(index, '===', js.literal(0));
      case '$last':
        return js.binary(index, '===', js.binary(this.use(alias.count), '-', js.literal(1)));
      case '$even':
      case '$odd': {
        const remainder = js.binary(index, '%', js.literal(2));
        return js.binary(remainder, alias.value === '$even' ? '===' : '!==', js.literal(0));
      }
      default:
        return index;
    }
  }

  /** Whether the context of `scope` is the function's `ctx` parameter. */
  #isGiven(scope: Scope): boolean {
    return scope === this.scope && (this.kind !== 'callback' || scope.parent === null);
  }

  #context(scope: Scope): js.Expression {
    if (this.#isGiven(scope)) return CTX;
    const level = this.#level(scope);
    level.context.count++;
    level.contextReader = this.reader;
    return level.context.reference;
  }

  #level(scope: Scope): Level {
    let level = this.#levels.get(scope);
    if (!level) {
      level = {context: {reference: lateName(), count: 0}, contextReader: null, uses: new Map()};
      this.#levels.set(scope, level);
    }
    return level;
  }

  /** Names the temporaries of a statement, after its place among all that could precede it. */
  finishStatement(index: number): void {
    if (!this.temporaries.arePending) return;
    let before = this.restoresView || this.kind === 'create' ? 1 : 0;
    for (let scope: Scope | null = this.scope; scope; scope = scope.parent) {
      const seesLets = scope !== this.scope || this.kind === 'callback';
      before += scope.size + (seesLets ? scope.lets.size : 0) + (scope === this.scope ? 0 : 1);
    }
    this.temporaries.finishStatement(before + index);
  }

  /** The statements that fetch what was read. A callback that restores its view passes `view`. */
  prologue(namings: {push(naming: Naming): void}, view?: js.Expression): js.Statement[] {
    if (view) this.#level(this.scope);
    const statements: js.Statement[] = [];
    if (this.#levels.size === 0) return statements;
    const levels = [...this.#levels].sort(([a], [b]) => b.depth - a.depth);
    const outermost = levels.findLast(([, level]) => needsEntry(level));
    let depth = this.scope.depth;
    for (const [scope, level] of levels) {
      const uses = [...level.uses].sort(([a], [b]) => a.order - b.order);
      let context = CTX;
      const isOwn = scope === this.scope;
      if (isOwn ? view : needsEntry(level)) {
        const steps = depth - scope.depth;
        const entry =
          isOwn && view
            ? invoke('restoreView', [view])
            : invoke('nextContext', steps > 1 ? [js.literal(steps)] : []);
        const symbol = isOwn ? {label: 'ctx', generated: null} : scope.context;
        const {reference, count} = level.context;
        const members = uses.filter(([{kind}]) => kind === 'context').length;
        depth = scope.depth;
        if (count + members === 0) statements.push(js.statement(entry));
        else if (count === 0 && members === 1) context = entry;
        else if (members === 0 && level === outermost?.[1] && isOnlyReadByLet(level)) {
          inline(reference, entry);
        } else {
          statements.push(namedConstant(symbol, reference, entry, namings, true));
          context = reference;
        }
      }
      for (const [declaration, {reference, count}] of uses) {
        const value = fetch(declaration, context);
        if (count === 1 && (value === CTX || declaration.kind === 'boundary')) {
          inline(reference, value);
        } else statements.push(namedConstant(declaration, reference, value, namings));
      }
    }
    return statements;
  }
}

/** Whether the runtime must be moved to the level's view. */
function needsEntry({context, uses}: Level): boolean {
  if (context.count > 0) return true;
  for (const {kind} of uses.keys()) if (kind !== 'boundary') return true;
  return false;
}

function isOnlyReadByLet({context, contextReader, uses}: Level): boolean {
  if (context.count !== 1 || !contextReader?.isReadLocally) return false;
  return [...uses.keys()].every(({kind}) => kind === 'boundary');
}

function fetch(declaration: Declaration, context: js.Expression): js.Expression {
  switch (declaration.kind) {
    case 'context': {
      const {key} = declaration;
      if (key === null) return context;
      return typeof key === 'number' ? js.index(context, js.literal(key)) : js.member(context, key);
    }
    case 'boundary':
      return invoke('getBoundary', [declaration.slot]);
    case 'reference':
      return invoke('reference', [declaration.slot]);
    case 'let':
      return invoke('readContextLet', [declaration.slot]);
  }
}

/** The body of a callback: what it fetches, its `statements`, and the return of `result`. */
export function callbackBody(
  frame: Frame,
  statements: readonly js.Statement[],
  result: js.Expression,
  view: js.Expression,
  namings: {push(naming: Naming): void},
): {body: js.Statement[]; usesView: boolean} {
  const prologue = frame.prologue(namings, frame.restoresView ? view : undefined);
  const before = [...frame.temporaries.declarations, ...prologue, ...statements];
  // Alone, the call that restores the view serves nothing.
  const usesView = frame.restoresView && (before.length > 1 || before[0].kind !== 'expression');
  const value = usesView ? invoke('resetView', [result]) : result;
  const last = js.returns(value);
  return {body: usesView || !frame.restoresView ? [...before, last] : [last], usesView};
}
