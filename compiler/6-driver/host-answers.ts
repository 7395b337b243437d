/** Answers that a host gives, perhaps asynchronously, to stages that cannot await. */
import {isDeepStrictEqual} from 'node:util';
import type {HostAnswer} from '../1-foundations/host/requests.ts';
import type {TrackedFiles} from '../1-foundations/incremental/files.ts';
import type {Queries} from '../1-foundations/incremental/queries.ts';
import {resolvePath} from '../1-foundations/text/paths.ts';
import type {BundlerAnswer} from '../3-analysis/resolve/bundler.ts';

type Answer = HostAnswer | undefined;

export interface Hook<Request> {
  readonly name: string;
  ask(request: Request): Answer | Promise<Answer>;
  /** The same for a request before and after an edit to its text. */
  identify(request: Request): string;
  /** An `update` that names one of these, or a dependency of the answer, has it asked again. */
  pathsOf(request: Request): readonly string[];
}

/** One request, and how far the host has come with it. */
interface Question<Request> {
  /** No path starts like it, so it can be invalidated by itself. */
  readonly key: string;
  readonly request: Request;
  /** Stands in while the host works: a right guess recompiles nothing. */
  latest: Answer;
  hasArrived: boolean;
}

export class HostAnswers<Request> {
  readonly #hook: Hook<Request>;
  readonly #queries: Queries;
  readonly #questions = new Map<string, Question<Request>>();
  readonly #awaited = new Map<Question<Request>, Promise<Answer>>();
  /** By `identify`, the request that was asked last. */
  readonly #predecessors = new Map<string, Question<Request>>();
  readonly #answerOf: (key: string) => BundlerAnswer;

  constructor(hook: Hook<Request>, files: TrackedFiles, queries: Queries) {
    this.#hook = hook;
    this.#queries = queries;
    const dependOn = queries.watched(() => ({}));
    this.#answerOf = queries.observed(
      (key): BundlerAnswer => {
        const question = this.#questionOf(key);
        if (question.hasArrived) question.hasArrived = false;
        else this.#ask(question);
        const {request, latest} = question;
        const named = typeof latest === 'object' ? (latest.dependencies ?? []) : [];
        dependOn(key);
        for (const path of [...hook.pathsOf(request), ...named.map((each) => resolvePath(each))]) {
          files.paths.add(path);
          dependOn(path);
        }
        if (typeof latest !== 'object') return latest === undefined ? latest : {text: latest};
        return 'error' in latest ? {error: latest.error} : {text: latest.text};
      },
      {name: hook.name, equal: isDeepStrictEqual},
    );
  }

  /** A query. Its result is a guess until `settle` has returned false. */
  readonly answer = (request: Request): BundlerAnswer =>
    // The cache finds the paths in a key between null characters, which JSON has none of.
    this.#answerOf(JSON.stringify(request).replaceAll('"', '\0'));

  /** Waits for what the host was still working on. Returns whether results are stale for it. */
  async settle(): Promise<boolean> {
    const awaited = [...this.#awaited];
    if (awaited.length === 0) return false;
    this.#awaited.clear();
    await Promise.all(
      awaited.map(async ([question, answer]) => {
        question.latest = await answer;
        question.hasArrived = true;
      }),
    );
    this.#queries.invalidate(awaited.map(([{key}]) => key));
    // An answer that nothing reads now must not pass for a fresh one in a later build.
    for (const [{key}] of awaited) this.#answerOf(key);
    return true;
  }

  #questionOf(key: string): Question<Request> {
    const known = this.#questions.get(key);
    if (known) return known;
    const request: Request = JSON.parse(key.replaceAll('\0', '"'));
    const identity = this.#hook.identify(request);
    const predecessor = this.#predecessors.get(identity);
    const earlier = this.#queries.earlier<BundlerAnswer>(this.#hook.name, key) ?? {value: ''};
    const latest = predecessor ? predecessor.latest : earlier.value;
    const question = {key, request, latest, hasArrived: false};
    this.#questions.set(key, question);
    this.#predecessors.set(identity, question);
    return question;
  }

  #ask(question: Question<Request>): void {
    const answer = this.#hook.ask(question.request);
    if (typeof answer === 'object' && 'then' in answer) {
      // `settle` throws it, perhaps after other work was awaited.
      answer.then(undefined, () => {});
      this.#awaited.set(question, answer);
    } else {
      question.latest = answer;
    }
  }
}
