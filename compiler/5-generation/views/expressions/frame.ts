/** One generated function's view of the names around it. It records what the function reads. */
import * as js from '../../../1-foundations/javascript/build.ts';
import type {Release} from '../../../1-foundations/releases/release.ts';
import {invoke} from '../instructions.ts';
import {type LateName, lateName} from '../ir.ts';
import type {Alias, TemplateDeclaration, LetVariable, Scope} from '../scope.ts';
import {Temporaries} from './temporaries.ts';
import type {ExpressionNames} from './translate.ts';

export interface NameUse {
  readonly declaration: TemplateDeclaration;
  readonly reference: LateName;
  count: number;
}

/** What the function needs of one enclosing view. */
export interface Level {
  readonly scope: Scope;
  readonly context: LateName;
  contextCount: number;
  /** The `@let` that last read the context, if the reader was one. */
  contextReader: LetVariable | null;
  readonly uses: NameUse[];
}

export const CTX = js.name('ctx');

export class FunctionFrame implements ExpressionNames {
  readonly scope: Scope;
  readonly kind: 'create' | 'update' | 'callback';
  readonly release: Release;
  readonly temporaries = new Temporaries();
  /** The index of the update being translated. A `@let` is unset until its own has run. */
  position = Infinity;
  /** The `@let` whose value is being translated. */
  reader: LetVariable | null = null;
  /** The names of the error that the `@error` test being translated asks about. */
  caught: {readonly names: readonly string[]; readonly state: TemplateDeclaration} | null = null;
  isArrow = false;
  /** Constants that the function declares among its statements. */
  locals: Map<string, js.Expression> | null = null;
  /** A callback runs when another view, or none, is current. */
  readonly restoresView: boolean;
  readonly levels: Level[] = [];
  #uses: Map<TemplateDeclaration, NameUse> | null = null;

  constructor(scope: Scope, kind: FunctionFrame['kind'], release: Release) {
    this.release = release;
    this.scope = scope;
    this.kind = kind;
    const needsView = scope.parent !== null || scope.hasReferences || scope.letCount > 0;
    this.restoresView = kind === 'callback' && needsView;
  }

  component(): js.Expression {
    return this.#context(this.scope.root);
  }

  /** The value of a template variable, or null when `name` is none. */
  variable(name: string): js.Expression | null {
    if (this.caught?.names.includes(name)) return js.member(this.use(this.caught.state), 'error');
    const own = this.scope.lets?.get(name);
    if (own && this.position <= own.position) {
      return this.release.has.invalidInstruction ? invoke('invalid') : js.literal(undefined);
    }
    if (own && this.kind === 'update') {
      own.isReadLocally = true;
      return own.reference;
    }
    const local = this.locals?.get(name);
    if (local) return local;
    for (let scope: Scope | null = this.scope; scope; scope = scope.parent) {
      const variable = scope.variables?.get(name);
      if (variable)
        return variable.kind === 'declaration' ? this.use(variable) : this.#alias(variable);
      const state = this.kind === 'update' && scope.errors?.get(name);
      if (state) return js.member(this.use(state), 'error');
      const stored = (scope !== this.scope || this.kind === 'callback') && scope.lets?.get(name);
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
      if (scope.variables?.has(name) || scope.errors?.has(name)) return true;
      if (scope !== this.scope && scope.lets?.has(name)) return true;
    }
    return this.locals?.has(name) ?? false;
  }

  use(declaration: TemplateDeclaration): js.Expression {
    let use = (this.#uses ??= new Map()).get(declaration);
    if (!use) {
      this.#uses.set(declaration, (use = {declaration, reference: lateName(), count: 0}));
      this.levelOf(declaration.scope).uses.push(use);
    }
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
    const level = this.levelOf(scope);
    level.contextCount++;
    level.contextReader = this.reader;
    return level.context;
  }

  levelOf(scope: Scope): Level {
    const {levels} = this;
    for (let i = 0; i < levels.length; i++) if (levels[i].scope === scope) return levels[i];
    const level = {scope, context: lateName(), contextCount: 0, contextReader: null, uses: []};
    levels.push(level);
    return level;
  }

  /** Names the temporaries of a statement, after its place among all that could precede it. */
  finishStatement(index: number): void {
    if (!this.temporaries.arePending) return;
    let before = this.restoresView || this.kind === 'create' ? 1 : 0;
    for (let scope: Scope | null = this.scope; scope; scope = scope.parent) {
      const seesLets = scope !== this.scope || this.kind === 'callback';
      before += scope.size - (seesLets ? 0 : scope.letCount) + (scope === this.scope ? 0 : 1);
    }
    this.temporaries.finishStatement(before + index);
  }
}
