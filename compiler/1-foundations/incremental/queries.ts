/**
 * Memoized functions that record what they read. After `invalidate`, inputs are read again on
 * demand, and a derived result is recomputed only if something it read has changed. A result that
 * `equal` finds unchanged keeps its old object and does not disturb its readers.
 *
 * Results that have a name can outlast the process. One of them is taken over when all the named
 * results that it read, however indirectly, are the same. An input without a name never is.
 */
import {Answers, type StampedAnswer, type StampOf} from './answers.ts';
import {Cell, Clock, Trackable, type QueryDefinition, type QueryOptions} from './cell.ts';
import {memoize} from './memo.ts';
import type {NamedQuery, StoredGraph} from './named.ts';
import {RecalledGraph} from './recalled.ts';
import {sameData} from './same.ts';
import {storeGraph} from './storing.ts';
import {Surveys} from './surveys.ts';

export interface ObservedOptions<Value> extends QueryOptions<string, Value> {
  /** Lets a later process ask again, and so keep what was made from the same result. */
  readonly name?: string;
  /** Plain data that stands for a result which is none. */
  readonly summary?: (value: Value) => unknown;
}

export interface SharedOptions<Value> extends QueryOptions<string, Value> {
  /** For a query that is asked of every source: the round in which threads divide it among them. */
  readonly survey?: number;
}

/** All that one process's queries leave to the next. */
export interface StoredResults {
  readonly graph: StoredGraph;
  readonly answers: ReadonlyMap<string, ReadonlyMap<string, StampedAnswer<unknown>>>;
}

export class Queries {
  /** Nothing that has been read will be invalidated, so that no read need be recorded. */
  readonly isFinal: boolean;
  readonly surveys = new Surveys();
  /** How many shared results and answers have been worked out, and not taken over. */
  computed = 0;
  readonly #clock = new Clock();
  readonly #everything = new Trackable();
  readonly #trackables = new Map<string, Trackable>();
  readonly #named = new Map<string, NamedQuery>();
  readonly #answers = new Map<string, ReadonlyMap<string, StampedAnswer<unknown>>>();
  #recalled:
    {readonly graph: RecalledGraph; readonly answers: StoredResults['answers']} | undefined;

  #scope = '';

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
    options: ObservedOptions<Value> = {},
  ): (key: string) => Value {
    if (this.isFinal) return memoize(read, options);
    return this.observed((key) => {
      let trackable = this.#trackables.get(key);
      if (!trackable) this.#trackables.set(key, (trackable = new Trackable()));
      this.#clock.record(trackable);
      this.#clock.record(this.#everything);
      return read(key);
    }, options);
  }

  /** A read of the outside world, repeated once per revision. */
  input<Value>(
    read: (key: string) => Value,
    options: ObservedOptions<Value> = {},
  ): (key: string) => Value {
    return this.observed((key) => {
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
    const query = {clock: this.#clock, compute, equal, onCycle, recall: undefined};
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

  /** A derived query that a later process computes again, if it has a name, and only compares. */
  observed<Value>(
    compute: (key: string) => Value,
    {name, summary = (value) => value, ...options}: ObservedOptions<Value>,
  ): (key: string) => Value {
    if (this.isFinal || name === undefined) return this.derived(compute, options);
    const {equal = Object.is, onCycle} = options;
    const query = {clock: this.#clock, compute, equal, onCycle, recall: undefined};
    return this.#register(name, query, summary);
  }

  /**
   * A derived query from a string to plain data, which may so be handed to another thread or a
   * later process.
   */
  shared<Value>(
    name: string,
    compute: (key: string) => Value,
    {equal = sameData, onCycle, survey}: SharedOptions<Value> = {},
  ): (key: string) => Value {
    if (this.isFinal) {
      const query = memoize(compute, {onCycle});
      return survey === undefined ? query : this.surveys.add(name, survey, query);
    }
    const scoped = this.#scope + name;
    const query: QueryDefinition<string, Value> = {
      clock: this.#clock,
      compute: (key) => {
        this.computed++;
        return compute(key);
      },
      equal,
      onCycle,
      // What was stored under this name is what this query gave.
      recall: (key) =>
        this.#recalled?.graph.recall(scoped, key) as {value: Value; from: Trackable} | undefined,
    };
    return this.#register(name, query, (value) => value);
  }

  /** A shared query of plain data that the caller brings, which is the same within a revision. */
  sharedWith<Argument, Value>(
    name: string,
    compute: (key: string, argument: Argument) => Value,
  ): (key: string, argument: Argument) => Value {
    if (this.isFinal) return compute;
    const given = new Map<string, {readonly argument: Argument}>();
    const argumentOf = this.input((key) => given.get(key), {
      name: `argument of ${name}`,
      equal: sameData,
    });
    const computeGiven = (key: string): Value => {
      const found = argumentOf(key);
      if (!found) throw new Error(`The query '${name}' has no argument for ${key}.`);
      return compute(key, found.argument);
    };
    const query = this.shared(name, computeGiven, {equal: Object.is});
    return (key, argument) => {
      given.set(key, {argument});
      return query(key);
    };
  }

  /** Plain data that arrives asynchronously. A final build has no use for stamps. */
  answers<Value>(name: string, stampOf: StampOf<Value>): Answers<Value> {
    const known = new Map(this.#recalled?.answers.get(this.#scope + name)) as Map<
      string,
      StampedAnswer<Value>
    >;
    this.#answers.set(this.#scope + name, known);
    return new Answers(
      known,
      this.isFinal ? () => '' : stampOf,
      (count) => (this.computed += count),
    );
  }

  /** Offers an earlier process's results. */
  recall(stored: StoredResults): void {
    this.#recalled = {
      graph: new RecalledGraph(stored.graph, this.#clock, this.#named),
      answers: stored.answers,
    };
  }

  /**
   * The queries that are made from now on close over what `scope` stands for, and take over only
   * results of that scope. They replace those of the scope before.
   */
  enterScope(scope: string): void {
    for (const table of [this.#named, this.#answers]) {
      for (const name of table.keys())
        if (this.#scope && name.startsWith(this.#scope)) table.delete(name);
    }
    this.#scope = `${scope}: `;
  }

  /** What a named query gave in the earlier process: a good guess for an answer that comes late. */
  earlier<Value>(name: string, key: string): {readonly value: Value} | undefined {
    return this.#recalled?.graph.storedValue(this.#scope + name, key) as {value: Value} | undefined;
  }

  store(): StoredResults {
    return {graph: storeGraph(this.#named, this.#recalled?.graph), answers: this.#answers};
  }

  #register<Value>(
    name: string,
    query: QueryDefinition<string, Value>,
    toPlain: (value: Value) => unknown,
  ): (key: string) => Value {
    const cells = new Map<string, Cell<string, Value>>();
    const cellOf = (key: string): Cell<string, Value> => {
      let cell = cells.get(key);
      if (!cell) cells.set(key, (cell = new Cell(query, key)));
      return cell;
    };
    const plainOf: NamedQuery['plainOf'] = (key) => {
      const outcome = cells.get(key)?.outcome;
      return outcome && !outcome.threw ? {value: toPlain(outcome.value)} : null;
    };
    this.#named.set(this.#scope + name, {
      cells,
      cellOf,
      plainOf,
      isShared: query.recall !== undefined,
    });
    return (key) => cellOf(key).read();
  }
}
