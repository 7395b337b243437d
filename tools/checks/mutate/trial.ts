/** Compiles mutated projects with two compilers, and finds the mutations that they disagree on. */
import fs from 'node:fs';
import {compareReports, type Difference} from '../../../compiler/7-programs/verify/compare.ts';
import type {Compiler, Report} from '../../../compiler/7-programs/verify/compiler.ts';
import {applied, type Mutation} from './mutation.ts';

export interface TrialVerdict {
  readonly mutation: Mutation;
  /** Whether the reference reports an error in its files. For one that reaches others, anywhere. */
  readonly rejected: boolean;
  readonly differences: readonly Difference[];
  /** The reference rejects it and the other compiler does not. */
  readonly missed: boolean;
}

type Compilers = readonly [
  reference: Pick<Compiler, 'compile'>,
  candidate: Pick<Compiler, 'compile'>,
];

export class Trial {
  readonly #compilers: Compilers;
  readonly #project: string;
  /** What either compiler reports for the untouched project, which says nothing of a mutation. */
  readonly #known = new Set<string>();

  private constructor(compilers: Compilers, project: string) {
    this.#compilers = compilers;
    this.#project = project;
  }

  /** Mutations are written to the project's own files, and taken back after each compilation. */
  static async of(compilers: Compilers, project: string): Promise<Trial> {
    const trial = new Trial(compilers, project);
    const [expected, actual] = await trial.#compile([]);
    const error = expected.find(({severity}) => severity === 'error');
    if (error)
      throw new Error(`The project has errors as it stands. ${error.code}: ${error.message}`);
    for (const report of actual) {
      if (!expected.some((each) => keyOf(each) === keyOf(report))) trial.#known.add(keyOf(report));
    }
    return trial;
  }

  /** The errors that only the candidate finds in the untouched project, and that are left out. */
  get baseline(): string[] {
    return [...this.#known];
  }

  /** A batch is halved until each difference can be laid at one mutation's door. */
  async judge(batch: readonly Mutation[]): Promise<TrialVerdict[]> {
    const [expected, actual] = await this.#compile(batch);
    const differences = compareReports(expected, actual);
    const isAlone = batch.length === 1;
    const owns = ({files}: Mutation, path: string | null | undefined): boolean =>
      isAlone || files.includes(path ?? '');
    const isClear = differences.every(({path}) =>
      batch.some((each) => owns(each, path) && !each.reachesOthers),
    );
    if (!isClear && !isAlone) {
      const half = batch.length >> 1;
      return [
        ...(await this.judge(batch.slice(0, half))),
        ...(await this.judge(batch.slice(half))),
      ];
    }
    return batch.map((mutation) => {
      const fails = (reports: readonly Report[]): boolean =>
        reports.some(
          ({severity, place}) =>
            severity === 'error' && (mutation.reachesOthers || owns(mutation, place?.path)),
        );
      const rejected = fails(expected);
      const own = differences.filter(({path}) => owns(mutation, path));
      return {mutation, rejected, differences: own, missed: rejected && !fails(actual)};
    });
  }

  async #compile(batch: readonly Mutation[]): Promise<Report[][]> {
    const originals = batch.map(({edits}) => {
      const {path} = edits[0].location.file;
      return {path, bytes: fs.readFileSync(path)};
    });
    try {
      batch.forEach((mutation, index) =>
        fs.writeFileSync(originals[index].path, applied(mutation)),
      );
      const outcomes = await Promise.all(
        this.#compilers.map((compiler) => compiler.compile({project: this.#project})),
      );
      return outcomes.map(({reports}) => reports.filter((each) => !this.#known.has(keyOf(each))));
    } finally {
      for (const {path, bytes} of originals) fs.writeFileSync(path, bytes);
    }
  }
}

/** Without the line, which a mutation above it can move. */
function keyOf({code, message, place}: Report): string {
  return `${place?.path ?? ''} ${code}${code.startsWith('TS') ? ` ${message.split('\n')[0]}` : ''}`;
}
