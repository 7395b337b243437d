/** Random template expressions. They use single quotes only, so that an attribute can hold them. */
import type {Random} from './random.ts';

export const FIELDS = ['a', 'b', 'c', 'd'];

/** What an expression may use. */
export interface Vocabulary {
  readonly variables: readonly string[];
  readonly pipes: readonly string[];
  /** ngc fails on a legacy `?.` in an arrow function that stands inside another function. */
  readonly inFunction?: boolean;
  readonly withoutSafeAccess?: boolean;
  readonly withoutArrows?: boolean;
}

const LITERALS = ['0', '1', '2.5', "'s'", "''", 'true', 'false', 'null', 'undefined', "'a\\'b'"];
const OPERATORS = '+ - * / % && || == != === !== < > <= >= in instanceof'.split(' ');
const ASSIGNMENTS = '= = = += -= *= /= %= **= &&= ||= ??='.split(' ');

export class Expressions {
  readonly #random: Random;
  readonly #words: Vocabulary;
  #arrows: number;

  constructor(random: Random, words: Vocabulary, arrows = 0) {
    this.#random = random;
    this.#words = words;
    this.#arrows = arrows;
  }

  /** For an expression that is evaluated outside change detection. */
  inCallback(): Expressions {
    return new Expressions(this.#random, {...this.#words, pipes: [], inFunction: true});
  }

  name(): string {
    const {variables} = this.#words;
    return this.#random.pick(
      variables.length > 0 && this.#random.chance(0.55) ? variables : FIELDS,
    );
  }

  /** A whole binding. */
  binding(depth = this.#random.pick([0, 0, 1, 1, 2, 3])): string {
    const random = this.#random;
    let text = this.#loose(depth);
    while (this.#words.pipes.length > 0 && random.chance(0.15)) {
      const args = random.several(
        0,
        random.chance(0.15) ? 6 : 2,
        () => `: ${this.operand(depth - 1)}`,
      );
      text = `${text.includes('=>') ? `(${text})` : text} | ${random.pick(this.#words.pipes)}${args.join('')}`;
    }
    return text;
  }

  /** `text {{a}} more`, with up to ten values. */
  interpolation(): string {
    const random = this.#random;
    if (random.chance(0.2)) return `{{ ${this.binding()} }}`;
    const text = (): string => random.pick(['', '', ' ', 'x ', ' y', ' &amp; ', '`$', '\\']);
    const values = random.several(
      1,
      random.chance(0.05) ? 10 : 2,
      () => `{{ ${this.binding()} }}${text()}`,
    );
    return text() + values.join('');
  }

  /** The statements of a listener. */
  handler(): string {
    const random = this.#random;
    const variables = [...this.#words.variables, '$event'];
    const inner = new Expressions(random, {variables, pipes: [], inFunction: true});
    const statement = (): string =>
      random.weighted([
        [4, () => `${inner.name()}(${inner.#list(1)})`],
        [2, () => `${inner.target()} ${random.pick(ASSIGNMENTS)} ${inner.binding()}`],
        [
          Number(random.has.updateOperators),
          () => (random.chance(0.5) ? `${inner.target()}++` : `--${inner.target()}`),
        ],
        [2, () => inner.binding()],
      ]);
    return random.several(1, random.chance(0.3) ? 3 : 1, statement).join('; ');
  }

  /** Something that can be assigned to. */
  target(): string {
    const random = this.#random;
    return random.weighted([
      [3, () => random.pick(FIELDS)],
      [2, () => `${this.name()}.p`],
      [1, () => `${this.name()}[${this.name()}]`],
      [0.5, () => `this.${random.pick(FIELDS)}`],
      [0.5, () => `$any(${this.name()}).p`],
    ]);
  }

  #loose(depth: number): string {
    if (depth <= 0) return this.operand(0);
    const random = this.#random;
    const part = (): string => this.operand(depth - 1);
    const operators = random.has.instanceofOperator ? OPERATORS : OPERATORS.slice(0, -1);
    return random.weighted([
      [6, () => this.operand(depth)],
      [
        2,
        () => random.several(1, 2, () => `${part()} ${random.pick(operators)} `).join('') + part(),
      ],
      [0.7, () => `${part()} ?? ${part()}`],
      [0.3, () => `${random.faults.unaryBases ? this.operand(0) : part()} ** ${part()}`],
      [
        1,
        () => `${this.#withoutArrows().operand(depth - 1)} ? ${part()} : ${this.#loose(depth - 1)}`,
      ],
      [
        1,
        () =>
          random.pick(['!', '!!', '-', '+', 'typeof ', random.has.voidInLiterals ? 'void ' : '!']) +
          part(),
      ],
      [
        this.#words.withoutArrows || !random.has.arrowFunctions ? 0 : 0.7,
        () => this.#arrow(depth - 1),
      ],
    ]);
  }

  /** An expression that needs no parentheses. */
  operand(depth: number): string {
    const random = this.#random;
    if (depth <= 0) {
      return random.weighted([
        [8, () => this.name()],
        [2, () => random.pick(LITERALS)],
        [2, () => `${this.name()}${random.pick(['.p', `${this.#safe() || '.'}p`, '()'])}`],
        [0.3, () => `this.${random.pick(FIELDS)}`],
        [
          random.has.regularExpressions ? 0.2 : 0,
          () => random.pick(['(/x+/)', '(/y/gi)', '(/z/i)']),
        ],
      ]);
    }
    return random.weighted([
      [5, () => this.#chain(depth)],
      [2, () => `(${this.binding(depth - 1)})`],
      [1, () => `[${this.#list(depth, random.chance(0.1) ? 11 : 3)}]`],
      [1, () => this.#object(depth)],
      [0.5, () => `${random.pick(['', '', 'a'])}\`t\${ ${this.binding(depth - 1)} }u\``],
      [0.3, () => `$any(${this.#withoutArrows().binding(depth - 1)})`],
      [0.3, () => `$safeNavigationMigration(${this.#chain(depth - 1)})`],
    ]);
  }

  /** ngc loses the parentheses of an arrow function inside `$any()`, and before `?` or `?.`. */
  #withoutArrows(): Expressions {
    return new Expressions(this.#random, {...this.#words, withoutArrows: true});
  }

  #safe(): string {
    return !this.#words.withoutSafeAccess && this.#random.chance(0.5) ? '?.' : '';
  }

  #chain(depth: number): string {
    const random = this.#random;
    const base =
      depth > 0 && random.chance(0.25)
        ? `(${this.#withoutArrows().binding(depth - 1)})`
        : this.name();
    const link = (): string => {
      const safe = this.#safe();
      return random.weighted([
        [4, () => `${safe || '.'}${random.pick(['p', 'q'])}`],
        [1, () => `${safe}[${this.binding(depth - 1)}]`],
        [2, () => `${safe}(${this.#list(depth)})`],
        [0.4, () => '!.r'],
      ]);
    };
    return base + random.several(1, 3, link).join('');
  }

  #list(depth: number, most = 2): string {
    const random = this.#random;
    const element = (): string =>
      random.chance(0.1) && random.has.spreads
        ? `...${this.operand(depth - 1)}`
        : this.binding(depth - 1);
    return random.several(0, most, element).join(', ');
  }

  #object(depth: number): string {
    const random = this.#random;
    const entry = (index: number): string =>
      random.weighted([
        [5, () => `k${index}: ${this.binding(depth - 1)}`],
        [1, () => `'k-${index}': ${this.binding(depth - 1)}`],
        [Number(random.has.spreads), () => `...${this.operand(depth - 1)}`],
        [1, () => FIELDS[index]],
      ]);
    return `{ ${random.several(0, 3, entry).join(', ')} }`;
  }

  #arrow(depth: number): string {
    const parameters = this.#random.several(0, 2, () => `p${this.#arrows++}`);
    const {variables, inFunction, withoutSafeAccess} = this.#words;
    const words = {
      variables: [...variables, ...parameters],
      pipes: [],
      inFunction: true,
      withoutSafeAccess: inFunction || withoutSafeAccess,
    };
    const body = new Expressions(this.#random, words, this.#arrows).#loose(depth);
    return `(${parameters.join(', ')}) => ${body[0] === '{' ? `(${body})` : body}`;
  }
}
