/** What the expressions of one template or one host share. */
import type * as js from '../../javascript/ast.ts';
import type {ConstantPool} from '../../javascript/pool.ts';
import type {Pipe} from '../../syntax/expression/ast.ts';
import type {LateName, LateNumber, Pipes, Slot} from '../ir.ts';

/** A function that moves to the top of the file once everything in it is numbered and named. */
export interface Hoisted {
  readonly prefix: string;
  readonly value: js.Expression;
  readonly name: LateName;
}

export interface Unit {
  readonly pool: ConstantPool;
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
export class Site {
  /** For pipes and arrow functions. */
  memos: Memo[] | null = null;
  literalMemos: Memo[] | null = null;
  readonly pipes: Pipes | null;
  /** A literal in a binding is rebuilt only when its parts change. */
  readonly memoizesLiterals: boolean;
  pipeSlots: Map<Pipe, Slot> | null = null;

  constructor(pipes: Pipes | null, memoizesLiterals: boolean) {
    this.pipes = pipes;
    this.memoizesLiterals = memoizesLiterals;
  }
}
