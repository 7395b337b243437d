/** Jasmine under Bazel's test protocol: sharding, `--test_filter` and a JUnit report. */
import fs from 'node:fs';
import {createRequire} from 'node:module';
import {BuildError} from '../action.ts';
import {formatJUnit, type Outcome} from './junit.ts';

interface Result {
  readonly fullName?: string;
  readonly status?: string;
  readonly overallStatus?: string;
  readonly incompleteReason?: string;
  readonly duration?: number | null;
  readonly failedExpectations: readonly {readonly message: string; readonly stack?: string}[];
}

interface Spec {
  readonly id: string;
  getFullName(): string;
}

/** The part of the `jasmine` package in use here. It ships no types. */
interface Runner {
  exitOnCompletion: boolean;
  readonly env: {configure(options: object): void};
  readonly jasmine: {DEFAULT_TIMEOUT_INTERVAL: number};
  addReporter(
    reporter: Record<`${'spec' | 'suite' | 'jasmine'}Done`, (result: Result) => void>,
  ): void;
  execute(): Promise<Result>;
}

/** Bazel has a timeout of its own, and on a busy machine five seconds fail a sound spec. */
const SPEC_TIMEOUT_MS = 300_000;

/** Runs the specs that `declare` declares, and exits. */
export async function runJasmine(declare: () => Promise<void> | void): Promise<never> {
  const {TEST_SHARD_STATUS_FILE, TEST_TARGET = 'specs', XML_OUTPUT_FILE} = process.env;
  if (TEST_SHARD_STATUS_FILE) fs.writeFileSync(TEST_SHARD_STATUS_FILE, '');
  const isSelected = selection();
  // A spec that calls `process.exit(0)`, or leaves nothing to wait for, must not pass the test.
  let exitCode = 1;
  process.on('exit', () => (process.exitCode = exitCode));

  const Jasmine: new () => Runner = createRequire(import.meta.url)('jasmine');
  const runner = new Jasmine();
  runner.exitOnCompletion = false;
  runner.jasmine.DEFAULT_TIMEOUT_INTERVAL = SPEC_TIMEOUT_MS;
  runner.env.configure({random: false, specFilter: isSelected});
  const outcomes: Outcome[] = [];
  const recordFailure = (result: Result): void => {
    if (result.failedExpectations.length > 0) outcomes.push(outcomeOf(result));
  };
  runner.addReporter({
    specDone: (result) => void (result.status !== 'excluded' && outcomes.push(outcomeOf(result))),
    suiteDone: recordFailure,
    jasmineDone: recordFailure,
  });

  await declare();
  const {overallStatus, incompleteReason = ''} = await runner.execute();
  if (overallStatus === 'incomplete') {
    outcomes.push({name: TEST_TARGET, seconds: 0, skipped: false, failures: [incompleteReason]});
  }
  if (XML_OUTPUT_FILE) fs.writeFileSync(XML_OUTPUT_FILE, formatJUnit(TEST_TARGET, outcomes));
  exitCode = overallStatus === 'passed' ? 0 : 1;
  process.exit();
}

function selection(): (spec: Spec) => boolean {
  const {TESTBRIDGE_TEST_ONLY = '', TEST_TOTAL_SHARDS = 1, TEST_SHARD_INDEX = 0} = process.env;
  let filter: RegExp;
  try {
    filter = new RegExp(TESTBRIDGE_TEST_ONLY);
  } catch {
    throw new BuildError(`--test_filter is not a regular expression: ${TESTBRIDGE_TEST_ONLY}`);
  }
  // Jasmine numbers the specs in the order of their declaration, which every shard repeats.
  return (spec) =>
    Number(spec.id.replace(/\D/g, '')) % Number(TEST_TOTAL_SHARDS) === Number(TEST_SHARD_INDEX) &&
    filter.test(spec.getFullName());
}

function outcomeOf({fullName, status, duration, failedExpectations}: Result): Outcome {
  return {
    name: fullName ?? 'outside any suite',
    seconds: (duration ?? 0) / 1000,
    skipped: status === 'pending' || status === 'notApplicable',
    failures: failedExpectations.map(({message, stack}) => `${message}\n${stack ?? ''}`.trimEnd()),
  };
}
