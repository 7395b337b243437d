import type {DiagnosticKind} from '../diagnostic.ts';

/** Names, values and imports that cannot be worked out. */
export const RESOLVE = {
  unparsable: {
    code: 'TR3001',
    severity: 'error',
    message: 'Trellis cannot parse this file: {reason}',
    remedy: 'Correct the syntax. If TypeScript accepts it, write the construct another way.',
  },
  unreadableTypings: {
    code: 'TR3003',
    severity: 'error',
    message: 'A syntax error hides all that these typings declare, and Angular code imports them.',
    remedy: "Correct the line, or update its package. TypeScript shows it without 'skipLibCheck'.",
  },
  unreachableClass: {
    code: 'NG3004',
    severity: 'error',
    message: "Generated code must import '{name}' here, but {reason}.",
    remedy: 'Export it from a module that this file can import.',
  },
  providersWithoutModule: {
    code: 'NG6005',
    severity: 'error',
    message: "The return type of '{name}' does not say which NgModule it configures.",
    remedy: 'Give ModuleWithProviders the NgModule as its one type argument.',
  },
} as const satisfies Record<string, DiagnosticKind>;
