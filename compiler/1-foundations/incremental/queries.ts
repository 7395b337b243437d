/**
 * Memoized functions that record what they read. After `invalidate`, inputs are read again on
 * demand, and a derived result is recomputed only if something it read has changed. A result that
 * `equal` finds unchanged keeps its old object and does not disturb its readers.
 */
import {Answers, type StampOf} from './answers.ts';
import {Cell, Clock, Trackable, type QueryOptions} from './cell.ts';
import {memoize} from './memo.ts';
import {sameData} from './same.ts';

export class Queries {
  readonly #clock = new Clock();
  readonly #everything = new Trackable();
  readonly #trackables = new Map<string, Trackable>();
  /** Nothing that has been read will be invalidated, so that no read need be recorded. */
  readonly isFinal: boolean;

  constructor(isFinal = false) {
    this.isFinal = isFinal;
  }

  /** With `keys`, the watched inputs of every other key are taken to be as they were. */
  invalidate(keys?: Iterable<string>): void {
    const revision = ++this.#clock.revision;
    if (!keys) this.#everything.changedAt = revision;
    for (const key of keys ?? []) {
      const trackable = this.#trackables.get(key);
      if (trackable) trackable.changedAt = revision;
    }
  }

  /** A read of the outside world, repeated when its key or everything is invalidated. */
  watched<Value>(
    read: (key: string) => Value,
    options: QueryOptions<string, Value> = {},
  ): (key: string) => Value {
    if (this.isFinal) return memoize(read, options);
    return this.derived((key) => {
      let trackable = this.#trackables.get(key);
      if (!trackable) this.#trackables.set(key, (trackable = new Trackable()));
      this.#clock.record(trackable);
      this.#clock.record(this.#everything);
      return read(key);
    }, options);
  }

  /** A read of the outside world, repeated once per revision. */
  input<Key, Value>(
    read: (key: Key) => Value,
    options: QueryOptions<Key, Value> = {},
  ): (key: Key) => Value {
    return this.derived((key) => {
      this.#clock.record(this.#clock.volatile);
      return read(key);
    }, options);
  }

  /** A pure function of other queries. Keys compare by identity; object keys are held weakly. */
  derived<Key, Value>(
    compute: (key: Key) => Value,
    {equal = Object.is, onCycle}: QueryOptions<Key, Value> = {},
  ): (key: Key) => Value {
    if (this.isFinal) return memoize(compute, {onCycle});
    const query = {clock: this.#clock, compute, equal, onCycle};
    let byValue: Map<Key, Cell<Key, Value>> | undefined;
    let byObject: WeakMap<Key & object, Cell<Key, Value>> | undefined;
    return (key) => {
      const isObject = typeof key === 'object' && key !== null;
      let cell = isObject ? byObject?.get(key) : byValue?.get(key);
      if (!cell) {
        cell = new Cell(query, key);
        if (isObject) (byObject ??= new WeakMap()).set(key, cell);
        else (byValue ??= new Map()).set(key, cell);
      }
      return cell.read();
    };
  }

  /**
   * A derived query from a string to plain data, which may so be handed to another thread or a
   * later process. A promise stands for its value; nothing is recorded after an `await`.
   */
  shared<Value>(_name: string, compute: (key: string) => Value): (key: string) => Value {
    return this.derived(compute, {equal: sameData});
  }

  /** A shared query of plain data that the caller brings, which is the same within a revision. */
  sharedWith<Argument, Value>(
    name: string,
    compute: (key: string, argument: Argument) => Value,
  ): (key: string, argument: Argument) => Value {
    if (this.isFinal) return compute;
    const given = new Map<string, {readonly argument: Argument}>();
    const argumentOf = this.input((key: string) => given.get(key), {equal: sameData});
    const query = this.shared(name, (key) => {
      const found = argumentOf(key);
      if (!found) throw new Error(`The query '${name}' has no argument for ${key}.`);
      return compute(key, found.argument);
    });
    return (key, argument) => {
      given.set(key, {argument});
      return query(key);
    };
  }

  /** Plain data that arrives asynchronously. A final build has no use for stamps. */
  answers<Value>(_name: string, stampOf: StampOf<Value>): Answers<Value> {
    return new Answers(new Map(), this.isFinal ? () => '' : stampOf);
  }
}
