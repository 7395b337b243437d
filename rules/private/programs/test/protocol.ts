/** Bazel's test protocol: what it asks of a test in the environment, and the report that it reads. */
import fs from 'node:fs';
import {BuildError} from '../action.ts';
import {formatJUnit} from './junit.ts';
import {failedRun, hasFailed, type SpecOutcome} from './outcome.ts';
import type {SpecSelection} from './selection.ts';

export interface BazelTest {
  readonly selection: SpecSelection;
  /** Notes the spec to name if the run is cut short. */
  started(name: string): void;
  /** Fails the test for something that ends the run. */
  abort(reason: string): never;
  finish(outcomes: readonly SpecOutcome[]): never;
}

/** From here on the process fails unless `finish` says otherwise. */
export function beginTest(): BazelTest {
  const {TEST_TARGET = 'specs', XML_OUTPUT_FILE} = process.env;
  const selection = readSelection();
  // A spec that calls `process.exit(0)`, or leaves nothing to wait for, must not pass the test.
  let exitCode = 1;
  process.on('exit', () => (process.exitCode = exitCode));
  // Specs may put a spy in its place.
  const exit = process.exit.bind(process);

  const finish = (outcomes: readonly SpecOutcome[]): never => {
    if (XML_OUTPUT_FILE) fs.writeFileSync(XML_OUTPUT_FILE, formatJUnit(TEST_TARGET, outcomes));
    exitCode = outcomes.some(hasFailed) ? 1 : 0;
    return exit();
  };
  let lastStarted: string | undefined;
  return {
    selection,
    started: (name) => void (lastStarted = name),
    abort(reason) {
      const failure = lastStarted
        ? `${reason}\nThe last spec to start was: ${lastStarted}`
        : reason;
      console.error(failure);
      return finish([failedRun(failure)]);
    },
    finish,
  };
}

/** Also tells Bazel that this test keeps to its shard. */
export function readSelection(): SpecSelection {
  const {TESTBRIDGE_TEST_ONLY: filter = '', TEST_RANDOM_SEED} = process.env;
  const {TEST_TOTAL_SHARDS = 1, TEST_SHARD_INDEX = 0, TEST_SHARD_STATUS_FILE} = process.env;
  if (TEST_SHARD_STATUS_FILE) fs.writeFileSync(TEST_SHARD_STATUS_FILE, '');
  try {
    RegExp(filter);
  } catch {
    throw new BuildError(`--test_filter is not a regular expression: ${filter}`);
  }
  return {
    filter,
    shard: Number(TEST_SHARD_INDEX),
    shards: Number(TEST_TOTAL_SHARDS),
    seed: TEST_RANDOM_SEED || null,
  };
}
