/** Reads the counters of instrumented scripts. This file also runs in browsers. */

/** Istanbul's names for the counts of statements, functions and the arms of branches. */
export interface Hits {
  readonly s: Record<number, number>;
  readonly f: Record<number, number>;
  readonly b: Record<number, number[]>;
}

/** Has an entry for each script that was loaded. */
export type HitsBySource = Readonly<Record<string, Hits>>;

/** The counts so far. The counters then start again from zero. */
export function takeHits(): HitsBySource {
  const counters: HitsBySource = Reflect.get(globalThis, '__coverage__') ?? {};
  const taken: Record<string, Hits> = {};
  for (const [source, {s, f, b}] of Object.entries(counters)) {
    taken[source] = JSON.parse(JSON.stringify({s, f, b}));
    for (const counts of [s, f, ...Object.values(b)]) {
      for (const index of Object.keys(counts)) counts[Number(index)] = 0;
    }
  }
  return taken;
}
