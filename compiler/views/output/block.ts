/** The statements of a creation or update block. */
import * as js from '../../javascript/build.ts';
import {instruction} from '../instructions.ts';
import type {Call} from '../ir.ts';

/** Instructions that return themselves, so that `a(1); a(2);` can be `a(1)(2);`. */
const CHAINABLE = new Set([
  ...['', 'Start', 'End'].flatMap((part) =>
    ['element', 'elementContainer', 'domElement', 'domElementContainer'].map((name) => name + part),
  ),
  ...['animateEnter', 'animateLeave'].flatMap((name) => [name, `${name}Listener`]),
  'ariaProperty',
  'attribute',
  'classProp',
  'conditionalBranchCreate',
  'declareLet',
  'domListener',
  'domProperty',
  'domTemplate',
  'i18nExp',
  'listener',
  'property',
  'styleProp',
  'syntheticHostListener',
  'syntheticHostProperty',
  'template',
  'twoWayListener',
  'twoWayProperty',
]);

/** Tools that walk the output recursively overflow their stacks on longer chains. */
const LONGEST_CHAIN = 256;

export class Block {
  readonly statements: js.Statement[];
  /** The last statement's call, and the instruction that it returns. */
  #chain: js.Expression | null = null;
  #returned = '';
  #length = 0;

  constructor(prologue: readonly js.Statement[]) {
    this.statements = [...prologue];
  }

  add(statement: js.Statement): void {
    this.statements.push(statement);
    this.#chain = null;
  }

  call({instruction: name, args, location}: Call): void {
    if (this.#chain && name === this.#returned && this.#length++ < LONGEST_CHAIN) {
      this.#chain = {kind: 'call', callee: this.#chain, args, location};
      this.statements[this.statements.length - 1] = js.statement(this.#chain);
      return;
    }
    const expression: js.Expression = {kind: 'call', callee: instruction(name), args, location};
    this.statements.push({kind: 'expression', expression, location});
    this.#returned = name === 'conditionalCreate' ? 'conditionalBranchCreate' : name;
    this.#chain = CHAINABLE.has(this.#returned) ? expression : null;
    this.#length = 1;
  }
}
