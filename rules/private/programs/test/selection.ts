/** Which specs a process runs, and in what order. This file also runs in browsers. */

export interface SpecSelection {
  /** A regular expression, which is empty without `--test_filter`. */
  readonly filter: string;
  readonly shard: number;
  readonly shards: number;
  /** Null for the order of declaration. */
  readonly seed: string | null;
}

export const nothingMatches = (filter: string): string => `Nothing matches --test_filter=${filter}`;

/** A shard's items are neighbours, which tend to share their set-up. */
export function shardOf<T>(items: readonly T[], {shard, shards}: SpecSelection): T[] {
  return items.filter((_, index) => Math.floor((index * shards) / items.length) === shard);
}
