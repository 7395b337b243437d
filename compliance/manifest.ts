/** Reads TEST_CASES.json into cases with every default filled in. */
import {Ajv, type ErrorObject, type ValidateFunction} from 'ajv';
import {isAbsolute, normalize} from 'node:path/posix';
import {isDeclarationPath} from '../compiler/1-foundations/text/paths.ts';
import {SourceText} from '../compiler/1-foundations/text/source.ts';
import {compareVersions, parseVersion} from '../compiler/1-foundations/releases/version.ts';
import type {CheckName, ExtraCheck} from './extra-checks.ts';
import {CaseError, readLines} from './files.ts';
import schema from './test-cases.schema.json' with {type: 'json'};

export const MANIFEST = 'TEST_CASES.json';

/** The entries of `compilationModeFilter` that give something to run. */
export const SCRIPT_MODES = ['full compile', 'linked compile', 'local compile'];

export type CaseOptions = Readonly<Record<string, unknown>>;

export interface TestCase {
  readonly description: string;
  readonly inputFiles: readonly string[];
  readonly compilerOptions: CaseOptions;
  readonly angularCompilerOptions: CaseOptions;
  readonly modes: readonly string[];
  /** Null for a case that holds on every release of Angular. */
  readonly releases: ReleaseRange | null;
  readonly exactErrors: boolean;
  readonly focused: boolean;
  readonly excluded: boolean;
  readonly expectations: readonly Expectation[];
}

/** Each bound is a major, a minor or a patch: `21`, `21.2`, `21.2.5`. */
export interface ReleaseRange {
  readonly since?: string;
  readonly before?: string;
}

export interface Expectation {
  readonly failureMessage: string;
  readonly files: readonly FilePair[];
  readonly errors: readonly ExpectedError[];
  readonly checks: readonly ExtraCheck[];
  /** The lines that running the case must print. */
  readonly output: readonly string[] | null;
}

export interface FilePair {
  readonly expected: string;
  readonly generated: string;
}

export interface ExpectedError {
  readonly message: string;
  readonly location?: string;
}

interface WrittenExpectation {
  failureMessage?: string;
  files?: (string | FilePair)[];
  expectedErrors?: ExpectedError[];
  expectedOutput?: string[];
  extraChecks?: (CheckName | ExtraCheck)[];
}

interface WrittenCase {
  description: string;
  inputFiles?: string[];
  compilerOptions?: CaseOptions;
  angularCompilerOptions?: CaseOptions;
  compilationModeFilter?: string[];
  releases?: ReleaseRange;
  exactErrors?: boolean;
  focusTest?: boolean;
  excludeTest?: boolean;
  expectations?: WrittenExpectation | WrittenExpectation[];
}

const validate: ValidateFunction<{cases: WrittenCase | WrittenCase[]}> = new Ajv({
  strictTuples: false,
  formats: {regex: isRegExp},
}).compile(schema);

export function readManifest(path: string): TestCase[] {
  const json = parseJson(path);
  if (!validate(json)) throw new CaseError(`${path}: ${explain(validate.errors?.[0])}`);
  return [json.cases].flat().map((written, index) => {
    const testCase = completeCase(written);
    const outside = testCase.inputFiles.find((file) => isAbsolute(file) || file.startsWith('../'));
    if (outside) {
      throw new CaseError(
        `${path}: cases[${index}].inputFiles names ${outside}, outside the folder.`,
      );
    }
    if (expectsOutput(testCase) && !testCase.modes.some((mode) => SCRIPT_MODES.includes(mode))) {
      throw new CaseError(
        `${path}: cases[${index}] has expectedOutput, so its compilationModeFilter needs one of ${SCRIPT_MODES.join(', ')}.`,
      );
    }
    const {since, before} = testCase.releases ?? {};
    if (since && before && reaches(since, before)) {
      throw new CaseError(
        `${path}: cases[${index}].releases is empty: none is since ${since} and before ${before}.`,
      );
    }
    return testCase;
  });
}

export const appliesTo = ({releases}: TestCase, version: string): boolean =>
  (!releases?.since || reaches(version, releases.since)) &&
  !(releases?.before && reaches(version, releases.before));

function reaches(version: string, bound: string): boolean {
  const [own, least] = [version, bound].map(
    (text) => parseVersion(text) ?? parseVersion(`${text}.0`) ?? parseVersion(`${text}.0.0`),
  );
  return own !== null && least !== null && compareVersions(own, least) >= 0;
}

export const expectsErrors = ({expectations}: TestCase): boolean =>
  expectations.some(({errors}) => errors.length > 0);

export const expectsOutput = ({expectations}: TestCase): boolean =>
  expectations.some(({output}) => output !== null);

function parseJson(path: string): unknown {
  const text = readLines(path);
  try {
    return JSON.parse(text);
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    const offset = /at position (\d+)/.exec(reason)?.[1];
    const line = offset ? `:${new SourceText(path, text).positionOf(Number(offset)).line + 1}` : '';
    throw new CaseError(`${path}${line}: not JSON. ${reason}`);
  }
}

function isRegExp(source: string): boolean {
  try {
    return Boolean(new RegExp(source));
  } catch {
    return false;
  }
}

function explain(error: ErrorObject | undefined): string {
  const {instancePath = '', keyword, params = {}, message}: Partial<ErrorObject> = error ?? {};
  const field = (last = ''): string =>
    `${instancePath}${last && `/${last}`}`
      .replace(/\/(\d+)/g, '[$1]')
      .replaceAll('/', '.')
      .slice(1) || 'the manifest';
  switch (keyword) {
    case 'required':
      return `${field(params.missingProperty)} is missing.`;
    case 'additionalProperties':
      return `${field(params.additionalProperty)} is not a known field.`;
    case 'enum':
      return `${field()} must be one of ${params.allowedValues.join(', ')}.`;
    case 'pattern':
      return `${field()} must be a version, such as "21" or "21.2.5".`;
    case 'format':
      return `${field()} is not a regular expression.`;
    default:
      return `${field()} ${message}.`;
  }
}

function completeCase(written: WrittenCase): TestCase {
  const inputFiles = (written.inputFiles ?? ['test.ts']).map(normalize);
  const expectations = [written.expectations ?? {}]
    .flat()
    .map((expectation) => completeExpectation(expectation, inputFiles));
  return {
    description: written.description,
    inputFiles,
    compilerOptions: written.compilerOptions ?? {},
    angularCompilerOptions: written.angularCompilerOptions ?? {},
    modes:
      written.compilationModeFilter ??
      schema.definitions.case.properties.compilationModeFilter.default,
    releases: written.releases ?? null,
    exactErrors: written.exactErrors ?? false,
    focused: written.focusTest ?? false,
    excluded: written.excludeTest ?? false,
    expectations,
  };
}

function completeExpectation(written: WrittenExpectation, inputFiles: string[]): Expectation {
  const errors = written.expectedErrors ?? [];
  const output = written.expectedOutput?.flatMap((lines) => lines.split('\n')) ?? null;
  const compiled =
    errors.length > 0 || output ? [] : inputFiles.filter((file) => !isDeclarationPath(file));
  const files = written.files ?? compiled.map((file) => file.replace(/\.([cm]?)tsx?$/, '.$1js'));
  return {
    failureMessage: written.failureMessage ?? 'Incorrect generated output.',
    files: files.map((file) =>
      typeof file === 'string'
        ? {expected: file, generated: normalize(file)}
        : {...file, generated: normalize(file.generated)},
    ),
    errors,
    output,
    checks: (written.extraChecks ?? []).map((check) =>
      typeof check === 'string' ? [check] : check,
    ),
  };
}
