import type {StyleRequest, WorkerRequest} from '../1-foundations/host/requests.ts';
import type {TrackedFiles} from '../1-foundations/incremental/files.ts';
import type {Queries} from '../1-foundations/incremental/queries.ts';
import type {Bundler} from '../3-analysis/resolve/bundler.ts';
import {HostAnswers} from './host-answers.ts';
import type {Host} from './host.ts';
import {trackedHook} from './hooks.ts';

/** Whether the host may answer late, so that even a single build must redo some of its work. */
export const answersLate = (host: Host): boolean =>
  Boolean(host.loadResource ?? host.transformStyle ?? host.workerUrl);

/** What the host's bundler says about styles, workers and routes, as tracked inputs. */
export class BundlerHooks implements Bundler {
  readonly style: Bundler['style'];
  readonly workerUrl: Bundler['workerUrl'];
  readonly routeEntryName: Bundler['routeEntryName'];
  readonly #styles: HostAnswers<StyleRequest> | undefined;
  readonly #workers: HostAnswers<WorkerRequest> | undefined;

  constructor(host: Host, files: TrackedFiles, queries: Queries) {
    if (host.transformStyle) {
      this.#styles = new HostAnswers(
        {
          name: 'transformStyle',
          ask: host.transformStyle.bind(host),
          identify: ({kind, path, owner, order}) => JSON.stringify([kind, path, owner, order]),
          pathsOf: ({path}) => [path],
        },
        files,
        queries,
      );
      this.style = this.#styles.answer;
    }
    if (host.workerUrl) {
      this.#workers = new HostAnswers(
        {
          name: 'workerUrl',
          ask: host.workerUrl.bind(host),
          identify: ({url, fromPath}) => JSON.stringify([url, fromPath]),
          pathsOf: ({path, fromPath}) => [path, fromPath],
        },
        files,
        queries,
      );
      this.workerUrl = this.#workers.answer;
    }
    this.routeEntryName = trackedHook(queries, 'routeEntryName', host);
  }

  /** Waits for late answers. Returns whether there were any, so that results are stale. */
  async settle(): Promise<boolean> {
    const waited = await Promise.all([this.#styles?.settle(), this.#workers?.settle()]);
    return waited.includes(true);
  }
}
