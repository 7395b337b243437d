/** The function that holds the check code of one class, and the blocks of its body. */
import {quote} from '../../1-foundations/javascript/escape.ts';
import type {CheckOptions} from '../options.ts';
import type {CheckImports} from './imports.ts';
import type {SpanMarker} from './marks.ts';

export class Routine {
  readonly options: CheckOptions;
  readonly imports: CheckImports;
  readonly marker: SpanMarker;
  /** Holds a question whose "no" is an error, so that even silence from TypeScript says something. */
  awaitsAnswers = false;
  #names = 0;
  #variables = '';
  readonly #shared = new Map<string, string>();

  constructor(options: CheckOptions, imports: CheckImports, marker: SpanMarker) {
    this.options = options;
    this.imports = imports;
    this.marker = marker;
  }

  /** To stand at the top of the function. */
  get variables(): string {
    return this.#variables;
  }

  freshName(): string {
    return `_v${this.#names++}`;
  }

  /** A variable of its own, which conditions can narrow apart from others of its type. */
  variable(type: string): string {
    return this.#declare(`!:${type}`);
  }

  /** One variable for all who need just any value of the type. */
  sharedVariable(type: string): string {
    return this.#share(`!:${type}`);
  }

  /** A DOM element with any of the tags. */
  element(tags: readonly string[]): string {
    const tag = tags.length === 1 ? quote(tags[0]) : `null!as ${tags.map(quote).join('|')}`;
    return this.#share(`=document.createElement(${tag})`);
  }

  #share(definition: string): string {
    let name = this.#shared.get(definition);
    if (!name) this.#shared.set(definition, (name = this.#declare(definition)));
    return name;
  }

  #declare(definition: string): string {
    const name = this.freshName();
    this.#variables += `var ${name}${definition};\n`;
    return name;
  }
}

/** How many statements may lie between a read and the start of its block. */
const RUN_LENGTH = 8;

/**
 * Statements that are checked under the same narrowing.
 *
 * For each read, TypeScript walks back through every earlier assignment, call and branch, which
 * is quadratic in a long function. `if(1){…return}` makes a run of statements a dead end that
 * later reads never enter, while the run itself still sees the narrowing around it.
 */
export class CheckBlock {
  readonly parent: CheckBlock | null;
  /** `if(a)if(b)`: what restores the narrowing inside a callback, where TypeScript forgets it. */
  readonly guards: string;
  /** False when the block narrows more than its listeners may rely on. */
  readonly narrowsListeners: boolean;
  hasListeners = false;
  #settled = '';
  #run = '';
  #runLength = 0;

  constructor(parent: CheckBlock | null, guards = '', narrowsListeners = true) {
    this.parent = parent;
    this.guards = (parent?.guards ?? '') + guards;
    this.narrowsListeners = narrowsListeners && (parent?.narrowsListeners ?? true);
  }

  get code(): string {
    return this.#settled + this.#run;
  }

  /** A statement that later ones depend on. */
  declare(statement: string): void {
    this.#settled += `${statement};\n`;
  }

  /** An expression that is only there to be checked, and has no effect on the flow. */
  evaluate(expression: string): void {
    this.#run += `(${expression});\n`;
  }

  /** The same, for an expression that is no call and begins with no brace. */
  mention(expression: string): void {
    this.#run += `${expression};\n`;
  }

  add(statement: string): void {
    this.#run += `${statement};\n`;
    if (++this.#runLength < RUN_LENGTH) return;
    this.#settled += deadEnd(this.#run);
    this.#run = '';
    this.#runLength = 0;
  }

  /** A statement whose assignments must not narrow what follows. */
  isolate(statement: string): void {
    this.#run += deadEnd(`${statement};`);
  }

  noteListener(): void {
    if (this.hasListeners) return;
    this.hasListeners = true;
    this.parent?.noteListener();
  }
}

function deadEnd(statements: string): string {
  return `if(1){${statements}return}\n`;
}
