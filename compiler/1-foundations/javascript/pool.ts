/** The declarations that a file's definitions share, hoisted above the first class that uses them. */
import * as js from './build.ts';
import {keyOf} from './print.ts';

/** Shorter strings cost less where they stand than behind a name. */
const LONG_STRING = 50;

export class ConstantPool {
  /** Grows as definitions are compiled; whoever emits the file takes what is new after each class. */
  readonly statements: js.Statement[] = [];
  readonly #closure: boolean;
  readonly #references = new Map<string, js.Expression>();
  readonly #claims = new Map<string, number>();

  /** `closure`: the output goes through Closure Compiler, which would inline long strings. */
  constructor(closure = false) {
    this.#closure = closure;
  }

  /** A reference to the one `_c0` that holds `value`. Short primitives stand for themselves. */
  share(value: js.Expression): js.Expression {
    if (value.kind !== 'literal') return this.declare('_c', value);
    if (typeof value.value !== 'string' || value.value.length < LONG_STRING) return value;
    if (!this.#closure) return this.declare('_c', value);
    return js.call(this.declare('_c', js.fn(null, [], [js.returns(value)])));
  }

  /** A reference to the constant that holds `value`, named `prefix` and a number when it is new. */
  declare(prefix: string, value: js.Expression, key = keyOf(value)): js.Expression {
    return this.intern(key, () => {
      const name = this.uniqueName(prefix);
      this.statements.push(js.constant(name, value));
      return js.name(name);
    });
  }

  /** A reference to the function `value`. `nameOf` names it when it is new. */
  declareFunction(value: js.Expression, nameOf: () => string): js.Expression {
    return this.intern(keyOf(value), () => {
      const name = nameOf();
      if (value.kind !== 'function') this.statements.push(js.constant(name, value));
      else this.statements.push({kind: 'function', name, params: value.params, body: value.body});
      return js.name(name);
    });
  }

  /** What `create` gave when `key` was first asked for. */
  intern(key: string, create: () => js.Expression): js.Expression {
    let reference = this.#references.get(key);
    if (!reference) this.#references.set(key, (reference = create()));
    return reference;
  }

  /** `prefix0`, `prefix1` and so on. */
  uniqueName(prefix: string): string {
    return `${prefix}${this.#claim(prefix)}`;
  }

  /** `name` itself the first time, then `name1`, `name2` and so on. */
  preferredName(name: string): string {
    const earlier = this.#claim(name);
    return earlier === 0 ? name : `${name}${earlier}`;
  }

  #claim(name: string): number {
    const earlier = this.#claims.get(name) ?? 0;
    this.#claims.set(name, earlier + 1);
    return earlier;
  }
}
