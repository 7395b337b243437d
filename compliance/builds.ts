/** Compiles the cases of one folder, each at most once in each way, and together where that is safe. */
import fs from 'node:fs';
import type {OutputFile} from '../compiler/6-driver/types.ts';
import {relativePath} from '../compiler/1-foundations/text/paths.ts';
import type {Compiler, Report} from '../compiler/7-programs/verify/compiler.ts';
import {isSeparateModule} from './separate.ts';
import {expectsErrors, type CaseOptions, type TestCase} from './manifest.ts';

export interface CaseBuild {
  /** The copy of the folder that was compiled. */
  readonly directory: string;
  readonly reports: readonly Report[];
  /** By their paths relative to the output directory: source by source, scripts first. */
  readonly files: ReadonlyMap<string, OutputFile>;
}

export type Variant = keyof typeof VARIANTS;

/** Expected files are written in TypeScript's formatting, so it lowers all but one variant. */
const VARIANTS = {
  full: {mode: 'full compile', angular: {}, typescript: {}},
  fast: {mode: 'full compile', angular: {lowerWithTypeScript: false}, typescript: {}},
  partial: {mode: 'linked compile', angular: {compilationMode: 'partial'}, typescript: {}},
  local: {mode: 'local compile', angular: {compilationMode: 'experimental-local'}, typescript: {}},
  declarations: {
    mode: 'declaration-only emit',
    angular: {_experimentalAllowEmitDeclarationOnly: true},
    typescript: {declaration: true, emitDeclarationOnly: true, noCheck: true},
  },
};

// #docregion options
const COMPILER_OPTIONS: CaseOptions = {
  target: 'es2022',
  module: 'es2015',
  moduleResolution: 'bundler',
  rootDir: '.',
  types: [],
  allowJs: true,
  declaration: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  noImplicitAny: true,
  strictNullChecks: true,
  skipLibCheck: true,
  newLine: 'lf',
};

const ANGULAR_OPTIONS: CaseOptions = {
  strictTemplates: false,
  enableI18nLegacyMessageIdFormat: false,
  lowerWithTypeScript: true,
};
// #enddocregion

/** Options through which the files of one program affect each other. */
const ENTANGLING_OPTIONS = [
  'paths',
  'baseUrl',
  'flatModuleOutFile',
  'generateExtraImportsInLocalMode',
];
const OUT_DIR = 'built';

export class Builds {
  readonly #compiler: Compiler;
  readonly #directory: string;
  readonly #cases: readonly TestCase[];
  readonly #projects = new Map<string, Promise<CaseBuild>>();
  readonly #groups = new Map<TestCase, string | null>();

  /** `cases` are those that may be compiled along with the one that is asked for. */
  constructor(compiler: Compiler, directory: string, cases: readonly TestCase[]) {
    this.#compiler = compiler;
    this.#directory = directory;
    this.#cases = cases;
  }

  /** Any diagnostic halves the batch, so it is only ever reported for a case compiled alone. */
  async of(testCase: TestCase, variant: Variant): Promise<CaseBuild> {
    const {mode} = VARIANTS[variant];
    const group = this.#groupOf(testCase);
    let batch = this.#cases.filter(
      (other) => group !== null && other.modes.includes(mode) && this.#groupOf(other) === group,
    );
    while (batch.length > 1 && batch.includes(testCase)) {
      const build = await this.#compile(batch, variant);
      if (build.reports.length === 0) return this.#shareOf(testCase, build);
      const half = batch.length >> 1;
      batch = batch.indexOf(testCase) < half ? batch.slice(0, half) : batch.slice(half);
    }
    return this.#compile([testCase], variant);
  }

  /** Cases of one group compile together as they do apart. Null for a case that must be alone. */
  #groupOf(testCase: TestCase): string | null {
    if (!this.#groups.has(testCase)) {
      const {compilerOptions, angularCompilerOptions} = testCase;
      const options = JSON.stringify([compilerOptions, angularCompilerOptions]);
      const isSeparate =
        !expectsErrors(testCase) &&
        !ENTANGLING_OPTIONS.some(
          (name) => name in compilerOptions || name in angularCompilerOptions,
        ) &&
        testCase.inputFiles.every((file) => isSeparateModule(`${this.#directory}/${file}`));
      this.#groups.set(testCase, isSeparate ? options : null);
    }
    return this.#groups.get(testCase) ?? null;
  }

  #shareOf({inputFiles}: TestCase, build: CaseBuild): CaseBuild {
    const files = inputFiles.flatMap((input) =>
      [...build.files].filter(([, {sourcePath}]) => sourcePath === `${this.#directory}/${input}`),
    );
    return {...build, files: new Map(files)};
  }

  #compile(cases: readonly TestCase[], variant: Variant): Promise<CaseBuild> {
    const {angular, typescript} = VARIANTS[variant];
    const [{compilerOptions, angularCompilerOptions}] = cases;
    const tsconfig = JSON.stringify({
      compilerOptions: {...COMPILER_OPTIONS, ...compilerOptions, ...typescript, outDir: OUT_DIR},
      angularCompilerOptions: {...ANGULAR_OPTIONS, ...angularCompilerOptions, ...angular},
      files: [...new Set(cases.flatMap(({inputFiles}) => inputFiles))],
    });
    let build = this.#projects.get(tsconfig);
    if (!build) this.#projects.set(tsconfig, (build = this.#build(tsconfig)));
    return build;
  }

  async #build(tsconfig: string): Promise<CaseBuild> {
    const directory = this.#directory;
    const project = `${directory}/tsconfig.case-${this.#projects.size}.json`;
    fs.writeFileSync(project, tsconfig);
    const {reports, outputs} = await this.#compiler.compile({project});
    const sources = [...new Set(outputs.map(({sourcePath}) => sourcePath))];
    const rank = ({sourcePath, path}: OutputFile): number =>
      2 * sources.indexOf(sourcePath) + Number(/\.d\.[cm]?ts/.test(path));
    const files = outputs
      .toSorted((a, b) => rank(a) - rank(b))
      .map((file): [string, OutputFile] => [
        relativePath(`${directory}/${OUT_DIR}`, file.path),
        file,
      ]);
    return {directory, reports, files: new Map(files)};
  }
}
