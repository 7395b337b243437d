/** What the expressions of one template or one host share. */
import * as js from '../../../1-foundations/javascript/build.ts';
import type {ConstantPool} from '../../../1-foundations/javascript/pool.ts';
import type {Release} from '../../../1-foundations/releases/release.ts';
import type {Pipe} from '../../../2-parsing/expression/ast.ts';
import {type LateName, type LateNumber, lateNumber, type Pipes, type Slot} from '../ir.ts';

/** A function that moves to the top of the file once everything in it is numbered and named. */
export interface Hoisted {
  readonly prefix: string;
  readonly value: js.Expression;
  readonly name: LateName;
}

export interface Unit {
  readonly pool: ConstantPool;
  readonly release: Release;
  /** `a?.b` gives null, not undefined, when `a` is missing. */
  readonly legacyOptionalChaining: boolean;
  /** ngc leaves the regular expressions in the subject of `@switch` where they stand. */
  readonly keepsRegexes?: boolean;
  /** The functions that build array and object literals. */
  readonly factories: Hoisted[];
  /** Arrow functions and `track` functions. */
  readonly functions: Hoisted[];
}

/** Cells of a view in which an instruction remembers its last arguments and result. */
export interface Memo {
  readonly offset: LateNumber;
  readonly size: number;
}

/** What evaluating one binding takes from its view. */
export class BindingSite {
  /** For pipes and arrow functions. */
  memos: Memo[] | null = null;
  literalMemos: Memo[] | null = null;
  /** A literal in a binding is rebuilt only when its parts change. */
  readonly memoizesLiterals: boolean;
  readonly #pipes: Pipes | null;
  #slots: Map<Pipe, Slot> | null = null;

  constructor(pipes: Pipes | null, memoizesLiterals: boolean) {
    this.#pipes = pipes;
    this.memoizesLiterals = memoizesLiterals;
  }

  /** Has the view create the pipe. Like ngc's, a pipe outside the update block gets no slot. */
  slotOf(pipe: Pipe, isRepeated: boolean): js.Expression {
    if (!this.#pipes) return js.NULL;
    const slot = this.#slots?.get(pipe) ?? lateNumber();
    (this.#slots ??= new Map()).set(pipe, slot);
    if (!isRepeated) this.#pipes.uses.push({name: pipe.name, slot});
    return slot;
  }
}
