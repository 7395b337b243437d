/** Jasmine under Bazel's test protocol: sharding, `--test_filter` and a JUnit report. */
import fs from 'node:fs';
import {createRequire} from 'node:module';
import {BuildError} from '../action.ts';
import {formatJUnit, type SpecOutcome} from './junit.ts';
import {SPEC_TIMEOUT_MS} from './timeout.ts';

interface Result {
  readonly fullName?: string;
  readonly status?: string;
  readonly overallStatus?: string;
  readonly incompleteReason?: string;
  readonly duration?: number | null;
  readonly failedExpectations: readonly {readonly message: string; readonly stack?: string}[];
}

/** A spec, or a suite if it has children. */
interface Spec {
  readonly id: string;
  readonly children?: readonly Spec[];
  getFullName(): string;
}

/** The part of the `jasmine` package in use here. It ships no types. */
interface Runner {
  exitOnCompletion: boolean;
  readonly env: {configure(options: object): void; topSuite(): Spec};
  readonly jasmine: {DEFAULT_TIMEOUT_INTERVAL: number};
  addReporter(
    reporter: Record<`${'spec' | 'suite' | 'jasmine'}Done`, (result: Result) => void>,
  ): void;
  execute(): Promise<Result>;
}

/** Runs the specs that `declare` declares, and exits. */
export async function runJasmine(declare: () => Promise<void> | void): Promise<never> {
  const {TEST_SHARD_STATUS_FILE, TEST_TARGET = 'specs', XML_OUTPUT_FILE} = process.env;
  if (TEST_SHARD_STATUS_FILE) fs.writeFileSync(TEST_SHARD_STATUS_FILE, '');
  // A spec that calls `process.exit(0)`, or leaves nothing to wait for, must not pass the test.
  let exitCode = 1;
  process.on('exit', () => (process.exitCode = exitCode));

  const Jasmine: new () => Runner = createRequire(import.meta.url)('jasmine');
  const runner = new Jasmine();
  runner.exitOnCompletion = false;
  runner.jasmine.DEFAULT_TIMEOUT_INTERVAL = SPEC_TIMEOUT_MS;
  runner.env.configure({random: false});
  const outcomes: SpecOutcome[] = [];
  const recordFailure = (result: Result): void => {
    if (result.failedExpectations.length > 0) outcomes.push(outcomeOf(result));
  };
  runner.addReporter({
    specDone: (result) => void (result.status !== 'excluded' && outcomes.push(outcomeOf(result))),
    suiteDone: recordFailure,
    jasmineDone: recordFailure,
  });

  await declare();
  const selected = select(specsIn(runner.env.topSuite()));
  runner.env.configure({specFilter: ({id}: Spec) => selected.has(id)});
  const {overallStatus, incompleteReason = ''} = await runner.execute();
  if (overallStatus === 'incomplete') {
    outcomes.push({name: TEST_TARGET, seconds: 0, skipped: false, failures: [incompleteReason]});
  }
  if (XML_OUTPUT_FILE) fs.writeFileSync(XML_OUTPUT_FILE, formatJUnit(TEST_TARGET, outcomes));
  exitCode = overallStatus === 'passed' ? 0 : 1;
  process.exit();
}

const specsIn = (spec: Spec): Spec[] => spec.children?.flatMap(specsIn) ?? [spec];

/** The ids of this shard's specs. They are neighbours, which tend to share their set-up. */
function select(specs: readonly Spec[]): Set<string> {
  const {TESTBRIDGE_TEST_ONLY = '', TEST_TOTAL_SHARDS = 1, TEST_SHARD_INDEX = 0} = process.env;
  let filter: RegExp;
  try {
    filter = new RegExp(TESTBRIDGE_TEST_ONLY);
  } catch {
    throw new BuildError(`--test_filter is not a regular expression: ${TESTBRIDGE_TEST_ONLY}`);
  }
  const matching = specs.filter((spec) => filter.test(spec.getFullName()));
  const shardOf = (index: number): number =>
    Math.floor((index * Number(TEST_TOTAL_SHARDS)) / matching.length);
  const own = matching.filter((_, index) => shardOf(index) === Number(TEST_SHARD_INDEX));
  return new Set(own.map(({id}) => id));
}

function outcomeOf({fullName, status, duration, failedExpectations}: Result): SpecOutcome {
  return {
    name: fullName ?? 'outside any suite',
    seconds: (duration ?? 0) / 1000,
    skipped: status === 'pending' || status === 'notApplicable',
    failures: failedExpectations.map(({message, stack}) => `${message}\n${stack ?? ''}`.trimEnd()),
  };
}
