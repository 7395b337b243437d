import {VIEWS} from '../../1-foundations/diagnostics/catalogue/views.ts';
import {
  diagnose,
  DiagnosticError,
  type DiagnosticKind,
} from '../../1-foundations/diagnostics/diagnostic.ts';
import {parseSelector, SelectorError} from '../../2-parsing/selector/parse.ts';
import type {Location} from '../../1-foundations/text/source.ts';

/** Abandons the class. ngc gives these errors no position, so a note tells where the cause is. */
export function refusal(
  reason: keyof typeof VIEWS,
  location: Location,
  name = '',
): DiagnosticError {
  const kind: DiagnosticKind = VIEWS[reason];
  const note = {message: 'The cause is here.', location};
  return new DiagnosticError(diagnose(kind, null, {name}, [note]));
}

/** Refuses a selector for content projection that does not parse. */
export function checkSelector(text: string, location: Location): void {
  try {
    parseSelector(text);
  } catch (error) {
    throw error instanceof SelectorError ? refusal('badSelector', location, text) : error;
  }
}
