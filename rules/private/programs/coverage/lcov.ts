/** Turns what the counters of a test's scripts hold into an LCOV report. */
import fs from 'node:fs';
import path from 'node:path';
import type {Flags} from '../../../../compiler/7-programs/worker/flag-file.ts';
import {writeFile} from '../action.ts';
import type {Hits, HitsBySource} from './hits.ts';

/** The line of each of a file's counters, in their order. It is null for generated code. */
export interface CountedSource {
  readonly source: string;
  readonly statements: readonly (number | null)[];
  readonly functions: readonly {readonly name: string; readonly line: number | null}[];
  readonly branches: readonly {readonly line: number | null; readonly arms: number}[];
}

/** Returns the function that writes the report, given the counts of each process or page. */
export function coverageReport(flags: Flags): (...runs: HitsBySource[]) => void {
  const {COVERAGE_DIR} = process.env;
  if (!COVERAGE_DIR) return () => {};
  const file = path.resolve(COVERAGE_DIR, `trellis-${process.pid}.dat`);
  const sources: CountedSource[] = flags
    .all('counters')
    .flatMap((each) => JSON.parse(fs.readFileSync(each, 'utf8')));
  return (...runs) => {
    const hitsOf = ({source}: CountedSource): Hits[] => runs.flatMap((run) => run[source] ?? []);
    writeFile(file, sources.map((each) => formatRecord(each, hitsOf(each))).join(''));
  };
}

function formatRecord(counted: CountedSource, runs: readonly Hits[]): string {
  const total = (count: (hits: Hits) => number): number =>
    runs.reduce((sum, hits) => sum + count(hits), 0);

  // A line counts as often as its busiest statement, as in Istanbul's reports.
  const lines = new Map<number, number>();
  counted.statements.forEach((line, index) => {
    if (line !== null)
      lines.set(
        line,
        Math.max(
          lines.get(line) ?? 0,
          total(({s}) => s[index]),
        ),
      );
  });
  const names = new Set<string>();
  const functions = counted.functions.flatMap(({name, line}, index) => {
    // LCOV knows a function by its name alone.
    const unique = names.has(name) ? `${name}_${index}` : name;
    names.add(unique);
    return line === null ? [] : [{name: unique, line, hits: total(({f}) => f[index])}];
  });
  const arms = counted.branches.flatMap(({line, arms}, index) =>
    Array.from({length: line === null ? 0 : arms}, (_, arm) => ({
      id: `${line},${index},${arm}`,
      hits: total(({b}) => b[index][arm]),
    })),
  );
  const totals = (kind: string, counts: readonly number[]): string[] => [
    `${kind}F:${counts.length}`,
    `${kind}H:${counts.filter(Boolean).length}`,
  ];
  return [
    `SF:${counted.source}`,
    ...functions.map(({line, name}) => `FN:${line},${name}`),
    ...functions.map(({hits, name}) => `FNDA:${hits},${name}`),
    ...totals(
      'FN',
      functions.map(({hits}) => hits),
    ),
    ...arms.map(({id, hits}) => `BRDA:${id},${hits}`),
    ...totals(
      'BR',
      arms.map(({hits}) => hits),
    ),
    ...[...lines].sort(([a], [b]) => a - b).map(([line, hits]) => `DA:${line},${hits}`),
    ...totals('L', [...lines.values()]),
    'end_of_record\n',
  ].join('\n');
}
