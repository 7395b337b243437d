/** One key's result of one query, and what it was made from. */

export interface QueryOptions<Key, Value> {
  readonly equal?: (previous: Value, next: Value) => boolean;
  /** The answer for a key that is asked for while it is being computed. */
  readonly onCycle?: (key: Key) => Value;
}

export type QueryOutcome<Value> =
  {readonly threw: false; readonly value: Value} | {readonly threw: true; readonly value: unknown};

export function cycleOf<Key, Value>({onCycle}: QueryOptions<Key, Value>, key: Key): Value {
  if (!onCycle) throw new Error('A query depends on its own result.');
  return onCycle(key);
}

interface Query<Key, Value> extends QueryOptions<Key, Value> {
  readonly clock: Clock;
  readonly compute: (key: Key) => Value;
  readonly equal: (previous: Value, next: Value) => boolean;
}

/** Something that a result can depend on. */
export class Trackable {
  changedAt = -1;
  /** The computation that recorded it last, which need not record it again. */
  recordedBy = 0;

  /** Brings `changedAt` up to the current revision. */
  refresh(): void {}
}

export class Clock {
  revision = 0;
  /** Reading this makes a result last for one revision only. */
  readonly volatile = Object.assign(new Trackable(), {changedAt: 2 ** 30 - 1});
  /** Of the running computation. */
  reads: Trackable[] | undefined;
  running = 0;
  started = 0;

  record(trackable: Trackable): void {
    if (trackable.recordedBy === this.running || !this.reads) return;
    trackable.recordedBy = this.running;
    this.reads.push(trackable);
  }
}

export class Cell<Key, Value> extends Trackable {
  readonly #query: Query<Key, Value>;
  readonly #key: Key;
  #outcome: QueryOutcome<Value> | undefined;
  #reads: readonly Trackable[] | undefined;
  #verifiedAt = -1;
  #busy = false;

  constructor(query: Query<Key, Value>, key: Key) {
    super();
    this.#query = query;
    this.#key = key;
  }

  read(): Value {
    const {clock} = this.#query;
    if (this.#busy) {
      clock.record(clock.volatile);
      return cycleOf(this.#query, this.#key);
    }
    if (this.#verifiedAt !== clock.revision) this.refresh();
    clock.record(this);
    const outcome = this.#outcome;
    if (outcome && !outcome.threw) return outcome.value;
    throw outcome?.value;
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
      if (previous && !previous.threw && equal(previous.value, value)) return;
      this.#outcome = {threw: false, value};
    } catch (thrown) {
      this.#outcome = {threw: true, value: thrown};
    } finally {
      clock.reads = reads;
      clock.running = running;
    }
    this.changedAt = clock.revision;
  }
}
