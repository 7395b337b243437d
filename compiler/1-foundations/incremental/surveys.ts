/**
 * The shared queries that some pass over the whole program asks of every source. Threads each
 * answer them for their own sources and exchange the answers, so that none reads all sources.
 */

/** By the name of the query, and then by the source's path. */
export type SurveyResults = ReadonlyMap<string, ReadonlyMap<string, unknown>>;

interface Survey {
  readonly round: number;
  readonly query: (path: string) => unknown;
  readonly received: Map<string, unknown>;
}

export class Surveys {
  readonly #surveys = new Map<string, Survey>();

  /** In ascending order. A query may need all the answers of earlier rounds. */
  get rounds(): number[] {
    return [...new Set([...this.#surveys.values()].map(({round}) => round))].sort((a, b) => a - b);
  }

  add<Value>(name: string, round: number, query: (path: string) => Value): (path: string) => Value {
    const received = new Map<string, Value>();
    this.#surveys.set(name, {round, query, received});
    return (path) => received.get(path) ?? query(path);
  }

  answer(round: number, paths: readonly string[]): SurveyResults {
    const results = new Map<string, Map<string, unknown>>();
    for (const [name, survey] of this.#surveys) {
      if (survey.round !== round) continue;
      const answers = new Map<string, unknown>();
      results.set(name, answers);
      for (const path of paths) {
        try {
          answers.set(path, survey.query(path));
        } catch {
          // Whoever needs the answer asks for it, and meets the error as a single thread would.
        }
      }
    }
    return results;
  }

  receive(results: SurveyResults): void {
    for (const [name, answers] of results) {
      const received = this.#surveys.get(name)?.received;
      for (const [path, answer] of answers) received?.set(path, answer);
    }
  }
}
