/** Does the tasks of one build on worker threads. A source stays with its thread, which has its trees. */
import {DiagnosticError} from '../../1-foundations/diagnostics/diagnostic.ts';
import {revive} from '../../1-foundations/diagnostics/portable.ts';
import {scriptBeside, startThread, type Thread} from '../../1-foundations/host/threads.ts';
import type {TaskInput, TaskName, TaskResult, TaskRunner} from '../per-file/tasks.ts';
import type {Sources} from '../sources.ts';
import type {StageCalls, StageSetup, TaskOutcome} from './protocol.ts';
import {assignThreads} from './shares.ts';

export class StagePool implements TaskRunner {
  readonly #threads: readonly Thread<StageCalls>[];
  #threadOf: ReadonlyMap<string, number> = new Map();

  constructor(size: number, setup: StageSetup) {
    const script = scriptBeside(import.meta.url, 'stage-thread');
    this.#threads = Array.from({length: size}, () => startThread(script, setup));
  }

  /** Divides the sources, and has the threads tell one another what all need of each. */
  async prepare(sources: Sources): Promise<void> {
    const {loadedPaths, libraryPaths} = sources;
    const paths = sources.sourcePaths();
    const lengths = paths.map((path) => sources.read(path)?.text.length ?? 0);
    const owners = assignThreads(lengths, this.#threads.length);
    this.#threadOf = new Map(paths.map((path, index) => [path, owners[index]]));
    await this.#askAll(({calls}) => calls.setFiles(loadedPaths, libraryPaths));
    for (const round of sources.queries.surveys.rounds) {
      const results = await this.#askAll(({calls}, thread) =>
        calls.survey(round, shareOf(paths, owners, thread)),
      );
      await this.#askAll(({calls}, thread) => calls.receive(results.toSpliced(thread, 1)));
    }
  }

  async run<Name extends TaskName>(
    name: Name,
    paths: readonly string[],
    inputs: readonly TaskInput<Name>[] = [],
  ): Promise<TaskResult<Name>[]> {
    const owners = paths.map((path) => this.#threadOf.get(path) ?? 0);
    const responses = await this.#askAll(({calls}, thread) =>
      calls.run(name, shareOf(paths, owners, thread), shareOf(inputs, owners, thread)),
    );
    // A remote call does not keep the type parameter.
    const outcomes = responses as (readonly TaskOutcome<Name>[])[];
    const taken = outcomes.map(() => 0);
    return owners.map((thread) => resultOf(outcomes[thread][taken[thread]++]));
  }

  /** Never rejects. */
  async end(): Promise<void> {
    await Promise.allSettled(this.#threads.map(({calls, end}) => calls.stop().finally(end)));
  }

  #askAll<Answer>(
    ask: (thread: Thread<StageCalls>, index: number) => Promise<Answer>,
  ): Promise<Answer[]> {
    return Promise.all(this.#threads.map(ask));
  }
}

const shareOf = <Item>(items: readonly Item[], owners: readonly number[], thread: number): Item[] =>
  items.filter((_, index) => owners[index] === thread);

function resultOf<Name extends TaskName>(outcome: TaskOutcome<Name>): TaskResult<Name> {
  switch (outcome.kind) {
    case 'done':
      return outcome.result;
    case 'refused':
      throw new DiagnosticError(revive([outcome.diagnostic])[0]);
    case 'threw':
      throw outcome.error;
  }
}
