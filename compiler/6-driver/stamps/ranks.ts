/**
 * TypeScript orders the members of a union by the order of their files, which a new import can
 * change. Ranks rise along the files, and so two files that keep theirs have kept their order.
 */
export type FileRanks = ReadonlyMap<string, number>;

/** As many files as possible keep the rank that they had. */
export function rankFiles(paths: readonly string[], earlier: FileRanks): FileRanks {
  const kept = longestRising(paths.map((path) => earlier.get(path)));
  if (kept.length === paths.length && kept.length === earlier.size) return earlier;
  const ranks = new Map<string, number>();
  let [from, below] = [0, earlier.get(paths[kept[0]]) ?? 0];
  below -= (kept.at(0) ?? 0) + 1;
  for (const to of [...kept, paths.length]) {
    const above = earlier.get(paths[to]) ?? below + to - from + 1;
    const step = (above - below) / (to - from + 1);
    if (step < SMALLEST_STEP) return rankFiles(paths, new Map());
    for (let index = from; index < to; index++)
      ranks.set(paths[index], below + step * (index - from + 1));
    if (to < paths.length) ranks.set(paths[to], above);
    [from, below] = [to + 1, above];
  }
  return ranks;
}

/** Far above what a double can tell apart among a million ranks. */
const SMALLEST_STEP = 1e-7;

/** The indexes of a longest rising subsequence. */
function longestRising(values: readonly (number | undefined)[]): number[] {
  interface Tail {
    readonly value: number;
    readonly index: number;
    readonly before: Tail | undefined;
  }
  /** For each length, the subsequence that ends lowest. */
  const tails: Tail[] = [];
  for (const [index, value] of values.entries()) {
    if (value === undefined) continue;
    const length = tails.findLastIndex((tail) => tail.value < value) + 1;
    tails[length] = {value, index, before: tails[length - 1]};
  }
  const indexes: number[] = [];
  for (let tail = tails.at(-1); tail; tail = tail.before) indexes.push(tail.index);
  return indexes.reverse();
}
