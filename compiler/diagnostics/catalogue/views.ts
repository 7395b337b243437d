import type {DiagnosticKind} from '../diagnostic.ts';

/** Templates that parse but that no instructions can express. ngc crashes on these. */
export const VIEWS = {
  untranslatable: {
    code: 'TR2601',
    severity: 'error',
    message:
      "A message cannot span the content of '@boundary', of a foreign component or of a fallback in '<ng-content>'.",
    remedy: "Move the 'i18n' attribute to an element inside that content.",
  },
  misplacedPipe: {
    code: 'TR2602',
    severity: 'error',
    message: "The pipe '{name}' is used where the view cannot keep its instance.",
    remedy: "Apply the pipe in a '@let' declaration and use that name here.",
  },
  missingExpression: {
    code: 'TR2603',
    severity: 'error',
    message: 'An expression is missing here.',
    remedy: 'Write an expression, or remove the binding.',
  },
  unknownTarget: {
    code: 'TR2604',
    severity: 'error',
    message: "A listener cannot be attached to '{target}'.",
    remedy: "Use 'window', 'document' or 'body'.",
  },
  builtinArguments: {
    code: 'TR2605',
    severity: 'error',
    message: "'{name}' takes exactly one argument.",
    remedy: 'Pass it one expression.',
  },
  unassignable: {
    code: 'TR2606',
    severity: 'error',
    message: 'A two-way binding cannot write to this expression.',
    remedy: 'Bind a property, an indexed element or a variable that holds a writable signal.',
  },
} as const satisfies Record<string, DiagnosticKind>;
