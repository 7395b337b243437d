/** A workspace in which the programs of the test rules run as Bazel would run them. */
import {execFile} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {SaxesParser} from 'saxes';
import {globSync} from 'tinyglobby';
import {temporaryDirectory} from '../../rules/private/programs/action.ts';
import {type Files, REPOSITORY, tsconfig, Workspace} from './workspace.ts';

type Arguments = Readonly<Record<string, string | readonly string[]>>;

export interface TestRun {
  readonly status: number;
  readonly output: string;
  /** In the order of the JUnit report: the text of each spec's failures, which is empty if it passed. */
  readonly specs: Readonly<Record<string, string>>;
  readonly lcov: string;
}

/** Spares each program the stripping of the types of its sources. */
const NODE_COMPILE_CACHE = temporaryDirectory();
const PROGRAMS = path.join(REPOSITORY, 'rules/private/programs');

/** Scripts are compiled to the places of their sources, as one target. Packages are in `../npm`. */
export class TestRunfiles extends Workspace {
  #runs = 0;

  constructor(files: Files, manifest: object = {}) {
    super({
      'tsconfig.json': tsconfig({outDir: '.', inlineSourceMap: true, noCheck: true}),
      ...files,
    });
    fs.symlinkSync('.', this.pathOf('../npm'));
    const sources = this.find('**/*.ts');
    if (sources.length > 0) {
      this.write({
        'tsconfig.files.json': JSON.stringify({extends: './tsconfig.json', files: sources}),
      });
      const {status, stdout, stderr} = this.run('-p', 'tsconfig.files.json');
      if (status !== 0) throw new Error(stdout + stderr);
    }
    this.write({'target.manifest': JSON.stringify({files: this.scripts, paths: {}, ...manifest})});
  }

  get scripts(): string[] {
    return this.find('p/**/*.{js,mjs,cjs,json}');
  }

  find(pattern: string): string[] {
    return globSync(pattern, {cwd: this.root, ignore: ['**/node_modules/**']}).sort();
  }

  /** Runs a program of rules/private/programs, with none of the variables of the test that we are in. */
  async start(program: string, flags: Arguments, variables: object = {}): Promise<TestRun> {
    const scratch = this.pathOf(`../run-${this.#runs++}`);
    fs.mkdirSync(scratch);
    const {PATH, HOME, CHROME_BIN, TMPDIR} = process.env;
    const reports = {XML_OUTPUT_FILE: `${scratch}/test.xml`, COVERAGE_DIR: scratch};
    const env = {
      PATH,
      HOME,
      CHROME_BIN,
      TMPDIR,
      NODE_COMPILE_CACHE,
      TEST_TMPDIR: scratch,
      ...reports,
      ...variables,
    };
    const args = [
      '--experimental-vm-modules',
      '--disable-warning=ExperimentalWarning',
      path.join(PROGRAMS, program),
      ...Object.entries(flags).flatMap(([name, values]) =>
        [values].flat().map((value) => `--${name}=${value}`),
      ),
    ];
    const [status, output] = await new Promise<[number, string]>((resolve) =>
      execFile(process.execPath, args, {cwd: this.root, env}, (error, stdout, stderr) =>
        resolve([error ? Number(error.code ?? 1) : 0, stdout + stderr]),
      ),
    );
    const read = (pattern: string): string =>
      globSync(pattern, {cwd: scratch, absolute: true})
        .map((file) => fs.readFileSync(file, 'utf8'))
        .join('');
    return {status, output, specs: specsIn(read('test.xml')), lcov: read('*.dat')};
  }

  /** Runs an action, which must succeed. */
  async build(program: string, flags: Arguments): Promise<void> {
    const {status, output} = await this.start(program, flags);
    if (status !== 0) throw new Error(output);
  }

  /** The arguments that have ng_test's bundler take this workspace's scripts. */
  get bundling(): Arguments {
    const page = globSync(['testbed/page/*.ts', '{test,coverage}/*.ts'], {cwd: PROGRAMS});
    return {
      directory: 'p',
      manifest: 'target.manifest',
      input: this.scripts,
      spec: this.find('p/**/*.spec.js'),
      page: page.map((name) => `${name}\t${path.join(PROGRAMS, name)}`),
    };
  }
}

function specsIn(xml: string): Record<string, string> {
  const specs: Record<string, string> = {};
  let current = '';
  const parser = new SaxesParser();
  parser.on('opentag', ({name, attributes}) => {
    if (name === 'testcase') specs[(current = attributes.name)] ??= '';
  });
  parser.on('text', (text) => void (text.trim() && (specs[current] += text)));
  if (xml) parser.write(xml).close();
  return specs;
}
