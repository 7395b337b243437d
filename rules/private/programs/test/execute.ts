/** Runs the specs that have been declared to Jasmine. This file also runs in browsers. */
import {failedRun, hasFailed, OUTSIDE_SPECS, type SpecOutcome} from './outcome.ts';
import {nothingMatches, shardOf, type SpecSelection} from './selection.ts';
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

type ReportedEvent = 'specStarted' | 'specDone' | 'suiteDone' | 'jasmineDone';

/** The part of Jasmine in use here. It ships no types. */
export interface JasmineApi {
  DEFAULT_TIMEOUT_INTERVAL: number;
  getEnv(): {
    configure(options: object): void;
    topSuite(): Spec;
    afterEach(hook: (done: () => void) => void): void;
    afterAll(hook: (done: () => void) => void): void;
    addReporter(reporter: Record<ReportedEvent, (result: Result) => void>): void;
    execute(): Promise<Result>;
  };
}

/** To be called before anything is declared. `nextTask` must be out of the reach of mock clocks. */
export function prepareJasmine(jasmine: JasmineApi, nextTask: (then: () => void) => void): void {
  jasmine.DEFAULT_TIMEOUT_INTERVAL = SPEC_TIMEOUT_MS;
  const env = jasmine.getEnv();
  // Suites written for Jasmine 5 may repeat a name. The warning that this is deprecated is for us.
  const {error} = console;
  console.error = () => {};
  env.configure({forbidDuplicateNames: false});
  console.error = error;
  // A rejection is reported in a later task. Without this wait it would be laid on another spec,
  // or lost after the last one. The first hook to be declared is the last to run.
  const wait = (done: () => void): void => nextTask(() => done());
  env.afterEach(wait);
  env.afterAll(wait);
}

export async function executeSpecs(
  jasmine: JasmineApi,
  selection: SpecSelection,
  started: (name: string) => void,
): Promise<SpecOutcome[]> {
  const {filter, seed} = selection;
  const env = jasmine.getEnv();
  const pattern = new RegExp(filter);
  const matching = specsIn(env.topSuite()).filter((spec) => pattern.test(spec.getFullName()));
  if (filter && matching.length === 0) return [failedRun(nothingMatches(filter))];
  const selected = new Set(shardOf(matching, selection).map(({id}) => id));
  env.configure({random: seed !== null, seed, specFilter: ({id}: Spec) => selected.has(id)});

  const outcomes: SpecOutcome[] = [];
  const recordFailure = (result: Result): void => {
    if (result.failedExpectations.length > 0) outcomes.push(outcomeOf(result));
  };
  env.addReporter({
    specStarted: ({fullName = ''}) => started(fullName),
    specDone: (result) => void (result.status !== 'excluded' && outcomes.push(outcomeOf(result))),
    suiteDone: recordFailure,
    jasmineDone: recordFailure,
  });
  const {overallStatus, incompleteReason} = await env.execute();
  if (overallStatus !== 'passed' && !outcomes.some(hasFailed)) {
    outcomes.push(failedRun(incompleteReason ?? 'Jasmine reports a failure.'));
  }
  return outcomes;
}

const specsIn = (spec: Spec): Spec[] => spec.children?.flatMap(specsIn) ?? [spec];

function outcomeOf({fullName, status, duration, failedExpectations}: Result): SpecOutcome {
  return {
    name: fullName ?? OUTSIDE_SPECS,
    seconds: (duration ?? 0) / 1000,
    skipped: status === 'pending' || status === 'notApplicable',
    failures: failedExpectations.map(({message, stack}) => `${message}\n${stack ?? ''}`.trimEnd()),
  };
}
