/** The `consts` of a component, which instructions refer to by index. */
import * as js from '../../../1-foundations/javascript/build.ts';
import {keyOf} from '../../../1-foundations/javascript/print.ts';
import {arrayOf, type Entry} from '../build/attribute-table.ts';

const isPrimitive = (entry: Entry): boolean => typeof entry !== 'object';

/** Equal values share an index. */
export class Consts {
  readonly #values: js.Expression[] = [];
  readonly #indexes = new Map<string, number>();

  indexOf(value: js.Expression): number {
    const key = ` ${keyOf(value)}`;
    return this.#indexes.get(key) ?? this.#add(key, value);
  }

  indexOfArray(entries: readonly Entry[]): number {
    if (!entries.every(isPrimitive)) return this.indexOf(arrayOf(entries));
    const key = JSON.stringify(entries);
    return this.#indexes.get(key) ?? this.#add(key, arrayOf(entries));
  }

  #add(key: string, value: js.Expression): number {
    this.#indexes.set(key, this.#values.length);
    return this.#values.push(value) - 1;
  }

  /** With `statements`, a function, so that messages are translated when first needed. */
  toExpression(statements: readonly js.Statement[]): js.Expression | null {
    if (this.#values.length === 0) return null;
    const array = js.array(this.#values);
    return statements.length > 0 ? js.arrow([], [...statements, js.returns(array)]) : array;
  }
}
