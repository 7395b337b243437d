/** What the CLI said of styles and workers, kept until it reports a change behind them. */
import {isDeepStrictEqual} from 'node:util';

interface KeptAnswer<Request> {
  readonly request: Request;
  readonly text: string;
}

export class KeptAnswers<Request> {
  readonly #ask: (request: Request) => Promise<string>;
  readonly #pathsOf: (request: Request) => readonly string[];
  readonly #isFailure: (request: Request, text: string) => boolean;
  /** By the first of their paths. */
  readonly #kept = new Map<string, KeptAnswer<Request>[]>();

  constructor(
    ask: (request: Request) => Promise<string>,
    pathsOf: (request: Request) => readonly string[],
    isFailure: (request: Request, text: string) => boolean,
  ) {
    this.#ask = ask;
    this.#pathsOf = pathsOf;
    this.#isFailure = isFailure;
  }

  answer(request: Request): string | Promise<string> {
    const [path] = this.#pathsOf(request);
    const known = this.#kept.get(path)?.find((each) => isDeepStrictEqual(each.request, request));
    if (known) return known.text;
    return this.#ask(request).then((text) => {
      this.#kept.set(path, [...(this.#kept.get(path) ?? []), {request, text}]);
      return text;
    });
  }

  /** Failures go too: the CLI reports one only in the build that asks. Returns the files of all that went. */
  forget(modified: ReadonlySet<string>): string[] {
    const holds = ({request, text}: KeptAnswer<Request>): boolean =>
      !this.#isFailure(request, text) && !this.#pathsOf(request).some((each) => modified.has(each));
    const stale = [...this.#kept].filter(([, answers]) => !answers.every(holds));
    for (const [path, answers] of stale) this.#kept.set(path, answers.filter(holds));
    return stale.map(([path]) => path);
  }
}
