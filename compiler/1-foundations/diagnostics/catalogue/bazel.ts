import type {DiagnosticKind} from '../diagnostic.ts';

/** What is wrong with a BUILD file, or with the worker. */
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
  conflictingPackages: {
    code: 'TR7003',
    severity: 'error',
    message: '{place} would be both {first} and {second}.',
    remedy: 'Take the package from one lock file, or lock the same version in both.',
  },
  twoAngulars: {
    code: 'TR7004',
    severity: 'error',
    message:
      'The dependencies bring {first} and {second}, and a program can have one Angular only.',
    remedy: 'Lock the same version, with the same patches, in both.',
  },
  scriptReadForTypes: {
    code: 'TR7005',
    severity: 'error',
    message:
      "With 'allowJs', TypeScript takes types from {script}. Under Bazel they come from declaration files only.",
    remedy: "Give the script a declaration file, or turn 'allowJs' off.",
  },
  workerRestarted: {
    code: 'TR7006',
    severity: 'warning',
    message: 'The worker failed on {target}, and built it again from the start: {cause}',
    remedy: "The outputs are right. Unless TypeScript's process was killed, please report this.",
  },
  noDeclarations: {
    code: 'TR7007',
    severity: 'error',
    message: 'This target needs {file}, which TypeScript could not write: {reasons}',
    remedy:
      'Mend that error, which most often takes a type annotation, or compile both in one target.',
  },
} as const satisfies Record<string, DiagnosticKind>;
