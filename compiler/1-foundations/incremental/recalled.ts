/** A stored graph as one more revision: what it holds is checked as the last build's results are. */
import {ALWAYS_CHANGED, Trackable, type Clock} from './cell.ts';
import type {NamedQuery, StoredGraph} from './named.ts';
import {sameData} from './same.ts';

/** Unchanged for as long as all the reads of a stored node give what they gave. */
export class StoredReads extends Trackable {
  readonly graph: RecalledGraph;
  readonly node: number;

  constructor(graph: RecalledGraph, node: number) {
    super();
    this.graph = graph;
    this.node = node;
  }

  override refresh(): void {
    this.changedAt = this.graph.readsHold(this.node) ? -1 : ALWAYS_CHANGED;
  }
}

export class RecalledGraph {
  readonly stored: StoredGraph;
  readonly #clock: Clock;
  readonly #queries: ReadonlyMap<string, NamedQuery>;
  readonly #nodes = new Map<string, Map<string, number>>();
  /** The revision in which each node was last looked at, and whether it held. */
  readonly #checkedAt: Int32Array;
  readonly #holds: Uint8Array;

  constructor(stored: StoredGraph, clock: Clock, queries: ReadonlyMap<string, NamedQuery>) {
    this.stored = stored;
    this.#clock = clock;
    this.#queries = queries;
    this.#checkedAt = new Int32Array(stored.starts.length).fill(-1);
    this.#holds = new Uint8Array(stored.starts.length);
    stored.names.forEach((name, node) => {
      const byKey = this.#nodes.get(name) ?? new Map<string, number>();
      this.#nodes.set(name, byKey.set(stored.keys[node], node));
    });
  }

  recall(name: string, key: string): {value: unknown; from: StoredReads} | undefined {
    const node = this.#nodes.get(name)?.get(key);
    if (node === undefined || !this.stored.hasReads[node] || !this.readsHold(node))
      return undefined;
    return {value: this.stored.values[node], from: new StoredReads(this, node)};
  }

  /** Whether or not it still holds. */
  storedValue(name: string, key: string): {value: unknown} | undefined {
    const node = this.#nodes.get(name)?.get(key);
    return node === undefined ? undefined : {value: this.stored.values[node]};
  }

  /** In their order, so that nothing is asked for which the query would no longer ask for. */
  readsHold(node: number): boolean {
    const {starts, reads} = this.stored;
    for (let index = starts[node]; index < starts[node + 1]; index++) {
      if (!this.#nodeHolds(reads[index])) return false;
    }
    return true;
  }

  /** Whether this process has the stored value for a named node. Computes nothing. */
  agreesOn(node: number): boolean {
    const {names, keys, values} = this.stored;
    const plain = this.#queries.get(names[node])?.plainOf(keys[node]);
    return !!plain && sameData(plain.value, values[node]);
  }

  /** Whether a result of this process has rested on the node. */
  wasUsed(node: number): boolean {
    return this.#holds[node] === 1;
  }

  #nodeHolds(node: number): boolean {
    const {revision} = this.#clock;
    if (this.#checkedAt[node] !== revision) {
      // Until it is known, for those who meet it on the way.
      this.#checkedAt[node] = revision;
      this.#holds[node] = 0;
      const isNamed = node < this.stored.names.length;
      this.#holds[node] = Number(isNamed ? this.#valueHolds(node) : this.readsHold(node));
    }
    return this.#holds[node] === 1;
  }

  #valueHolds(node: number): boolean {
    const {names, keys, hasReads} = this.stored;
    const query = this.#queries.get(names[node]);
    // Most results only lead to others, and need no cell while all that they read holds.
    const isUnasked = query?.isShared && hasReads[node] && !query.cells.has(keys[node]);
    if (isUnasked && this.readsHold(node)) return true;
    const cell = query?.cellOf(keys[node]);
    if (!cell || cell.isBusy) return false;
    cell.refresh();
    return this.agreesOn(node);
  }
}
