import {cycleOf, type QueryOutcome, type QueryOptions} from './cell.ts';

/** A query for a build that no other follows, so that nothing need be recorded. */
export function memoize<Key, Value>(
  compute: (key: Key) => Value,
  options: QueryOptions<Key, Value>,
): (key: Key) => Value {
  /** Null while it is being computed. */
  const outcomes = new Map<Key, QueryOutcome<Value> | null>();
  return (key) => {
    let outcome = outcomes.get(key);
    if (outcome === null) return cycleOf(options, key);
    if (!outcome) {
      outcomes.set(key, null);
      try {
        outcome = {threw: false, value: compute(key)};
      } catch (thrown) {
        outcome = {threw: true, value: thrown};
      }
      outcomes.set(key, outcome);
    }
    if (outcome.threw) throw outcome.value;
    return outcome.value;
  };
}
