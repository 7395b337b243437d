/** The queries that another process can find again: by their name, and a key that is a string. */
import type {CellState} from './cell.ts';

export interface NamedQuery {
  readonly cells: ReadonlyMap<string, CellState>;
  /** Whether its results can be taken over. If not they are computed again, and only compared. */
  readonly isShared: boolean;
  cellOf(key: string): CellState;
  /** The plain data that stands for the cell's result; null if it has none, as after an error. */
  plainOf(key: string): {readonly value: unknown} | null;
}

/** The named results of one process, and what each was made from, as plain data. */
export interface StoredGraph {
  /** Named nodes come first. Those after them stand for results that only lead to others. */
  readonly names: readonly string[];
  readonly keys: readonly string[];
  readonly values: readonly unknown[];
  /** For how many processes in a row nothing has asked for the node. */
  readonly ages: Uint8Array;
  /** Whether the node's reads are known, so that its value may be taken over. */
  readonly hasReads: Uint8Array;
  /** The reads of node `n` are `reads[starts[n]]` up to `reads[starts[n + 1]]`, in their order. */
  readonly starts: Uint32Array;
  readonly reads: Uint32Array;
}
