import type {StyleRequest, WorkerRequest} from '../../1-foundations/host/requests.ts';

/** Undefined where the host leaves the matter alone. */
export type BundlerAnswer = {readonly text: string} | {readonly error: string} | undefined;

/** The host's hooks, as queries. One that the host lacks is absent. */
export interface Bundler {
  readonly style?: (request: StyleRequest) => BundlerAnswer;
  readonly workerUrl?: (request: WorkerRequest) => BundlerAnswer;
  readonly routeEntryName?: (path: string, fromPath: string) => string | undefined;
}
