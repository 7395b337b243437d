/** Results that another process works out, so that no query can record what they were made from. */

export interface StampedAnswer<Value> {
  readonly stamp: string;
  readonly value: Value;
  /** The last state in which it held. */
  state: number | undefined;
}

/** A digest of all that `value` rests on as the answer for `key`. It must be made of queries. */
export type StampOf<Value> = (key: string, value: Value) => string;

/** An answer holds for as long as its stamp comes out the same. */
export class Answers<Value> {
  readonly #known: Map<string, StampedAnswer<Value>>;
  readonly #stampOf: StampOf<Value>;
  readonly #onAsked: (count: number) => void;

  constructor(
    known: Map<string, StampedAnswer<Value>>,
    stampOf: StampOf<Value>,
    onAsked: (count: number) => void,
  ) {
    this.#onAsked = onAsked;
    this.#known = known;
    this.#stampOf = stampOf;
  }

  /**
   * The answers for `keys`, in their order; those of all other keys are forgotten. `ask` gets the
   * keys whose answers do not hold, if there are any, and answers them in order. While `state`
   * stays the same, nothing has changed that an answer can rest on.
   */
  async of(
    keys: readonly string[],
    ask: (stale: readonly string[]) => Promise<readonly Value[]>,
    state?: number,
  ): Promise<Value[]> {
    const known = this.#known;
    const holding = keys.map((key) => {
      const answer = known.get(key);
      if (!answer || (state !== undefined && answer.state === state)) return answer;
      if (answer.stamp !== this.#stampOf(key, answer.value)) return undefined;
      answer.state = state;
      return answer;
    });
    const stale = keys.filter((_, index) => !holding[index]);
    this.#onAsked(stale.length);
    const fresh = stale.length > 0 ? await ask(stale) : [];
    let next = 0;
    const answers = keys.map((key, index) => {
      if (holding[index]) return holding[index];
      const value = fresh[next++];
      return {stamp: this.#stampOf(key, value), value, state};
    });
    known.clear();
    keys.forEach((key, index) => known.set(key, answers[index]));
    return answers.map(({value}) => value);
  }
}
