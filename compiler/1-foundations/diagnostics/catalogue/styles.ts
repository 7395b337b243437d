import type {DiagnosticKind} from '../diagnostic.ts';

/** Style sheets that cannot be encapsulated in bounded time and space. */
export const STYLES = {
  tooDeep: {
    code: 'TR2501',
    severity: 'error',
    message: 'These styles nest blocks or selectors more than {limit} deep.',
    remedy: 'Flatten the rules.',
  },
  tooManyContexts: {
    code: 'TR2502',
    severity: 'error',
    message: "A selector's ':host-context()' conditions combine in more than {limit} ways.",
    remedy: "Use fewer ':host-context()' conditions in one selector.",
  },
  polyfillRule: {
    code: 'TR2503',
    severity: 'error',
    message: "Trellis does not support '{name}' rules, which Angular 22 drops too.",
    remedy: "Write the selector in the rule's 'content' as an ordinary rule.",
  },
} as const satisfies Record<string, DiagnosticKind>;
