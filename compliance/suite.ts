/** Turns a tree of case folders into tests. The command line and Jasmine both run these. */
import {globSync} from 'tinyglobby';
import {directoryOf, relativePath, resolvePath} from '../compiler/1-foundations/text/paths.ts';
import {checkRelease, type Release} from '../compiler/1-foundations/releases/release.ts';
import type {Compiler} from '../compiler/7-programs/verify/compiler.ts';
import {CaseError} from './files.ts';
import {Folder} from './folder.ts';
import {GOLDEN} from './golden.ts';
import {
  appliesTo,
  expectsErrors,
  expectsOutput,
  MANIFEST,
  readManifest,
  SCRIPT_MODES,
  type TestCase,
} from './manifest.ts';
import {Stage} from './stage.ts';

export const MODES = [
  'full',
  'partial',
  'linked',
  'local',
  'declarations',
  'lowering',
  'run',
] as const;
export type TestMode = (typeof MODES)[number];

export interface SuiteOptions {
  readonly root: string;
  readonly compiler: Compiler;
  readonly modes?: readonly TestMode[];
  /** Only these folders and those below them, relative to the root. */
  readonly folders?: readonly string[];
  /** The folder in which Angular is installed, if not the nearest. */
  readonly packages?: string;
  /** Where `focusTest` is a mistake. */
  readonly isCi: boolean;
  /** What to run to rewrite the golden of a folder, which is given relative to the root. */
  updateCommand(folder: string): string;
}

export interface Test {
  /** Relative to the root. */
  readonly folder: string;
  readonly mode: TestMode | 'manifest';
  readonly description: string;
  readonly focused: boolean;
  readonly excluded: boolean;
  /** To be said once, such as why it is excluded though its manifest does not ask for that. */
  readonly warning?: string;
  /** Resolves to what is wrong. */
  run(): Promise<string[]>;
}

type Check = (folder: Folder, testCase: TestCase) => Promise<string[]>;

const CASE_MODES: Readonly<
  Record<Exclude<TestMode, 'partial'>, readonly [filters: readonly string[], Check]>
> = {
  full: [['full compile'], (folder, each) => folder.checkCompiled(each, 'full')],
  linked: [['linked compile'], (folder, each) => folder.checkLinked(each)],
  local: [['local compile'], (folder, each) => folder.checkCompiled(each, 'local')],
  declarations: [
    ['declaration-only emit'],
    (folder, each) => folder.checkSameAsFull(each, 'declarations'),
  ],
  lowering: [['full compile'], (folder, each) => folder.checkSameAsFull(each, 'fast')],
  run: [SCRIPT_MODES, (folder, each) => folder.checkRun(each)],
};

export const isMode = (name: string): name is TestMode => MODES.some((mode) => mode === name);

export class Suite {
  /** Relative to the root, sorted. */
  readonly folders: readonly string[];
  readonly #options: SuiteOptions;
  readonly #stage: Stage;

  constructor(options: SuiteOptions) {
    const {root, folders = []} = options;
    this.#options = options;
    this.#stage = new Stage(options.packages);
    const all = globSync(`**/${MANIFEST}`, {cwd: root, ignore: '**/node_modules/**'}).map(
      directoryOf,
    );
    const isUnder = (wanted: string, folder: string): boolean =>
      `${resolvePath(root, folder)}/`.startsWith(`${resolvePath(root, wanted)}/`);
    const found = all.filter(
      (folder) => folders.length === 0 || folders.some((each) => isUnder(each, folder)),
    );
    // A misspelt name among sound ones stays in the list, and fails for want of a manifest.
    const misspelt = folders.filter((each) => !found.some((folder) => isUnder(each, folder)));
    this.folders = found.length > 0 ? [...found, ...misspelt].sort() : [];
  }

  /** Nothing is compiled until a test runs. */
  tests(): Test[] {
    return this.folders.flatMap((folder) => {
      try {
        return this.#testsOf(folder);
      } catch (error) {
        return testOf(folder, 'manifest', MANIFEST, () => Promise.reject(error));
      }
    });
  }

  /** Resolves to whether the golden changed. Rejects with a `CaseError` and leaves it as it was. */
  async updateGolden(folder: string): Promise<boolean> {
    return this.#open(folder).folder.updateGolden();
  }

  /** Leaves the compiler to its owner. */
  close(): void {
    this.#stage.remove();
  }

  #open(name: string): {folder: Folder; cases: TestCase[]; release: Release} {
    const absolute = resolvePath(this.#options.root, name);
    const relative = relativePath('.', absolute) || '.';
    const path = relative.startsWith('../../') ? absolute : relative;
    const cases = readManifest(`${path}/${MANIFEST}`);
    const release = this.#stage.releaseFor(path);
    const applying = cases.filter((each) => appliesTo(each, release.version));
    return {
      folder: new Folder(path, applying, this.#options.compiler, this.#stage),
      cases,
      release,
    };
  }

  #testsOf(name: string): Test[] {
    const {modes = MODES, compiler, isCi, updateCommand} = this.#options;
    const {folder, cases, release} = this.#open(name);
    const strays = (isCi ? cases : [])
      .filter(({focused}) => focused)
      .map(({description}) =>
        testOf(name, 'manifest', description, async () => [
          `${name}/${MANIFEST}: remove "focusTest", which would keep every other case from running.`,
        ]),
      );
    const tests = modes.flatMap((mode) => {
      if (mode === 'partial') {
        return folder.needsGolden
          ? testOf(name, mode, GOLDEN, () => folder.checkGolden(updateCommand(name)))
          : [];
      }
      const [filters, check] = CASE_MODES[mode];
      return cases
        .filter(
          (each) =>
            each.modes.some((filter) => filters.includes(filter)) && hasPoint(each, mode, compiler),
        )
        .map((each) => ({
          ...testOf(name, mode, each.description, () => check(folder, each)),
          focused: each.focused && !isCi,
          excluded: each.excluded,
          ...(each.inputFiles.length === 0 && withoutInputs(name, each)),
          ...(!appliesTo(each, release.version) && {focused: false, excluded: true}),
        }));
    });
    const warning = checkRelease(release).find(({severity}) => severity === 'warning')?.message;
    return [...strays, ...tests.map((test) => ({warning, ...test}))];
  }
}

function withoutInputs(folder: string, {description}: TestCase): Partial<Test> {
  const warning = `${folder}/${MANIFEST}: "${description}" is skipped, since its inputFiles are empty.`;
  return {focused: false, excluded: true, warning};
}

function hasPoint(testCase: TestCase, mode: TestMode, compiler: Compiler): boolean {
  if (mode === 'run') return expectsOutput(testCase);
  if (mode === 'lowering') return compiler.name === 'trellis' && !expectsErrors(testCase);
  // Declaration-only emit checks little, so it need not repeat the errors of a full compilation.
  return !(
    mode === 'declarations' &&
    expectsErrors(testCase) &&
    testCase.modes.includes('full compile')
  );
}

function testOf(
  folder: string,
  mode: Test['mode'],
  description: string,
  check: () => Promise<string[]>,
): Test {
  const run = (): Promise<string[]> =>
    check().catch((error: unknown) => [
      error instanceof CaseError
        ? error.message
        : String(error instanceof Error ? error.stack : error),
    ]);
  return {folder, mode, description, focused: false, excluded: false, run};
}

export const warningsOf = (tests: readonly Test[]): string[] => [
  ...new Set(tests.flatMap(({warning}) => (warning ? `Warning: ${warning}` : []))),
];

/** Whether the environment is that of a CI service. */
export const isCi = (): boolean => !/^(|0|false)$/i.test(process.env.CI ?? '');
