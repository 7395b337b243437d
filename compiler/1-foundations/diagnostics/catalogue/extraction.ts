import type {DiagnosticKind} from '../diagnostic.ts';

/** `trellis extract-i18n`. */
export const EXTRACTION = {
  noLocalize: {
    code: 'TR5201',
    severity: 'error',
    message: "The tools of '@angular/localize' cannot be loaded from {directory}: {reason}",
    remedy: "Install '@angular/localize', with its peer dependencies, in the project.",
  },
  unreadableMessage: {
    code: 'TR5202',
    severity: 'error',
    message: 'A $localize message in this file cannot be read: {reason}',
    remedy: 'Write it as $localize`:meaning|description@@id:text`, with both colons or neither.',
  },
  sharedId: {
    code: 'TR5203',
    severity: 'warning',
    message: "The id '{id}' is also that of another text, and only one of the two is extracted.",
    remedy: 'Give each text an id of its own.',
  },
} as const satisfies Record<string, DiagnosticKind>;
