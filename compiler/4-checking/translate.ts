/** Turns what TypeScript says of check code into diagnostics in templates. */
import type {Diagnostic} from '../1-foundations/diagnostics/diagnostic.ts';
import {NOT_SATISFIED, type TypeProbe} from '../1-foundations/typescript/traits.ts';
import {writeSource, type CheckedSource, type WrittenFile} from './code/file.ts';
import {rangesAt, type FlatCode} from './code/fragments.ts';
import {Marker} from './code/marks.ts';
import type {CheckOptions} from './options.ts';
import type {CheckError, CheckFile, TypeQuestion} from './result.ts';

/** Unused declarations, the comma between a listener's statements, untyped arrow parameters. */
const ARTEFACTS: ReadonlySet<number> = new Set([6133, 6192, 6196, 6198, 6199, 2695, 7006]);
/** For an argument, TypeScript 7 gives the code of such a reason where ngc's TypeScript gives TS2345. */
const MISFIT_REASONS: ReadonlySet<number> = new Set([2739, 2740, 2741, 4104]);
const PRIVATE_MEMBER = 2341;

export function checkFileOf(source: CheckedSource, written: WrittenFile): CheckFile {
  const {path, text} = written;
  const asked = [...questionsIn(written)];
  const reportsSilence = asked.some(([{reportedIf}]) => !reportedIf);
  return {
    path,
    text,
    probes: asked.map(([, probe]) => probe),
    translate(all, confirmed) {
      const errors = all.filter(({code}) => !ARTEFACTS.has(code) && code !== NOT_SATISFIED);
      if (errors.length === 0 && confirmed.length === 0 && !reportsSilence) return [];
      const traced = writeSource(source, new Marker(true)).files.find((each) => each.path === path);
      if (traced?.text !== text) {
        throw new Error(`The check code of ${source.file.path} changed while it was checked.`);
      }
      const yes = new Set(confirmed.map(keyOf));
      return [
        ...errors.flatMap((error) => place(error, traced, source.options) ?? []),
        ...[...questionsIn(traced)]
          .filter(([{reportedIf}, probe]) => yes.has(keyOf(probe)) === reportedIf)
          .map(([question]) => question.report()),
      ];
    },
  };
}

const keyOf = ({start, end, trait}: TypeProbe): string => `${start} ${end} ${trait}`;

/** Of an expression that stands in the code more than once, the first copy is asked about. */
function questionsIn({ranges}: FlatCode): Map<TypeQuestion, TypeProbe> {
  const asked = new Map<TypeQuestion, TypeProbe>();
  for (const {mark, start, end} of ranges) {
    for (const question of 'questions' in mark ? mark.questions : []) {
      if (!asked.has(question)) asked.set(question, {start, end, trait: question.trait});
    }
  }
  return asked;
}

function place(
  {code, start, end, diagnostic}: CheckError,
  written: WrittenFile,
  {has}: CheckOptions,
): Diagnostic | null {
  const around = rangesAt(written, start);
  const marks = around.map(({mark}) => mark);
  const nearest = marks.find((mark) => mark.kind === 'place');
  if (!nearest || marks.some(({kind}) => kind === 'silent')) return null;
  const isOwn = marks[0].kind === 'ownMember';
  if (code === PRIVATE_MEMBER && isOwn && has.templatesReadPrivateMembers) return null;

  const blamed = around.find(
    (range) => end <= range.end && ['argument', 'component'].includes(range.mark.kind),
  );
  const isMisfit = MISFIT_REASONS.has(code) && blamed?.mark.kind === 'argument';
  return {
    ...diagnostic,
    code: isMisfit ? 'TS2345' : diagnostic.code,
    location: nearest.locate(nearest.span),
    related: diagnostic.related.filter((note) => note.location?.file.path !== written.path),
  };
}
