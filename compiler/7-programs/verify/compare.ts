/** Says where two compilations of the same input disagree. */
import fs from 'node:fs';
import {relativePath} from '../../1-foundations/text/paths.ts';
import {decodeText} from '../../1-foundations/host/decode.ts';
import {SourceText} from '../../1-foundations/text/source.ts';
import type {CompileOutcome, Report} from './compiler.ts';
import {partsOf, writtenNames} from './parts.ts';
import type {Term} from './terms.ts';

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

/** Leaves out of a part what the comparison should pass over. */
export type TermFilter = (subject: string, term: Term) => Term;

const EXCERPT_LENGTH = 240;

/** Reads the sources from the disk, to tell their names from those that a compiler made up. */
export function compareOutcomes(
  expected: CompileOutcome,
  actual: CompileOutcome,
  view?: TermFilter,
): Comparison {
  const [wanted, got] = [expected, actual].map(
    ({outputs}) =>
      new Map(outputs.filter(({path}) => isCode(path)).map((file) => [file.path, file])),
  );
  const files = new Map([...got, ...wanted]);
  const outputs = [...files.values()].flatMap(({path, sourcePath}): Difference[] => {
    const [a, b] = [wanted.get(path), got.get(path)];
    if (a && b) return compareCode(path, a.text, b.text, readSource(sourcePath), view);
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

/** By file, line, column, severity and code. The wording may differ. */
export function compareReports(
  expected: readonly Report[],
  actual: readonly Report[],
): Difference[] {
  const subjectOf = ({severity, code, place}: Report): string =>
    `${severity} ${code}${place ? ` at ${place.line}:${place.column}` : ''}`;
  const [wanted, got] = [expected, actual].map(
    (reports) => new Map(reports.map((each) => [`${each.place?.path} ${subjectOf(each)}`, each])),
  );
  return [...new Map([...wanted, ...got])]
    .filter(([key]) => wanted.has(key) !== got.has(key))
    .map(([key, report]) => ({
      path: report.place?.path ?? null,
      subject: subjectOf(report),
      expected: wanted.get(key)?.message ?? null,
      actual: got.get(key)?.message ?? null,
    }));
}

/** The first difference in each part of two outputs of `source`. `path` gives their language. */
export function compareCode(
  path: string,
  expected: string,
  actual: string,
  source: SourceText,
  view: TermFilter = (_, term) => term,
): Difference[] {
  if (expected === actual) return [];
  const written = writtenNames(source.path, source.text);
  const [wanted, got] = [expected, actual].map((text) => partsOf(path, text, written));
  return [...new Set([...wanted.keys(), ...got.keys()])].flatMap((subject) => {
    const [a, b] = [wanted, got].map((parts) =>
      parts.get(subject)?.map((term) => view(subject, term)),
    );
    const pair = divergence(a ?? [], b ?? []);
    if (!pair) return [];
    return {path, subject, expected: excerpt(expected, pair[0]), actual: excerpt(actual, pair[1])};
  });
}

type Pair = readonly [Term | undefined, Term | undefined];

/** The first two terms that differ, widened until they are long enough to recognise. */
function divergence(expected: readonly Term[], actual: readonly Term[]): Pair | null {
  for (let index = 0; index < Math.max(expected.length, actual.length); index++) {
    const [a, b] = [expected.at(index), actual.at(index)];
    if (!a || !b || a.label !== b.label) return [a, b];
    const inner = divergence(a.children, b.children);
    if (!inner) continue;
    const isShort = (term: Term): boolean => term.end - term.start <= EXCERPT_LENGTH / 2;
    const holds = (outer: Term, term: Term | undefined): boolean =>
      !term || (outer.start <= term.start && term.end <= outer.end);
    return isShort(a) && isShort(b) && holds(a, inner[0]) && holds(b, inner[1]) ? [a, b] : inner;
  }
  return null;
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
