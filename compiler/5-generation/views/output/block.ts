/** The statements of a creation or update block. */
import * as js from '../../../1-foundations/javascript/build.ts';
import type {Location} from '../../../1-foundations/text/source.ts';
import {CHAINABLE, instruction} from '../instructions.ts';

/** Tools that walk the output recursively overflow their stacks on longer chains. */
const LONGEST_CHAIN = 256;

export class InstructionBlock {
  readonly statements: js.Statement[];
  /** The last statement's call, and the instruction that it returns. */
  #chain: js.Expression | null = null;
  #returned = '';
  #length = 0;

  constructor(prologue: js.Statement[]) {
    this.statements = prologue;
  }

  add(statement: js.Statement): void {
    this.statements.push(statement);
    this.#chain = null;
  }

  call(name: string, args: readonly js.Expression[], location?: Location): void {
    if (this.#chain && name === this.#returned && this.#length++ < LONGEST_CHAIN) {
      this.#chain = {kind: 'call', callee: this.#chain, args, location};
      this.statements[this.statements.length - 1] = js.statement(this.#chain);
      return;
    }
    const expression: js.Expression = {kind: 'call', callee: instruction(name), args, location};
    this.statements.push(js.statement(expression));
    this.#returned = name === 'conditionalCreate' ? 'conditionalBranchCreate' : name;
    this.#chain = CHAINABLE.has(this.#returned) ? expression : null;
    this.#length = 1;
  }
}
