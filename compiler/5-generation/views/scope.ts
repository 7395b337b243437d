/** The names that a view declares. */
import type {Slot} from './ir.ts';

/** Becomes a JavaScript constant in each function that reads it, always under the same name. */
export interface Nameable {
  readonly label: string;
  generated: string | null;
}

/** Nodes that get the name of `symbol`, once the names are numbered. */
export interface Naming {
  readonly symbol: Nameable;
  readonly isContext: boolean;
  readonly declaration: {name: string};
  readonly reference: {name: string};
}

/** Where a function finds a value, given that it has entered the view that declares it. */
export type ValueOrigin =
  /** A member of the view's context, or the context itself. */
  | {readonly kind: 'context'; readonly key: string | number | null}
  | {readonly kind: 'boundary' | 'reference' | 'let'; readonly slot: Slot};

export interface TemplateDeclaration extends Nameable {
  readonly kind: 'declaration';
  readonly origin: ValueOrigin;
  readonly scope: Scope;
  /** Its place among the constants of its scope. */
  readonly order: number;
}

/** A name that gets no constant, because it is worked out wherever it is read. */
export type Alias =
  | {
      readonly kind: 'loop';
      readonly value: string;
      readonly index: TemplateDeclaration;
      readonly count: TemplateDeclaration;
    }
  | {readonly kind: 'member'; readonly key: string; readonly scope: Scope};

export interface LetVariable {
  /** How other functions read it, once the update block has stored it. */
  readonly stored: TemplateDeclaration;
  readonly slot: Slot;
  /** The index of its update; updates up to that one cannot read it. */
  readonly position: number;
  readonly local: Nameable;
  readonly reference: {readonly kind: 'name'; name: string};
  isReadLocally: boolean;
  isStored: boolean;
}

/** Constants are declared kind by kind, and of two equal names the earlier kind wins. */
const KIND_ORDER = {context: 0, boundary: 1e7, reference: 2e7, let: 3e7};

export class Scope {
  readonly parent: Scope | null;
  readonly root: Scope;
  readonly depth: number;
  /** Names the view's context in functions that have to ask the runtime for it. */
  readonly context: Nameable = {label: 'ctx', generated: null};
  variables: Map<string, TemplateDeclaration | Alias> | null = null;
  lets: Map<string, LetVariable> | null = null;
  /** ngc lets the name of a `@boundary`'s error be read in the whole view around the block. */
  errors: Map<string, TemplateDeclaration> | null = null;
  /** How many names and hidden values there are, and how many of them are `lets`. */
  size = 0;
  letCount = 0;
  hasReferences = false;

  constructor(parent: Scope | null) {
    this.parent = parent;
    this.root = parent?.root ?? this;
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** A value that no template expression can name. */
  hidden(label: string, origin: ValueOrigin): TemplateDeclaration {
    const order = KIND_ORDER[origin.kind] + this.size++;
    return {kind: 'declaration', origin, label, generated: null, scope: this, order};
  }

  declare(name: string, origin: ValueOrigin): void {
    this.hasReferences ||= origin.kind === 'reference';
    this.variables ??= new Map();
    if (origin.kind !== 'context' && this.variables.has(name)) this.size++;
    else this.variables.set(name, this.hidden(name, origin));
  }

  alias(name: string, alias: Alias): void {
    this.variables ??= new Map();
    if (!this.variables.has(name)) this.variables.set(name, alias);
    this.size++;
  }

  declareLet(name: string, slot: Slot, position: number): LetVariable {
    const variable: LetVariable = {
      stored: this.hidden(name, {kind: 'let', slot}),
      slot,
      position,
      local: {label: name, generated: null},
      reference: {kind: 'name', name: ''},
      isReadLocally: false,
      isStored: false,
    };
    this.letCount++;
    this.lets ??= new Map();
    if (!this.lets.has(name)) this.lets.set(name, variable);
    return variable;
  }

  declareError(name: string, state: TemplateDeclaration): void {
    this.errors ??= new Map();
    if (!this.errors.has(name)) this.errors.set(name, state);
    this.size++;
  }
}
