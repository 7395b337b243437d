import fc from 'fast-check';
import {Queries} from './queries.ts';

function world(values) {
  const queries = new Queries();
  const runs = [];
  const read = queries.watched((key) => values[key]);
  const derive = (name, compute, options?) =>
    queries.derived((key) => (runs.push(name), compute(key)), options);
  return {queries, runs, read, derive};
}

describe('Queries', () => {
  for (const isFinal of [false, true]) {
    it(`computes a value, a failure and a cycle once, ${isFinal ? 'without' : 'with'} a record`, () => {
      const queries = new Queries(isFinal);
      const runs = [];
      const query = queries.derived(
        (key) => {
          runs.push(key);
          if (key === 'fails') throw new Error('failed');
          return key === 'cycle' ? `${query(key)}!` : undefined;
        },
        {onCycle: () => 'met'},
      );
      for (let round = 0; round < 2; round++) {
        expect([query('plain'), query('cycle')]).toEqual([undefined, 'met!']);
        expect(() => query('fails')).toThrowError('failed');
      }
      expect(runs).toEqual(['plain', 'cycle', 'fails']);
    });
  }

  it('recomputes only what read a changed input', () => {
    const values = {a: 1, b: 2};
    const {queries, runs, read, derive} = world(values);
    const [a, b] = [derive('a', () => read('a')), derive('b', () => read('b'))];
    expect([a(), b()]).toEqual([1, 2]);
    values.b = 3;
    queries.invalidate();
    expect([a(), b()]).toEqual([1, 3]);
    expect(runs).toEqual(['a', 'b', 'b']);
  });

  it('leaves readers alone when a result is unchanged', () => {
    const values = {a: 1};
    const {queries, runs, read, derive} = world(values);
    const parity = derive('parity', () => read('a') % 2);
    const name = derive('name', () => (parity() ? 'odd' : 'even'));
    name();
    values.a = 3;
    queries.invalidate();
    expect(name()).toBe('odd');
    expect(runs).toEqual(['name', 'parity', 'parity']);
  });

  it('reads again only the named keys, until everything is invalidated', () => {
    const values = {a: 1, b: 1};
    const {queries, read} = world(values);
    expect([read('a'), read('b')]).toEqual([1, 1]);
    Object.assign(values, {a: 2, b: 2});
    queries.invalidate(['a']);
    expect([read('a'), read('b')]).toEqual([2, 1]);
    queries.invalidate();
    queries.invalidate([]);
    expect(read('b')).toBe(2);
  });

  it('remembers a failure until its cause changes', () => {
    const values = {a: 0};
    const {queries, runs, read, derive} = world(values);
    const checked = derive('checked', () => {
      if (!read('a')) throw new Error('zero');
      return read('a');
    });
    expect(checked).toThrowError('zero');
    expect(checked).toThrowError('zero');
    values.a = 1;
    queries.invalidate();
    expect(checked()).toBe(1);
    expect(runs.length).toBe(2);
  });

  it('answers a cycle with onCycle, and forgets it once it is broken', () => {
    const values = {a: 'b', b: 'a'};
    const {queries, read, derive} = world(values);
    const end = derive('end', (key) => (read(key) ? end(read(key)) : key), {
      onCycle: () => 'cycle',
    });
    expect(end('a')).toBe('cycle');
    values.b = '';
    queries.invalidate(['b']);
    expect(end('a')).toBe('b');
  });

  it('agrees with plain evaluation through any run of edits and questions', () => {
    const node = fc.nat(7);
    const step = fc.record({edit: node, value: fc.nat(3), named: fc.boolean(), ask: node});
    const define = (read, self) => (n) =>
      n === 0 ? read('0') : (read(`${n}`) ? self(n - 1) : self(n >> 1) + read(`${n - 1}`)) % 3;
    fc.assert(
      fc.property(fc.array(step, {maxLength: 40}), (steps) => {
        const values = Array(8).fill(0);
        const {queries, read} = world(values);
        const memoized = queries.derived(define(read, (n) => memoized(n)));
        const plain = define(
          (key) => values[key],
          (n) => plain(n),
        );
        for (const {edit, value, named, ask} of steps) {
          values[edit] = value;
          queries.invalidate(named ? [`${edit}`] : undefined);
          expect(memoized(ask)).toBe(plain(ask));
        }
      }),
      {seed: 1},
    );
  });
});
