import {concat, ts, type Snippet} from './fragments.ts';
import type {Marker} from './marks.ts';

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
  /** Whether it has a statement that may narrow, or end, what follows the block. */
  hasEffects = false;
  readonly #marker: Marker;
  /** `if(a)if(b)`: what restores the narrowing inside a callback, where TypeScript forgets it. */
  readonly #guards: Snippet;
  #settled: Snippet = '';
  #run: Snippet = '';
  #runLength = 0;
  #handlers: Snippet = '';

  constructor(marker: Marker, guards: Snippet = '') {
    this.#marker = marker;
    this.#guards = guards;
  }

  get code(): Snippet {
    return concat(this.#settled, this.#pending());
  }

  /** A block inside this one, entered where `guards` hold. */
  nested(guards: Snippet = ''): CheckBlock {
    return new CheckBlock(this.#marker, concat(this.#guards, guards));
  }

  /** A declaration that later statements depend on. */
  declare(statement: Snippet): void {
    this.#settled = concat(this.#settled, ts`${statement};\n`);
  }

  /** An expression that is only there to be checked, and has no effect on the flow. */
  evaluate(expression: Snippet): void {
    this.#run = concat(this.#run, ts`(${expression});\n`);
  }

  /** Later statements see what this one does to the flow only if it `hasEffects`. */
  add(statement: Snippet, hasEffects = false): void {
    if (hasEffects) {
      this.hasEffects = true;
      this.#endRun();
      return this.declare(statement);
    }
    this.#run = concat(this.#run, ts`${statement};\n`);
    if (++this.#runLength === RUN_LENGTH) this.#endRun();
  }

  /** A handler that has no use for `$event`. These share a callback, and so one copy of the guards. */
  handle(handler: Snippet): void {
    this.#handlers = concat(this.#handlers, deadEnd(ts`${handler};`));
  }

  callback(parameter: string, body: Snippet): Snippet {
    return ts`(${parameter}):any=>{${this.#marker.silent(this.#guards)}{${body}}}`;
  }

  #pending(): Snippet {
    return this.#handlers ? ts`${this.#run}${this.callback('', this.#handlers)};\n` : this.#run;
  }

  #endRun(): void {
    const pending = this.#pending();
    if (pending) this.#settled = concat(this.#settled, deadEnd(pending));
    this.#run = this.#handlers = '';
    this.#runLength = 0;
  }
}

function deadEnd(statements: Snippet): Snippet {
  return ts`if(1){${statements}return}\n`;
}
