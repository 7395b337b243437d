/** Turns TypeScript's errors in check code into errors in templates. */
import type {Diagnostic} from '../1-foundations/diagnostics/diagnostic.ts';
import type {Span} from '../1-foundations/text/source.ts';
import {writeFile, type CheckedSource} from './code/file.ts';
import {Trace, type Question} from './code/marks.ts';
import type {CheckError, CheckFile} from './result.ts';

/** Unused declarations, the comma between a listener's statements, untyped arrow parameters. */
const ARTEFACTS: ReadonlySet<number> = new Set([6133, 6192, 6196, 6198, 6199, 2695, 7006]);
/** For an argument, TypeScript 7 gives the code of such a reason where ngc's TypeScript gives TS2345. */
const MISFIT_REASONS: ReadonlySet<number> = new Set([2739, 2740, 2741, 4104]);
const PRIVATE_MEMBER = 2341;
const NOT_SATISFIED = 1360;

export function checkFileOf(
  source: CheckedSource,
  written: {readonly path: string; readonly text: string; readonly awaitsAnswers: boolean},
): CheckFile {
  const {path, text, awaitsAnswers} = written;
  const matters = ({code, start, diagnostic}: CheckError): boolean => {
    if (code === NOT_SATISFIED) return namesSignal(diagnostic.message);
    const isOwn = text.endsWith('this.', start) || text.endsWith('(this).', start);
    return !ARTEFACTS.has(code) && !(code === PRIVATE_MEMBER && isOwn);
  };
  return {
    path,
    text,
    translate(all) {
      const errors = all.filter(matters);
      if (errors.length === 0 && !awaitsAnswers) return [];
      const trace = new Trace();
      if (trace.index(writeFile(source, trace).text ?? '') !== text) {
        throw new Error(`The check code of ${source.file.path} changed while it was checked.`);
      }
      return withoutRepeats(translate(errors, trace, written));
    },
  };
}

function translate(
  errors: readonly CheckError[],
  trace: Trace,
  {path, text}: Pick<CheckFile, 'path' | 'text'>,
): Diagnostic[] {
  const found: Diagnostic[] = [];
  const signals = new Set<Question | undefined>();
  for (const {code, start, end, diagnostic} of errors) {
    const location = code !== NOT_SATISFIED && trace.locationAt(start);
    if (code === NOT_SATISFIED) signals.add(trace.questionAt(start));
    if (!location) continue;
    const related = diagnostic.related.filter((note) => note.location?.file.path !== path);
    const isArgument = (argument: Span): boolean =>
      /^[()]*$/.test(text.slice(argument.start, start) + text.slice(end, argument.end));
    const isMisfit = MISFIT_REASONS.has(code) && trace.argumentsAt(start).some(isArgument);
    found.push({...diagnostic, code: isMisfit ? 'TS2345' : diagnostic.code, location, related});
  }
  return [
    ...found,
    ...trace.questions().flatMap((question) => question(signals.has(question)) ?? []),
  ];
}

/**
 * Whether the first type in the message is one of Angular's signal types itself. A union that holds
 * one, a subtype and `unknown` fail the question too, and ngc takes none of them for a signal.
 */
function namesSignal(message: string): boolean {
  const head = /^[^']*'(?:Writable|Input|Model)?Signal(?:WithTransform)?</.exec(message);
  if (!head) return false;
  let depth = 1;
  const rest = message.slice(head[0].length);
  for (const {0: token, index} of rest.matchAll(/=>|[<>]|"(?:\\.|[^"\\])*"/g)) {
    if (token === '<') depth++;
    else if (token === '>' && --depth === 0) return rest[index + 1] === "'";
  }
  // TypeScript cuts a very long type short.
  return true;
}

/** An expression that stands in the code twice fails twice. */
export function withoutRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const keyOf = ({code, location, message}: Diagnostic): string =>
    [code, location?.file.path, location?.start, message].join('\n');
  return [...new Map(diagnostics.map((each) => [keyOf(each), each])).values()];
}
