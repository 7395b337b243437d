/** What the runners of Jasmine's specs in jsdom and in Chromium have in common. */
import {inspect} from 'node:util';
import type {Flags} from '../../../../compiler/7-programs/worker/flag-file.ts';
import {BuildError} from '../action.ts';
import {coverageReport} from '../coverage/lcov.ts';
import {type BazelTest, beginTest} from '../test/protocol.ts';
import {summarize} from '../test/summary.ts';
import type {PageResult} from './page/jasmine.ts';
import {TestSite} from './site.ts';
import {stackMapper} from './stacks.ts';

export interface PageRun {
  readonly site: TestSite;
  readonly test: BazelTest;
  /** Prints what the page logs. */
  print(text: string): void;
}

export async function runPage(
  flags: Flags,
  runSpecs: (run: PageRun) => Promise<PageResult>,
): Promise<never> {
  const test = beginTest();
  const report = coverageReport(flags);
  const site = new TestSite(flags.one('bundle'));
  const inSources = stackMapper(site);
  const print = (text: string): void => void process.stdout.write(`${inSources(text)}\n`);
  process.on('SIGTERM', () => test.abort('The test was stopped.'));

  const result = await runSpecs({site, test, print}).catch((error: unknown) =>
    test.abort(inSources(error instanceof BuildError ? error.message : inspect(error))),
  );
  const outcomes = result.outcomes.map((each) => ({
    ...each,
    failures: each.failures.map(inSources),
  }));
  print(summarize(outcomes, test.selection));
  report(result.hits);
  return test.finish(outcomes);
}
