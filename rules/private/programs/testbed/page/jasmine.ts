/** Readies Jasmine in a page, after the polyfills and before anything is declared. */
import {type HitsBySource, takeHits} from '../../coverage/hits.ts';
import {executeSpecs, type JasmineApi, prepareJasmine} from '../../test/execute.ts';
import type {SpecOutcome} from '../../test/outcome.ts';
import type {SpecSelection} from '../../test/selection.ts';
import {runJasmineInZones} from './jasmine-zones.ts';
import {afterReports} from './tasks.ts';
import {loadedZone} from './zones.ts';

export interface PageResult {
  readonly outcomes: readonly SpecOutcome[];
  readonly hits: HitsBySource;
}

declare const jasmine: JasmineApi;
/** The runner defines these two. */
declare function __trellisLoadJasmine(): void;
declare function __trellisSpecStarted(name: string): void;

// Its mock clock refuses to work if the timers change after this, as they do when Zone.js loads.
__trellisLoadJasmine();
prepareJasmine(jasmine, afterReports);
const zones = loadedZone();
if (zones) runJasmineInZones(zones);

export async function run(selection: SpecSelection): Promise<PageResult> {
  const outcomes = await executeSpecs(jasmine, selection, __trellisSpecStarted);
  return {outcomes, hits: takeHits()};
}
