/**
 * Memoized functions that record what they read. After `invalidate`, inputs are read again on
 * demand, and a derived result is recomputed only if something it read has changed. A result that
 * `equal` finds unchanged keeps its old object and does not disturb its readers.
 */

interface Cell {
  /** Brings the cell up to the current revision. */
  refresh(): void;
  changedAt: number;
}

export interface QueryOptions<Key, Value> {
  readonly equal?: (previous: Value, next: Value) => boolean;
  /** The answer for a key that is asked for while it is being computed. */
  readonly onCycle?: (key: Key) => Value;
}

type Outcome<Value> = {readonly value: Value} | {readonly thrown: unknown};

/** Reading this makes a result last for one revision only. */
const VOLATILE: Cell = {refresh() {}, changedAt: Infinity};

const signal = (): Cell => ({refresh() {}, changedAt: -1});

export class Queries {
  #revision = 0;
  #reads: Set<Cell> | undefined;
  readonly #everything = signal();
  readonly #signals = new Map<string, Cell>();

  /** With `keys`, the watched inputs of every other key are taken to be as they were. */
  invalidate(keys?: Iterable<string>): void {
    this.#revision++;
    if (!keys) this.#everything.changedAt = this.#revision;
    for (const key of keys ?? []) {
      const cell = this.#signals.get(key);
      if (cell) cell.changedAt = this.#revision;
    }
  }

  /** A read of the outside world, repeated when its key or everything is invalidated. */
  watched<Value>(
    read: (key: string) => Value,
    options: QueryOptions<string, Value> = {},
  ): (key: string) => Value {
    return this.derived((key) => {
      let cell = this.#signals.get(key);
      if (!cell) this.#signals.set(key, (cell = signal()));
      this.#reads?.add(cell).add(this.#everything);
      return read(key);
    }, options);
  }

  /** A read of the outside world, repeated once per revision. */
  input<Key, Value>(
    read: (key: Key) => Value,
    options: QueryOptions<Key, Value> = {},
  ): (key: Key) => Value {
    return this.derived((key) => {
      this.#reads?.add(VOLATILE);
      return read(key);
    }, options);
  }

  /** A pure function of other queries. Keys compare by identity; object keys are held weakly. */
  derived<Key, Value>(
    compute: (key: Key) => Value,
    options: QueryOptions<Key, Value> = {},
  ): (key: Key) => Value {
    const byValue = new Map<Key, () => Value>();
    const byObject = new WeakMap<Key & object, () => Value>();
    return (key) => {
      const isObject = typeof key === 'object' && key !== null;
      let read = isObject ? byObject.get(key) : byValue.get(key);
      if (!read) {
        read = this.#createCell(key, compute, options);
        if (isObject) byObject.set(key, read);
        else byValue.set(key, read);
      }
      return read();
    };
  }

  #createCell<Key, Value>(
    key: Key,
    compute: (key: Key) => Value,
    {equal = Object.is, onCycle}: QueryOptions<Key, Value>,
  ): () => Value {
    let outcome: Outcome<Value> | undefined;
    let reads: Iterable<Cell> = [];
    let verifiedAt = -1;
    let busy = false;

    const isStale = (): boolean => {
      for (const read of reads) {
        read.refresh();
        if (read.changedAt > verifiedAt) return true;
      }
      return outcome === undefined;
    };
    const recompute = (): void => {
      const outer = this.#reads;
      reads = this.#reads = new Set();
      try {
        const value = compute(key);
        if (outcome && 'value' in outcome && equal(outcome.value, value)) return;
        outcome = {value};
      } catch (thrown) {
        outcome = {thrown};
      } finally {
        this.#reads = outer;
      }
      cell.changedAt = this.#revision;
    };
    const cell: Cell = {
      changedAt: -1,
      refresh: () => {
        if (verifiedAt === this.#revision) return;
        if (busy) {
          // Old reads lead back here. Readers must recompute, and so meet the cycle if it is real.
          cell.changedAt = this.#revision;
          return;
        }
        busy = true;
        try {
          if (isStale()) recompute();
          verifiedAt = this.#revision;
        } finally {
          busy = false;
        }
      },
    };

    return () => {
      if (busy) {
        if (!onCycle) throw new Error('A query depends on its own result.');
        this.#reads?.add(VOLATILE);
        return onCycle(key);
      }
      cell.refresh();
      this.#reads?.add(cell);
      if (outcome && 'value' in outcome) return outcome.value;
      throw outcome?.thrown;
    };
  }
}
