import {parseArgs} from 'node:util';
import {CaseError} from './files.ts';
import {shellWord} from './shell.ts';
import {isCi, isMode, MODES, Suite, warningsOf, type TestMode, type Test} from './suite.ts';
import {DISK} from '../compiler/1-foundations/host/disk.ts';
import type {Compiler} from '../compiler/7-programs/verify/compiler.ts';
import {UsageError} from '../compiler/7-programs/cli/usage.ts';
import {startNgc} from '../compiler/7-programs/cli/verify.ts';

const HELP = `Runs the cases of every folder under DIR that has a TEST_CASES.json.

Usage
  trellis compliance DIR [FOLDER...] [options]

Options
  FOLDER           only this folder of DIR and those below it
  --mode LIST      some of ${MODES.join(',')} (default: all)
  --only REGEX     only tests whose "folder: description" matches
  --update         rewrite the goldens, creating missing ones, and run no tests
  --packages DIR   take Angular from DIR/node_modules (default: the nearest above the cases)
  --compiler NAME  trellis (default), or ngc to show that the cases are right
  --ngc DIR        where @angular/compiler-cli is installed (default: above DIR)
  -h, --help       show this
`;

const print = (text: string): void => void process.stdout.write(`${text}\n`);

export async function runCompliance(args: string[]): Promise<number> {
  const {values, positionals} = parseArgs({
    args,
    allowPositionals: true,
    options: {
      mode: {type: 'string'},
      only: {type: 'string', default: ''},
      update: {type: 'boolean'},
      compiler: {type: 'string', default: 'trellis'},
      packages: {type: 'string'},
      ngc: {type: 'string'},
      help: {type: 'boolean', short: 'h'},
    },
  });
  if (values.help) return (process.stdout.write(HELP), 0);
  const [root, ...folders] = positionals;
  if (root === undefined) throw new UsageError('Name the directory that holds the cases.');
  if (DISK.kindOf(root) !== 'directory') throw new UsageError(`${root} is not a directory.`);
  if (values.update && (values.only || values.mode)) {
    throw new UsageError(
      '--update rewrites whole goldens. Name a folder in place of --only or --mode.',
    );
  }
  const modes = values.mode?.split(',').map(modeNamed);
  const only = regExpOf(values.only);
  const compiler = await startCompiler(values.compiler, values.packages ?? root, values.ngc);
  const updateCommand = (folder: string): string =>
    ['trellis compliance', ...[root, folder].map(shellWord), '--update'].join(' ');
  const suite = new Suite({
    root,
    folders,
    modes,
    packages: values.packages,
    compiler,
    isCi: isCi(),
    updateCommand,
  });
  try {
    if (suite.folders.length === 0) {
      throw new UsageError(`There is no TEST_CASES.json under ${[root, ...folders].join(' ')}.`);
    }
    if (values.update) return await updateGoldens(suite);
    const isWanted = ({folder, description, mode}: Test): boolean =>
      mode === 'manifest' || only.test(`${folder}: ${description}`);
    return await runTests(suite.tests().filter(isWanted));
  } finally {
    suite.close();
    await compiler.close();
  }
}

function modeNamed(name: string): TestMode {
  if (isMode(name)) return name;
  throw new UsageError(`'${name}' is not a mode. They are ${MODES.join(', ')}.`);
}

function regExpOf(source: string): RegExp {
  try {
    return new RegExp(source);
  } catch {
    throw new UsageError(`--only needs a regular expression, and '${source}' is none.`);
  }
}

async function startCompiler(
  name: string,
  root: string,
  ngc: string | undefined,
): Promise<Compiler> {
  if (name === 'ngc') return startNgc(root, ngc).ngc;
  if (name !== 'trellis') throw new UsageError(`--compiler must be trellis or ngc, not '${name}'.`);
  const {Trellis} = await import('../compiler/7-programs/verify/trellis.ts');
  return new Trellis();
}

async function runTests(all: readonly Test[]): Promise<number> {
  if (all.length === 0) throw new UsageError('No test matches.');
  const hasFocus = all.some(({focused}) => focused);
  const tests = all.filter(({focused, excluded}) => !excluded && (focused || !hasFocus));
  for (const warning of warningsOf(all)) print(warning);
  let failed = 0;
  for (const {folder, mode, description, run} of tests) {
    const faults = await run();
    if (faults.length === 0) continue;
    failed++;
    print(
      `FAILED [${mode}] ${folder}: ${description}\n${faults.join('\n').replace(/^/gm, '  ')}\n`,
    );
  }
  if (hasFocus) print('Only cases with "focusTest" were run.');
  print(`${tests.length - failed} passed, ${failed} failed, ${all.length - tests.length} skipped`);
  return failed > 0 ? 1 : 0;
}

async function updateGoldens(suite: Suite): Promise<number> {
  let [updated, failed] = [0, 0];
  for (const folder of suite.folders) {
    try {
      if (!(await suite.updateGolden(folder))) continue;
      updated++;
      print(`Updated ${folder}`);
    } catch (error) {
      if (!(error instanceof CaseError)) throw error;
      failed++;
      print(`FAILED ${folder}: ${error.message}`);
    }
  }
  print(
    `${updated} updated, ${suite.folders.length - updated - failed} unchanged, ${failed} failed`,
  );
  return failed > 0 ? 1 : 0;
}
