import fc from 'fast-check';
import {Queries} from './queries.ts';

/** A process whose shared `total` reads some inputs through queries with and without a name. */
function start(inputs, stored) {
  const queries = new Queries();
  const computed = [];
  if (stored) queries.recall(structuredClone(stored));
  const read = queries.watched((key) => inputs[key], {name: 'input'});
  const nameless = queries.watched(() => inputs.hidden);
  const chosen = queries.derived(() => (read('a') % 2 ? read('b') : read('c')));
  const parity = queries.shared('parity', () => (computed.push('parity'), chosen('') % 2));
  const total = queries.shared('total', (key) => {
    computed.push(`total ${key}`);
    return [parity(''), key === 'all' ? nameless('') : read('d')];
  });
  return {queries, computed, total, parity};
}
const expected = ({a, b, c, d, hidden}, key) => [(a % 2 ? b : c) % 2, key === 'all' ? hidden : d];

describe('stored results', () => {
  const inputs = {a: 1, b: 2, c: 3, d: 4, hidden: 5};
  const computedAfter = (changes, key = 'some') => {
    const first = start(inputs);
    first.total(key);
    const second = start({...inputs, ...changes}, first.queries.store());
    expect(second.total(key)).toEqual(expected({...inputs, ...changes}, key));
    return second.computed;
  };

  it('are taken over as far as what they read is the same', () => {
    expect(computedAfter({c: 9})).toEqual([]);
    expect(computedAfter({b: 4})).toEqual(['parity']);
    expect(computedAfter({b: 5})).toEqual(['parity', 'total some']);
  });

  it('are not taken over when they read an input without a name', () => {
    expect(computedAfter({}, 'all')).toEqual(['total all']);
  });

  it('are right after any edits, partial builds and restarts', () => {
    const step = fc.oneof(
      fc.record({edit: fc.constantFrom(...Object.keys(inputs)), value: fc.nat(3)}),
      fc.constantFrom('some', 'other', 'all', 'parity', 'restart', 'restart'),
    );
    const property = fc.property(fc.array(step, {minLength: 30, maxLength: 60}), (steps) => {
      const current = {...inputs};
      let process = start(current);
      for (const each of steps) {
        if (each.edit) {
          current[each.edit] = each.value;
          process.queries.invalidate([each.edit, '']);
        } else if (each === 'restart') process = start(current, process.queries.store());
        else if (each === 'parity') process.parity('');
        else if (String(process.total(each)) !== String(expected(current, each))) return false;
      }
      return true;
    });
    expect(fc.check(property, {seed: 1, numRuns: 200}).counterexample).toBeNull();
  });
});
