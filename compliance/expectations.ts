/** Holds a build against what its case expects. Each function returns what is wrong. */
import {relativePath} from '../compiler/1-foundations/text/paths.ts';
import {SourceText} from '../compiler/1-foundations/text/source.ts';
import type {CaseBuild} from './builds.ts';
import {runExtraCheck} from './extra-checks.ts';
import {CaseError, readLines} from './files.ts';
import type {Expectation, ExpectedError, FilePair, TestCase} from './manifest.ts';
import {explainMismatch} from './pattern/explain.ts';
import {findMismatch} from './pattern/match.ts';
import {parsePattern, type Pattern} from './pattern/parse.ts';
import {checkSegments} from './source-maps.ts';

export type Flavour = 'full' | 'linked' | 'local';

export function checkDiagnostics(testCase: TestCase, {reports, directory}: CaseBuild): string[] {
  const lines = reports.map(({place, code, message}) => {
    const where =
      place && `/${relativePath(directory, place.path)} (${place.line},${place.column}): `;
    return `${where ?? ''}${code}: ${message}`;
  });
  const list = (some: readonly string[]): string =>
    some.map((line) => `\n  ${line.replaceAll('\n', '\n    ')}`).join('') || ' none.';
  const fits = (line: string, {message, location = ''}: ExpectedError): boolean =>
    new RegExp(message).test(line) && new RegExp(location).test(line);
  const expected = testCase.expectations.flatMap(({errors}) => errors);

  const missing = expected
    .filter((error) => !lines.some((line) => fits(line, error)))
    .map(({message, location}) => `/${message}/${location ? ` at /${location}/` : ''}`);
  if (missing.length > 0)
    return [`No diagnostic matches ${missing.join(', nor ')}. Reported:${list(lines)}`];
  if (expected.length > 0 && !testCase.exactErrors) return [];
  const extra = lines.filter((line) => !expected.some((error) => fits(line, error)));
  return extra.length > 0 ? [`Unexpected diagnostics:${list(extra)}`] : [];
}

/** `folder` is where the expected files are. */
export function checkExpectations(
  testCase: TestCase,
  build: CaseBuild,
  folder: string,
  flavour: Flavour,
): string[] {
  const diagnostics = checkDiagnostics(testCase, build);
  if (diagnostics.length > 0) return diagnostics;
  return testCase.expectations.flatMap((expectation) => {
    const faults = [
      ...expectation.files.flatMap((pair) => checkFile(pair, build, folder, flavour)),
      ...runExtraChecks(expectation, build),
    ];
    return faults.length > 0 ? [[expectation.failureMessage, ...faults].join('\n')] : [];
  });
}

function checkFile(
  {expected, generated}: FilePair,
  build: CaseBuild,
  folder: string,
  flavour: Flavour,
): string[] {
  const output = build.files.get(generated);
  if (!output) {
    return [
      `${generated} was not generated. These were: ${[...build.files.keys()].join(', ') || 'none'}.`,
    ];
  }
  const path = `${folder}/${flavour === 'local' ? expected.replace(/\.js$/, '.local.js') : expected}`;
  const file = new SourceText(path, readLines(path));
  const {tokens, segments} = patternOf(file);
  const mismatch = findMismatch(tokens, output.text);
  if (mismatch) return [explainMismatch(mismatch, file, new SourceText(generated, output.text))];
  const faults = flavour === 'linked' ? [] : checkSegments(segments, build, generated);
  return faults.map((fault) => `${path}: ${fault}`);
}

function patternOf({path, text}: SourceText): Pattern {
  try {
    return parsePattern(text);
  } catch (error) {
    throw error instanceof CaseError ? new CaseError(`${path}:${error.message}`) : error;
  }
}

/** On the scripts that the expectation names, or on all of them if it names none. */
function runExtraChecks({files, checks}: Expectation, build: CaseBuild): string[] {
  const names = files.length > 0 ? files.map(({generated}) => generated) : [...build.files.keys()];
  return [...new Set(names)].flatMap((name) => {
    const code = /\.[cm]?js$/.test(name) && build.files.get(name)?.text;
    return code
      ? checks.flatMap((check) => runExtraCheck(check, code)).map((fault) => `${name}: ${fault}`)
      : [];
  });
}
