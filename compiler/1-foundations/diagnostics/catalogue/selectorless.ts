import type {DiagnosticKind} from '../diagnostic.ts';

/** Templates that name classes, under `experimentalSelectorless`. */
export const SELECTORLESS = {
  misplaced: {
    code: 'TR5101',
    severity: 'error',
    message: 'The runtime cannot apply a class by its name {place}.',
    remedy: 'Use an ordinary element there, or move the class elsewhere.',
  },
  appliedTwice: {
    code: 'TR5102',
    severity: 'error',
    message: "'{name}' is applied to this element twice.",
    remedy: 'Apply it once: by its name, by its selector or as a host directive.',
  },
  notInParentheses: {
    code: 'TR5103',
    severity: 'error',
    message:
      "The parentheses of '@{name}' can hold only its inputs, its outputs and a plain '#reference'.",
    remedy: 'Move this onto the element. For translated text, bind a member that $localize gives.',
  },
  unknownClass: {
    code: 'TR5104',
    severity: 'error',
    message: "This file neither declares nor imports a {kind} called '{name}'.{near}",
    remedy:
      "Import the class. '<Name>' takes a component, '@Name' a directive; HTML tags are written in lower case.",
  },
  notStandalone: {
    code: 'TR5105',
    severity: 'error',
    message:
      "'{name}' is not standalone, so it can neither name classes in its template nor be named in one.",
    remedy: 'Make it standalone, or use selectors.',
  },
  unknownMember: {
    code: 'TR5106',
    severity: 'error',
    message: "'{name}' has no {kind} called '{member}'.{near}",
    remedy:
      'Correct the name. DOM properties and events, and what host directives expose, are bound on the element, outside the parentheses.',
  },
  formControl: {
    code: 'TR5107',
    severity: 'error',
    message:
      "The runtime finds a form control by the name '{member}', which it cannot see inside parentheses.",
    remedy: "List '{name}' in 'imports', and bind '{member}' on the element.",
  },
  unsupportedMode: {
    code: 'TR5108',
    severity: 'error',
    message: 'A template that names classes cannot be compiled in {mode} mode.',
    remedy: "Set 'compilationMode' to 'full', or use selectors.",
  },
} as const satisfies Record<string, DiagnosticKind>;
