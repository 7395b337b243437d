/** What a file costs whatever its length, in characters of source. */
const BASE_WEIGHT = 2000;
/** Runs for each thread. One would give a thread all of one kind of code, such as the examples. */
const RUNS = 3;

/**
 * The thread of each source. TypeScript lists a file just after those that it imports, so threads
 * get runs of neighbours, and seldom parse one another's files.
 */
export function assignThreads(lengths: readonly number[], threads: number): number[] {
  const total = lengths.reduce((sum, length) => sum + length + BASE_WEIGHT, 0);
  let before = 0;
  return lengths.map((length) => {
    const run = Math.floor((before / total) * threads * RUNS);
    before += length + BASE_WEIGHT;
    return run % threads;
  });
}
