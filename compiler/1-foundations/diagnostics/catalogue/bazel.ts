import type {DiagnosticKind} from '../diagnostic.ts';

/** What a BUILD file leaves out. */
export const BAZEL = {
  undeclaredDependency: {
    code: 'TR7001',
    severity: 'error',
    message: "'{specifier}' comes from {owner}, which is not a direct dependency of {target}.",
    remedy: 'Add {owner} to the deps of {target}.',
  },
  missingDependency: {
    code: 'TR7002',
    severity: 'error',
    message: "Nothing in the srcs or deps of {target} provides '{specifier}'.",
    remedy: 'Add {candidate} to the deps of {target}.',
  },
} as const satisfies Record<string, DiagnosticKind>;
