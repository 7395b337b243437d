/** The checks of one case folder. Each resolves to what is wrong, and to nothing when all is well. */
import {createTwoFilesPatch} from 'diff';
import fs from 'node:fs';
import type {OutputFile} from '../compiler/6-driver/types.ts';
import {writeFileAtomically} from '../compiler/1-foundations/host/disk.ts';
import {
  compareCode,
  compareOutcomes,
  formatDifference,
  isCode,
  readSource,
} from '../compiler/7-programs/verify/compare.ts';
import type {Compiler, Report} from '../compiler/7-programs/verify/compiler.ts';
import {asSeenByImporters} from './typings.ts';
import {Builds, type CaseBuild, type Variant} from './builds.ts';
import {checkDiagnostics, checkExpectations} from './expectations.ts';
import {CaseError, readLines, withLineFeeds} from './files.ts';
import {counterparts, GOLDEN, parseGolden, printGolden, type GoldenFile} from './golden.ts';
import {expectsErrors, type TestCase} from './manifest.ts';
import {checkOutput} from './output.ts';
import {withCurrentRelease} from './placeholder.ts';
import type {Stage} from './stage.ts';

type PartialFile = GoldenFile & Pick<OutputFile, 'sourcePath'>;

const DIFF_LINES = 60;

export class Folder {
  readonly #path: string;
  readonly #cases: readonly TestCase[];
  readonly #compiler: Compiler;
  readonly #stage: Stage;
  #builds: Builds | undefined;

  constructor(path: string, cases: readonly TestCase[], compiler: Compiler, stage: Stage) {
    this.#path = path;
    this.#cases = cases;
    this.#compiler = compiler;
    this.#stage = stage;
  }

  get #goldenPath(): string {
    return `${this.#path}/${GOLDEN}`;
  }

  get needsGolden(): boolean {
    return this.#cases.some(isLinked) || fs.existsSync(this.#goldenPath);
  }

  async checkCompiled(testCase: TestCase, variant: 'full' | 'local'): Promise<string[]> {
    return checkExpectations(testCase, await this.#build(testCase, variant), this.#path, variant);
  }

  /** Links the golden's files, or the compiler's own where the golden lacks them. */
  async checkLinked(testCase: TestCase): Promise<string[]> {
    const linked = await this.#link(testCase, await this.#storedFilesOf(testCase));
    return checkExpectations(testCase, linked, this.#path, 'linked');
  }

  /** Runs the case as each of its modes compiles it, and a full compilation lowered in both ways. */
  async checkRun(testCase: TestCase): Promise<string[]> {
    const has = (mode: string): boolean => testCase.modes.includes(mode);
    const builds = {
      full: has('full compile') && (() => this.#build(testCase, 'full')),
      fast:
        has('full compile') &&
        this.#compiler.name === 'trellis' &&
        (() => this.#build(testCase, 'fast')),
      linked: has('linked compile') && (() => this.#link(testCase, new Map())),
      local: has('local compile') && (() => this.#build(testCase, 'local')),
    };
    for (const [name, build] of Object.entries(builds)) {
      const faults = build ? await checkOutput(testCase, await build()) : [];
      if (faults.length > 0) return [`In the ${name} build:`, ...faults];
    }
    return [];
  }

  /** The variant must give the program, or for declarations the typings, of a full compilation. */
  async checkSameAsFull(testCase: TestCase, variant: 'fast' | 'declarations'): Promise<string[]> {
    const build = await this.#build(testCase, variant);
    const faults = checkDiagnostics(testCase, build);
    if (faults.length > 0 || expectsErrors(testCase)) return faults;
    const full = await this.#build(testCase, 'full');
    const isWanted = ({path}: OutputFile): boolean =>
      variant === 'fast' || /\.d\.[cm]?ts$/.test(path);
    const {outputs} = compareOutcomes(
      {reports: [], outputs: [...full.files.values()].filter(isWanted)},
      {reports: [], outputs: [...build.files.values()]},
      variant === 'declarations' ? asSeenByImporters : undefined,
    );
    return outputs.map((each) => formatDifference(each, build.directory, ['full', variant]));
  }

  /** Exact for the compiler that wrote the golden. For the other, it must hold the same programs. */
  async checkGolden(updateCommand: string): Promise<string[]> {
    const files = await this.#partialFiles();
    const path = this.#goldenPath;
    const advice = `To rewrite it, run: ${updateCommand}`;
    if (!fs.existsSync(path))
      return files.length > 0 ? [`${path} is missing. To create it, run: ${updateCommand}`] : [];
    const text = readLines(path);
    const written = parseGolden(text);
    const golden = withCurrentRelease(written, files);
    const stored = golden === written ? text : printGolden(golden);
    const fresh = this.#print(files);
    // Editors and commit hooks leave one line break at the end of a file, where a golden has two.
    if (stored.trimEnd() === fresh.trimEnd()) return [];
    const matches = counterparts(files, golden);
    const hasSameFiles = files.length === golden.files.length && matches.every(Boolean);
    if (golden.writer === this.#compiler.name || !hasSameFiles) {
      const patch = createTwoFilesPatch(GOLDEN, 'the compiler now', stored, fresh, '', '', {
        context: 2,
        timeout: 5000,
      });
      const lines = patch?.split('\n').slice(1) ?? ['The differences are too many to show.'];
      const more =
        lines.length > DIFF_LINES ? [`… and ${lines.length - DIFF_LINES} more lines`] : [];
      return [[`${path} is stale.`, ...lines.slice(0, DIFF_LINES), ...more, advice].join('\n')];
    }
    // ngc's side is the expected one, be it the golden or the output.
    const ordered = (stored: string, built: string): [string, string] =>
      this.#compiler.name === 'ngc' ? [built, stored] : [stored, built];
    const differences = files
      .flatMap(({name, text, sourcePath}, index) =>
        compareCode(name, ...ordered(matches[index]?.text ?? '', text), readSource(sourcePath)),
      )
      .map((each) => formatDifference(each, '.', ordered('golden', this.#compiler.name)));
    if (differences.length === 0) return [];
    return [
      [`${path}, written by ${golden.writer}, holds another program.`, ...differences, advice].join(
        '\n',
      ),
    ];
  }

  /** Resolves to whether the file changed. */
  async updateGolden(): Promise<boolean> {
    const fresh = this.#print(await this.#partialFiles());
    const path = this.#goldenPath;
    if (fs.existsSync(path) ? fs.readFileSync(path, 'utf8') === fresh : fresh === '') return false;
    writeFileAtomically(path, fresh);
    return true;
  }

  #build(testCase: TestCase, variant: Variant): Promise<CaseBuild> {
    this.#builds ??= new Builds(this.#compiler, this.#stage.copy(this.#path), this.#cases);
    return this.#builds.of(testCase, variant);
  }

  async #link(
    testCase: TestCase,
    stored: ReadonlyMap<string, string | undefined>,
  ): Promise<CaseBuild> {
    const partial = await this.#build(testCase, 'partial');
    const jit = testCase.angularCompilerOptions.linkerJitMode === true;
    const reports: Report[] = [...partial.reports];
    const files = new Map(partial.files);
    for (const [name, file] of partial.files) {
      if (!/\.[cm]?js$/.test(name)) continue;
      const linked = await this.#compiler.link({
        path: file.path,
        text: stored.get(name) ?? file.text,
        jit,
        angularVersion: this.#stage.releaseFor(this.#path).version,
      });
      reports.push(...linked.reports);
      files.set(name, {...file, text: linked.text});
    }
    return {...partial, reports, files};
  }

  #print(files: readonly GoldenFile[]): string {
    return withLineFeeds(printGolden({writer: this.#compiler.name, files}));
  }

  /** Throws if a case does not compile, so that no golden loses a case unnoticed. */
  async #partialFiles(): Promise<PartialFile[]> {
    const files: PartialFile[] = [];
    for (const testCase of this.#cases.filter(isLinked)) {
      const build = await this.#build(testCase, 'partial');
      const [fault] = testCase.excluded ? [] : checkDiagnostics(testCase, build);
      if (fault) throw new CaseError(`${testCase.description}: ${fault}`);
      files.push(...partialFilesOf(build));
    }
    return files;
  }

  async #storedFilesOf(testCase: TestCase): Promise<Map<string, string | undefined>> {
    if (!isLinked(testCase) || !fs.existsSync(this.#goldenPath)) return new Map();
    const own = partialFilesOf(await this.#build(testCase, 'partial'));
    const golden = withCurrentRelease(parseGolden(readLines(this.#goldenPath)), own);
    const isRepeated = own.some(
      ({name}) => golden.files.filter((file) => file.name === name).length > 1,
    );
    const files: PartialFile[] = [];
    for (const earlier of isRepeated ? this.#cases.slice(0, this.#cases.indexOf(testCase)) : []) {
      if (isLinked(earlier)) files.push(...partialFilesOf(await this.#build(earlier, 'partial')));
    }
    const matches = counterparts([...files, ...own], golden).slice(files.length);
    return new Map(own.map(({name}, index) => [name, matches[index]?.text]));
  }
}

/** Whether the golden holds it. One golden serves every release, and so only cases that hold on all. */
const isLinked = (testCase: TestCase): boolean =>
  testCase.releases === null &&
  testCase.modes.includes('linked compile') &&
  !expectsErrors(testCase) &&
  testCase.inputFiles.length > 0;

const partialFilesOf = ({files}: CaseBuild): PartialFile[] =>
  [...files]
    .filter(([name]) => isCode(name))
    .map(([name, {text, sourcePath}]) => ({name, text, sourcePath}));
