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

export interface QueryDefinition<Key, Value> extends QueryOptions<Key, Value> {
  readonly clock: Clock;
  readonly compute: (key: Key) => Value;
  readonly equal: (previous: Value, next: Value) => boolean;
  /** A result of an earlier process, if what it was made from is still the same. */
  readonly recall?: (key: Key) => {readonly value: Value; readonly from: Trackable} | undefined;
}

/** Later than any revision. */
export const ALWAYS_CHANGED = 2 ** 30 - 1;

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
  readonly volatile = Object.assign(new Trackable(), {changedAt: ALWAYS_CHANGED});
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

/** What can be seen of a cell, whatever its types. */
export interface CellState extends Trackable {
  readonly outcome: QueryOutcome<unknown> | undefined;
  readonly reads: readonly Trackable[] | undefined;
  readonly verifiedAt: number;
  readonly isBusy: boolean;
}

export class Cell<Key, Value> extends Trackable implements CellState {
  outcome: QueryOutcome<Value> | undefined;
  reads: readonly Trackable[] | undefined;
  verifiedAt = -1;
  isBusy = false;
  readonly #query: QueryDefinition<Key, Value>;
  readonly #key: Key;

  constructor(query: QueryDefinition<Key, Value>, key: Key) {
    super();
    this.#query = query;
    this.#key = key;
  }

  read(): Value {
    const {clock} = this.#query;
    if (this.isBusy) {
      clock.record(clock.volatile);
      return cycleOf(this.#query, this.#key);
    }
    if (this.verifiedAt !== clock.revision) this.refresh();
    clock.record(this);
    const {outcome} = this;
    if (outcome && !outcome.threw) return outcome.value;
    throw outcome?.value;
  }

  override refresh(): void {
    const {revision} = this.#query.clock;
    if (this.verifiedAt === revision) return;
    if (this.isBusy) {
      // Old reads lead back here. Readers must recompute, and so meet the cycle if it is real.
      this.changedAt = revision;
      return;
    }
    this.isBusy = true;
    try {
      if (this.#isStale()) this.#recompute();
      this.verifiedAt = revision;
    } finally {
      this.isBusy = false;
    }
  }

  #isStale(): boolean {
    if (!this.reads) return true;
    for (const read of this.reads) {
      read.refresh();
      if (read.changedAt > this.verifiedAt) return true;
    }
    return false;
  }

  #recompute(): void {
    const {clock, compute, equal, recall} = this.#query;
    const {reads, running} = clock;
    const recalled = recall?.(this.#key);
    this.reads = clock.reads = recalled ? [recalled.from] : [];
    clock.running = ++clock.started;
    try {
      const value = recalled ? recalled.value : compute(this.#key);
      const previous = this.outcome;
      if (previous && !previous.threw && equal(previous.value, value)) return;
      this.outcome = {threw: false, value};
    } catch (thrown) {
      this.outcome = {threw: true, value: thrown};
    } finally {
      clock.reads = reads;
      clock.running = running;
    }
    this.changedAt = clock.revision;
  }
}
