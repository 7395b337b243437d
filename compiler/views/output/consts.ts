/** The `consts` of a component, which instructions refer to by index. */
import * as js from '../../javascript/build.ts';
import {keyOf} from '../../javascript/print.ts';

export class Consts {
  readonly #values: js.Expression[] = [];
  readonly #indexes = new Map<string, number>();

  /** Adds `value` unless an equal one is there. */
  indexOf(value: js.Expression): number {
    const key = keyOf(value);
    let index = this.#indexes.get(key);
    if (index === undefined) this.#indexes.set(key, (index = this.#values.push(value) - 1));
    return index;
  }

  /** With `statements`, a function, so that messages are translated when first needed. */
  toExpression(statements: readonly js.Statement[]): js.Expression | null {
    if (this.#values.length === 0) return null;
    const array = js.array(this.#values);
    return statements.length > 0 ? js.arrow([], [...statements, js.returns(array)]) : array;
  }
}
