/** Seeded text: sentences of a grammar, and damaged copies of them. */

/** Alternatives by rule. `«name»` stands for a rule. The first alternative must lead to an end. */
export type Grammar = Readonly<Record<string, readonly string[]>>;

export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed, 0x9e3779b1);
  }

  /** A whole number from 0 up to, and without, `bound`. The generator is Mulberry32. */
  below(bound: number): number {
    let bits = (this.#state = (this.#state + 0x6d2b79f5) | 0);
    bits = Math.imul(bits ^ (bits >>> 15), bits | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) % bound;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  /** After `budget` choices, every rule takes its first alternative. */
  sentence(grammar: Grammar, start: string, budget = 5 + this.below(40)): string {
    let left = budget;
    const expand = (rule: string): string => {
      const alternatives = grammar[rule];
      const isLeaf = !alternatives[0].includes('«') && !alternatives.at(-1)?.includes('«');
      const chosen = isLeaf || left-- > 0 ? this.pick(alternatives) : alternatives[0];
      return chosen.replace(/«(\w+)»/g, (_, inner: string) => expand(inner));
    };
    return expand(start);
  }

  /** One to three edits: a cut, a repeat, a truncation, or one of `fragments` put in. */
  damage(text: string, fragments: readonly string[]): string {
    let result = text;
    for (let edits = 1 + this.below(3); edits > 0; edits--) {
      const from = this.below(result.length + 1);
      const to = from + 1 + this.below(this.pick([1, 1, 4, 16]));
      const [before, inside, after] = [
        result.slice(0, from),
        result.slice(from, to),
        result.slice(to),
      ];
      const fragment = this.pick(fragments);
      result = this.pick([
        before + after,
        before + after,
        before + fragment + after,
        before + fragment + inside + after,
        before + fragment + inside + after,
        before + inside + inside + after,
        before + inside,
      ]);
    }
    return result;
  }
}
