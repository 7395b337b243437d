/** What became of a spec. This file also runs in browsers. */

export interface SpecOutcome {
  readonly name: string;
  readonly seconds: number;
  readonly skipped: boolean;
  readonly failures: readonly string[];
}

export const OUTSIDE_SPECS = 'outside any spec';

/** A failure that belongs to the run as a whole. */
export const failedRun = (failure: string): SpecOutcome => ({
  name: OUTSIDE_SPECS,
  seconds: 0,
  skipped: false,
  failures: [failure],
});

export const hasFailed = ({failures}: SpecOutcome): boolean => failures.length > 0;
