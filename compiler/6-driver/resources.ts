/** Templates and styles that a host loads, perhaps asynchronously, for stages that cannot await. */
import type {Queries} from '../1-foundations/incremental/queries.ts';
import {SourceText} from '../1-foundations/text/source.ts';
import type {CompilationHost} from './types.ts';

export class HostResources {
  /** Undefined where the host leaves the file alone, and a guess while it is loading. */
  readonly read: (path: string) => SourceText | undefined;
  readonly #queries: Queries;
  readonly #loading = new Map<string, Promise<string | undefined>>();
  readonly #arrived = new Map<string, string | undefined>();

  constructor(load: NonNullable<CompilationHost['loadResource']>, queries: Queries) {
    this.#queries = queries;
    const guesses = new Map<string, string | undefined>();
    const textOf = queries.watched(
      (path: string): string | undefined => {
        if (this.#arrived.has(path)) {
          const text = this.#arrived.get(path);
          this.#arrived.delete(path);
          return text;
        }
        const answer = load(path);
        if (typeof answer !== 'object') return answer;
        this.#loading.set(path, answer);
        // The last answer is the likeliest, and a right guess recompiles nothing.
        if (guesses.has(path)) return guesses.get(path);
        return (queries.earlier<string | undefined>('loadResource', path) ?? {value: ''}).value;
      },
      {name: 'loadResource'},
    );
    this.read = queries.derived((path: string) => {
      const text = textOf(path);
      guesses.set(path, text);
      return text === undefined ? undefined : new SourceText(path, text);
    });
  }

  /** Waits for what was still loading. Returns whether there was any, so that results are stale. */
  async settle(): Promise<boolean> {
    const loading = [...this.#loading];
    this.#loading.clear();
    await Promise.all(loading.map(async ([path, text]) => this.#arrived.set(path, await text)));
    if (loading.length > 0) this.#queries.invalidate(loading.map(([path]) => path));
    return loading.length > 0;
  }
}
