/** Turns the results of a process into a stored graph. Nothing is computed for it. */
import {Cell, type CellState, type Trackable} from './cell.ts';
import type {NamedQuery, StoredGraph} from './named.ts';
import {StoredReads, type RecalledGraph} from './recalled.ts';

/** A build that fails early asks for little, and the next needs what the one before it left. */
const MAX_AGE = 8;

/** Stands for something that cannot be asked again, or has changed since it was read. */
const UNKNOWN = -1;
/** Stands for a result that reads nothing. */
const CONSTANT = -2;

export function storeGraph(
  queries: ReadonlyMap<string, NamedQuery>,
  recalled: RecalledGraph | undefined,
): StoredGraph {
  const writer = new GraphWriter();
  for (const [name, query] of queries) {
    for (const [key, cell] of query.cells) writer.addCell(name, key, query, cell);
  }
  if (recalled) writer.carryOver(recalled, queries);
  return writer.finish();
}

interface NamedNode {
  readonly name: string;
  readonly key: string;
  readonly value: unknown;
  readonly age: number;
  /** Run once all named nodes have their numbers. */
  readonly findReads: (() => number[] | null) | null;
}

class GraphWriter {
  readonly #named: NamedNode[] = [];
  /** The reads of the nodes that have no name. */
  readonly #unnamed: number[][] = [];
  readonly #ofTrackable = new Map<Trackable, number>();
  readonly #ofStored = new Map<number, number>();

  addCell(name: string, key: string, query: NamedQuery, cell: CellState): void {
    const plain = query.plainOf(key);
    this.#ofTrackable.set(cell, plain ? this.#named.length : UNKNOWN);
    if (!plain) return;
    const findReads = query.isShared ? () => this.#readsOfCell(cell) : null;
    this.#named.push({name, key, value: plain.value, age: 0, findReads});
  }

  carryOver(graph: RecalledGraph, queries: ReadonlyMap<string, NamedQuery>): void {
    const {names, keys, values, ages, hasReads} = graph.stored;
    names.forEach((name, node) => {
      const key = keys[node];
      const cell = queries.get(name)?.cells.get(key);
      const age = graph.wasUsed(node) ? 0 : ages[node] + 1;
      if (cell) {
        const live = graph.agreesOn(node) ? this.#ofTrackable.get(cell) : undefined;
        this.#ofStored.set(node, live ?? UNKNOWN);
      } else if (age > MAX_AGE || !queries.has(name)) {
        this.#ofStored.set(node, UNKNOWN);
      } else {
        this.#ofStored.set(node, this.#named.length);
        const findReads = hasReads[node] ? () => this.#readsOfStored(graph, node) : null;
        this.#named.push({name, key, value: values[node], age, findReads});
      }
    });
  }

  finish(): StoredGraph {
    const named = this.#named;
    const ofNamed = named.map(({findReads}) => findReads?.() ?? null);
    const lists = [...ofNamed.map((reads) => reads ?? []), ...this.#unnamed];
    const starts = new Uint32Array(lists.length + 1);
    lists.forEach(({length}, node) => (starts[node + 1] = starts[node] + length));
    const reads = new Uint32Array(starts[lists.length]);
    lists.forEach((list, node) => reads.set(list, starts[node]));
    return {
      names: named.map(({name}) => name),
      keys: named.map(({key}) => key),
      values: named.map(({value}) => value),
      ages: Uint8Array.from(named, ({age}) => age),
      hasReads: Uint8Array.from(ofNamed, (list) => Number(list !== null)),
      starts,
      reads,
    };
  }

  #readsOfCell({reads = [], verifiedAt}: CellState): number[] | null {
    const [first] = reads;
    if (first instanceof StoredReads) return this.#readsOfStored(first.graph, first.node);
    return distinct(reads, (read) => (read.changedAt > verifiedAt ? UNKNOWN : this.#nodeOf(read)));
  }

  #nodeOf(read: Trackable): number {
    let node = this.#ofTrackable.get(read);
    if (node === undefined) {
      this.#ofTrackable.set(read, UNKNOWN);
      node = read instanceof Cell ? this.#join(this.#readsOfCell(read)) : UNKNOWN;
      this.#ofTrackable.set(read, node);
    }
    return node;
  }

  #readsOfStored(graph: RecalledGraph, node: number): number[] | null {
    const {starts, reads} = graph.stored;
    return distinct(reads.subarray(starts[node], starts[node + 1]), (read) => {
      let own = this.#ofStored.get(read);
      if (own === undefined) {
        own = this.#join(this.#readsOfStored(graph, read));
        this.#ofStored.set(read, own);
      }
      return own;
    });
  }

  /** A node that holds when all of `reads` do. */
  #join(reads: number[] | null): number {
    if (!reads) return UNKNOWN;
    if (reads.length < 2) return reads[0] ?? CONSTANT;
    return this.#named.length + this.#unnamed.push(reads) - 1;
  }
}

function distinct<Read>(reads: Iterable<Read>, nodeOf: (read: Read) => number): number[] | null {
  const nodes = new Set<number>();
  for (const read of reads) {
    const node = nodeOf(read);
    if (node === UNKNOWN) return null;
    if (node !== CONSTANT) nodes.add(node);
  }
  return [...nodes];
}
