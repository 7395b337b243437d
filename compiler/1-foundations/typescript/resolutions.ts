/** Module resolutions that outlast a compilation, so that the next need not ask TypeScript again. */
import type {FileView} from './view.ts';

interface Resolution {
  readonly path: string | undefined;
  /** What TypeScript asked about the files on its way there, and what it was told. */
  readonly answers: readonly {method: keyof FileView; path: string; answer: unknown}[];
}

export class Resolutions {
  readonly #known = new Map<string, Resolution>();

  /**
   * What `resolve` gave last for `key`, if `view` still answers all its questions alike. Either way
   * `view` is asked them, and so whoever records its reads learns what the result rests on.
   */
  get(
    key: string,
    view: FileView,
    resolve: (view: FileView) => string | undefined,
  ): string | undefined {
    const known = this.#known.get(key);
    if (known?.answers.every(({method, path, answer}) => view[method](path) === answer)) {
      return known.path;
    }
    const answers: Resolution['answers'][number][] = [];
    const noting =
      <Answer>(method: keyof FileView, ask: (path: string) => Answer) =>
      (path: string): Answer => {
        const answer = ask(path);
        answers.push({method, path, answer});
        return answer;
      };
    const path = resolve({
      fileExists: noting('fileExists', view.fileExists),
      directoryExists: noting('directoryExists', view.directoryExists),
      getAccessibleEntries: noting('getAccessibleEntries', view.getAccessibleEntries),
      realpath: noting('realpath', view.realpath),
      readFile: noting('readFile', view.readFile),
    });
    this.#known.set(key, {path, answers});
    return path;
  }
}
