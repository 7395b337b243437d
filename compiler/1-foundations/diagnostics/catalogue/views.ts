import type {DiagnosticKind} from '../diagnostic.ts';

/** Templates that parse but that no instructions can express. TS500 is ngc's code for an exception. */
export const VIEWS = {
  untranslatable: {
    code: 'TS500',
    severity: 'error',
    message:
      "A message cannot span the content of '@boundary', of a foreign component or of a fallback in '<ng-content>'.",
    remedy: "Move the 'i18n' attribute to an element inside that content.",
  },
  misplacedPipe: {
    code: 'TS500',
    severity: 'error',
    message: "The pipe '{name}' is used where the view cannot keep its instance.",
    remedy: "Apply the pipe in a '@let' declaration and use that name here.",
  },
  missingExpression: {
    code: 'TS500',
    severity: 'error',
    message: 'An expression is missing here.',
    remedy: 'Write an expression, or remove the binding.',
  },
  unknownTarget: {
    code: 'TS500',
    severity: 'error',
    message: "A listener cannot be attached to '{name}'.",
    remedy: "Use 'window', 'document' or 'body'.",
  },
  builtinArguments: {
    code: 'TS500',
    severity: 'error',
    message: "'{name}' takes exactly one argument.",
    remedy: 'Pass it one expression.',
  },
  unassignable: {
    code: 'TS500',
    severity: 'error',
    message: 'A two-way binding cannot write to this expression.',
    remedy: 'Bind a property, an indexed element or a variable that holds a writable signal.',
  },
  readOnly: {
    code: 'TS500',
    severity: 'error',
    message: 'This expression cannot be assigned to.',
    remedy: "Assign to a property or an indexed element, with no '?.' on the way to it.",
  },
  interpolatedClass: {
    code: 'TS500',
    severity: 'error',
    message:
      "Unexpected interpolation in the binding of the class '{name}', which takes a condition.",
    remedy: 'Write [class.{name}]="condition".',
  },
  boundProjectAs: {
    code: 'TS500',
    severity: 'error',
    message:
      "'ngProjectAs' is read when the template is compiled, so it cannot be bound or translated.",
    remedy: 'Give it a plain selector: ngProjectAs="header".',
  },
  loneTranslatedValue: {
    code: 'TS500',
    severity: 'error',
    message:
      "The attribute '{name}' is marked for translation, but holds one interpolation and no text.",
    remedy: "Remove the 'i18n-' attribute, or add the text to translate.",
  },
  interpolatedAnimation: {
    code: 'TS500',
    severity: 'error',
    message: "'{name}' cannot take an interpolation.",
    remedy: 'Write [{name}]="classes".',
  },
  idleOnProjection: {
    code: 'TS500',
    severity: 'error',
    message: "'<ng-content>' is not an element, so '{name}' cannot apply to it.",
    remedy: 'Put the attribute on an element around it or inside it.',
  },
  badSelector: {
    code: 'TS500',
    severity: 'error',
    message: "Content cannot be projected by the selector '{name}'.",
    remedy: "Use tag names, classes, attributes and ':not()', with no ':not()' inside another.",
  },
  tooRepetitive: {
    code: 'TR2601',
    severity: 'error',
    message: "With the legacy meaning of '?.', this expression repeats more than {limit} accesses.",
    remedy: "Move its inner parts to '@let' declarations.",
  },
} as const satisfies Record<string, DiagnosticKind>;
