/** What a compilation asks of the bundler that runs it. The API publishes these types. */

export interface StyleRequest {
  /**
   * `file`: named by `styleUrl`, `styleUrls` or a `<link>`. `inline`: in the decorator's `styles`.
   * `element`: a `<style>` of the template.
   */
  readonly kind: 'file' | 'inline' | 'element';
  /** The file that holds the text, and that its relative URLs start from. */
  readonly path: string;
  readonly text: string;
  /** The component. */
  readonly owner: {readonly path: string; readonly className: string};
  /** Its place among the component's files, or else among its other styles, from 0. */
  readonly order: number;
}

/** `new Worker(new URL(url, import.meta.url))` in `fromPath`, or the same with `SharedWorker`. */
export interface WorkerRequest {
  readonly url: string;
  readonly fromPath: string;
  /** The file that the URL names. It need not exist. */
  readonly path: string;
}

/**
 * A text, or why there is none, which is reported as an error. `dependencies` are the other files,
 * present or not, that the answer depends on.
 */
export type HostAnswer =
  | string
  | {readonly text: string; readonly dependencies?: readonly string[]}
  | {readonly error: string; readonly dependencies?: readonly string[]};
