import type {DiagnosticKind} from '../diagnostic.ts';

/** Files that cannot be read as text. */
export const INPUT = {
  undecodable: {
    code: 'TR1001',
    severity: 'error',
    message: '{file} is not UTF-8 or UTF-16. It looks like {encoding}.',
    remedy: 'Save the file as UTF-8.',
  },
  tooLarge: {
    code: 'TR1002',
    severity: 'error',
    message: '{file} is larger than {limit} bytes.',
    remedy: 'Split the file.',
  },
} as const satisfies Record<string, DiagnosticKind>;
