import type {DiagnosticKind} from '../diagnostic.ts';

/** tsconfig and the installed packages. */
export const CONFIG = {
  flatModuleWithoutIndex: {
    code: 'NG4001',
    severity: 'error',
    message: "'flatModuleOutFile' needs an entry point, and the root files do not single one out.",
    remedy: "List exactly one .ts file in 'files', or include an index.ts.",
  },
  declarationOnly: {
    code: 'NG4006',
    severity: 'error',
    message: "'emitDeclarationOnly' is not on for Angular code.",
    remedy: "Remove it, or set '_experimentalAllowEmitDeclarationOnly' in angularCompilerOptions.",
  },
  wrongType: {
    code: 'TR1010',
    severity: 'error',
    message: "The Angular option '{name}' must be {expected}.",
    remedy: 'Correct it in angularCompilerOptions.',
  },
  refused: {
    code: 'TR1011',
    severity: 'error',
    message: "Trellis does not support the Angular option '{name}'.",
    remedy: '{instead}',
  },
  unsupportedAngular: {
    code: 'TR1012',
    severity: 'error',
    message: '@angular/core {version} is installed, and Trellis compiles for Angular {supported}.',
    remedy: '{remedy}',
  },
  unknownAngular: {
    code: 'TR1020',
    severity: 'warning',
    message:
      'Trellis does not know @angular/core {version}, and compiles as the ngc of {known} does.',
    remedy: "Update Trellis. Until then, 'trellis verify' shows whether the output differs.",
  },
  onlyReferences: {
    code: 'TR1013',
    severity: 'warning',
    message: 'This tsconfig has no files to compile, and its references are not built.',
    remedy: 'Name the tsconfig of a project instead: {references}.',
  },
  removedOption: {
    code: 'TR1030',
    severity: 'error',
    message: "TypeScript 7, on which Trellis runs, cannot compile with '{option}'{origin}.",
    remedy: '{instead}',
  },
  transformer: {
    code: 'TR1031',
    severity: 'error',
    message:
      "ts-patch has the project's TypeScript run the transformer '{name}', which 7 cannot run.",
    remedy: "Generate its code before the build and take it out of 'plugins', or build with ngc.",
  },
  deprecatedOption: {
    code: 'TS5101',
    severity: 'error',
    message: "TypeScript 6 has deprecated the option '{option}'.",
    remedy: 'Remove it, or write "ignoreDeprecations": "6.0".',
  },
  retiredOption: {
    code: 'TS5102',
    severity: 'error',
    message: "TypeScript has removed the option '{option}'.",
    remedy: 'Remove it from the tsconfig.',
  },
  invalidDeprecationLevel: {
    code: 'TS5103',
    severity: 'error',
    message: "The project's TypeScript does not know this value of 'ignoreDeprecations'.",
    remedy: 'Write {level}, or remove the option.',
  },
  deprecatedValue: {
    code: 'TS5107',
    severity: 'error',
    message: "TypeScript 6 has deprecated '{option}'.",
    remedy: 'Remove it, or write "ignoreDeprecations": "6.0".',
  },
} as const satisfies Record<string, DiagnosticKind>;
