/** One key's result of one query, and what it was made from. */

export interface QueryOptions<Key, Value> {
  readonly equal?: (previous: Value, next: Value) => boolean;
  /** The answer for a key that is asked for while it is being computed. */
  readonly onCycle?: (key: Key) => Value;
}

interface Query<Key, Value> extends QueryOptions<Key, Value> {
  readonly clock: Clock;
  readonly compute: (key: Key) => Value;
  readonly equal: (previous: Value, next: Value) => boolean;
}

/** Something that a result can depend on. */
export class Signal {
  changedAt = -1;
  /** The computation that recorded it last, which need not record it again. */
  recordedBy = 0;

  /** Brings `changedAt` up to the current revision. */
  refresh(): void {}
}

export class Clock {
  revision = 0;
  /** Reading this makes a result last for one revision only. */
  readonly volatile = Object.assign(new Signal(), {changedAt: 2 ** 30 - 1});
  /** Of the running computation. */
  reads: Signal[] | undefined;
  running = 0;
  started = 0;

  record(signal: Signal): void {
    if (signal.recordedBy === this.running || !this.reads) return;
    signal.recordedBy = this.running;
    this.reads.push(signal);
  }
}

export class Cell<Key, Value> extends Signal {
  readonly #query: Query<Key, Value>;
  readonly #key: Key;
  #outcome: {readonly value: Value} | {readonly thrown: unknown} | undefined;
  #reads: readonly Signal[] | undefined;
  #verifiedAt = -1;
  #busy = false;

  constructor(query: Query<Key, Value>, key: Key) {
    super();
    this.#query = query;
    this.#key = key;
  }

  read(): Value {
    const {clock, onCycle} = this.#query;
    if (this.#busy) {
      if (!onCycle) throw new Error('A query depends on its own result.');
      clock.record(clock.volatile);
      return onCycle(this.#key);
    }
    if (this.#verifiedAt !== clock.revision) this.refresh();
    clock.record(this);
    const outcome = this.#outcome;
    if (outcome && 'value' in outcome) return outcome.value;
    throw outcome?.thrown;
  }

  override refresh(): void {
    const {revision} = this.#query.clock;
    if (this.#verifiedAt === revision) return;
    if (this.#busy) {
      // Old reads lead back here. Readers must recompute, and so meet the cycle if it is real.
      this.changedAt = revision;
      return;
    }
    this.#busy = true;
    try {
      if (this.#isStale()) this.#recompute();
      this.#verifiedAt = revision;
    } finally {
      this.#busy = false;
    }
  }

  #isStale(): boolean {
    if (!this.#reads) return true;
    for (const read of this.#reads) {
      read.refresh();
      if (read.changedAt > this.#verifiedAt) return true;
    }
    return false;
  }

  #recompute(): void {
    const {clock, compute, equal} = this.#query;
    const {reads, running} = clock;
    this.#reads = clock.reads = [];
    clock.running = ++clock.started;
    try {
      const value = compute(this.#key);
      const previous = this.#outcome;
      if (previous && 'value' in previous && equal(previous.value, value)) return;
      this.#outcome = {value};
    } catch (thrown) {
      this.#outcome = {thrown};
    } finally {
      clock.reads = reads;
      clock.running = running;
    }
    this.changedAt = clock.revision;
  }
}
