/** Seeded text: sentences of a grammar, and damaged copies of them. */
import type {Random} from '../generate/random.ts';

/** Alternatives by rule. `«name»` stands for a rule. The first alternative must lead to an end. */
export type Grammar = Readonly<Record<string, readonly string[]>>;

export const words = (text: string): string[] => text.split(' ');

/** After a number of choices, every rule that has rules in it takes its first alternative. */
export function sentence(random: Random, grammar: Grammar, start: string): string {
  let choices = 5 + random.below(40);
  const expand = (rule: string): string => {
    const alternatives = grammar[rule];
    const isLeaf = !alternatives.some((each) => each.includes('«'));
    const chosen = isLeaf || choices-- > 0 ? random.pick(alternatives) : alternatives[0];
    return chosen.replace(/«(\w+)»/g, (_, inner: string) => expand(inner));
  };
  return expand(start);
}

/** One to three edits: a cut, a repeat, a truncation, or one of `fragments` put in. */
export function damage(random: Random, text: string, fragments: readonly string[]): string {
  let result = text;
  for (let edits = 1 + random.below(3); edits > 0; edits--) {
    const from = random.below(result.length + 1);
    const to = from + 1 + random.below(random.pick([1, 1, 4, 16]));
    const [before, inside, after] = [
      result.slice(0, from),
      result.slice(from, to),
      result.slice(to),
    ];
    const fragment = random.pick(fragments);
    result = random.pick([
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

/** Cuts what can be cut while `stillFails` holds. */
export function shrink(text: string, stillFails: (text: string) => boolean): string {
  let shortest = text;
  for (let width = 64; width >= 1; width >>= 1) {
    for (let at = 0; at < shortest.length;) {
      const shorter = shortest.slice(0, at) + shortest.slice(at + width);
      if (stillFails(shorter)) shortest = shorter;
      else at++;
    }
  }
  return shortest;
}
