import type {DiagnosticKind} from '../diagnostic.ts';

/** What the bundler that runs a compilation could not do. */
export const BUNDLING = {
  styleFailed: {
    code: 'TR2511',
    severity: 'error',
    message: 'This style cannot be compiled: {reason}',
    remedy: 'Correct the style, or the file that it loads.',
  },
  workerFailed: {
    code: 'TR2512',
    severity: 'error',
    message: "The worker '{url}' cannot be bundled: {reason}",
    remedy: "Correct the URL, or the worker's code.",
  },
} as const satisfies Record<string, DiagnosticKind>;
