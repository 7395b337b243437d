/** Says where two compilations of the same input disagree. */
import fs from 'node:fs';
import {parseSync} from 'oxc-parser';
import {relativePath} from '../../1-foundations/text/paths.ts';
import {decodeText} from '../../1-foundations/host/decode.ts';
import {SourceText} from '../../1-foundations/text/source.ts';
import type {CompileOutcome, Report} from './compiler.ts';
import {align} from './align.ts';
import {writtenNamesOf} from './declarations.ts';
import {partsOf} from './parts.ts';
import type {Term, TermFilter} from './terms.ts';

export type {TermFilter};

export interface Difference {
  /** The output or the source that it concerns. Null for a diagnostic with no place. */
  readonly path: string | null;
  /** `App.ɵcmp`, `import of './x'`, `error NG8001 at 3:5`. */
  readonly subject: string;
  /** What each side has there; null for nothing. */
  readonly expected: string | null;
  readonly actual: string | null;
}

export interface Comparison {
  readonly diagnostics: readonly Difference[];
  readonly outputs: readonly Difference[];
  /** How many `.js` and `.d.ts` files either side has. */
  readonly fileCount: number;
}

const EXCERPT_LENGTH = 240;

/** Reads the sources from the disk, to tell their names from those that a compiler made up. */
export function compareOutcomes(
  expected: CompileOutcome,
  actual: CompileOutcome,
  filter?: TermFilter,
): Comparison {
  const [wanted, got] = [expected, actual].map(
    ({outputs}) =>
      new Map(outputs.filter(({path}) => isCode(path)).map((file) => [file.path, file])),
  );
  const files = new Map([...got, ...wanted]);
  const outputs = [...files.values()].flatMap(({path, sourcePath}): Difference[] => {
    const [a, b] = [wanted.get(path), got.get(path)];
    if (a && b) return compareCode(path, a.text, b.text, readSource(sourcePath), filter);
    return [
      {path, subject: 'the file', expected: a ? 'written' : null, actual: b ? 'written' : null},
    ];
  });
  return {
    diagnostics: compareReports(expected.reports, actual.reports),
    outputs,
    fileCount: files.size,
  };
}

export const isCode = (path: string): boolean => /\.([cm]?jsx?|d\.[cm]?ts)$/.test(path);

/** An empty text for a source that the compiler made up, such as a flat module's index. */
export const readSource = (path: string): SourceText =>
  decodeText(path, fs.existsSync(path) ? fs.readFileSync(path) : new Uint8Array());

/** By file, line, column, severity and code, and by how often each comes. The wording may differ. */
export function compareReports(
  expected: readonly Report[],
  actual: readonly Report[],
): Difference[] {
  const subjectOf = ({severity, code, place}: Report): string =>
    `${severity} ${code}${place ? ` at ${place.line}:${place.column}` : ''}`;
  const keyOf = (report: Report): string => `${report.place?.path} ${subjectOf(report)}`;
  const unmatched = (reports: readonly Report[], others: readonly Report[]): Report[] => {
    const counts = new Map<string, number>();
    for (const key of others.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
    return reports.filter((report) => {
      const left = counts.get(keyOf(report)) ?? 0;
      counts.set(keyOf(report), left - 1);
      return left <= 0;
    });
  };
  const at = (report: Report) => ({path: report.place?.path ?? null, subject: subjectOf(report)});
  return [
    ...unmatched(expected, actual).map((each) => ({
      ...at(each),
      expected: each.message,
      actual: null,
    })),
    ...unmatched(actual, expected).map((each) => ({
      ...at(each),
      expected: null,
      actual: each.message,
    })),
  ];
}

/** The first difference in each statement and member of two outputs of `source`. `path` gives their language. */
export function compareCode(
  path: string,
  expected: string,
  actual: string,
  source: SourceText,
  filter: TermFilter = (_, term) => term,
): Difference[] {
  if (expected === actual) return [];
  const written = writtenNamesOf(parseSync(source.path, source.text).program.body);
  const [wanted, got] = [expected, actual].map((text) => partsOf(path, text, written, filter));
  return align(wanted, got).map((mismatch) => ({
    path,
    subject: mismatch.subject,
    expected: excerpt(expected, mismatch.expected),
    actual: excerpt(actual, mismatch.actual),
  }));
}

function excerpt(text: string, term: Term | undefined): string | null {
  if (!term) return null;
  const {line} = new SourceText('', text).positionOf(term.start);
  const code = text.slice(term.start, term.end).replace(/\s*\n\s*/g, ' ');
  return `${code}  (line ${line + 1})`;
}

/** `names` are those of the expected and the actual side. */
export function formatDifference(
  {path, subject, expected, actual}: Difference,
  cwd: string,
  names: readonly [string, string] = ['ngc', 'trellis'],
): string {
  let shared = 0;
  while (expected && shared < expected.length && expected[shared] === actual?.[shared]) shared++;
  const from = Math.max(0, shared - EXCERPT_LENGTH / 2);
  const width = Math.max(...names.map(({length}) => length)) + 1;
  const sides = [expected, actual].map((side, index) => {
    const text = side?.slice(from, from + EXCERPT_LENGTH).replace(/\p{Cc}+/gu, ' ') ?? '(nothing)';
    const [before, after] = [from > 0, (side?.length ?? 0) > from + EXCERPT_LENGTH];
    return `  ${`${names[index]}:`.padEnd(width)} ${before ? '…' : ''}${text}${after ? '…' : ''}`;
  });
  return [`${path ? `${relativePath(cwd, path)}: ` : ''}${subject}`, ...sides].join('\n');
}
