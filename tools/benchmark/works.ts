/** The kinds of work that are timed, and the command by which each tool does them. */
import fs from 'node:fs';
import path from 'node:path';
import {findNgc} from '../../compiler/7-programs/verify/ngc.ts';
import {applyEdit, type PlannedEdit} from './edits.ts';
import type {TimedProject} from './subject.ts';

export interface TimedCommand {
  /** Arguments to Node. */
  readonly args: readonly string[];
  /** In place of the work's. */
  readonly cwd?: string;
  /** Runs before each round, untimed. */
  prepare?(round: number): void;
}

export interface Work {
  /** A warm command prints one median for each title; a cold one is timed from outside. */
  readonly titles: readonly string[];
  readonly warm: boolean;
  /** By tool, in the order in which they run. The others are compared with the first. */
  readonly commands: Readonly<Record<string, TimedCommand>>;
  readonly cwd: string;
  /** What must run once before the others. */
  readonly setUp?: readonly TimedCommand[];
}

export const ROOT = path.resolve(import.meta.dirname, '../..');
const inRoot = (name: string): string => path.join(ROOT, name);
const TRELLIS = inRoot('dist/trellis.js');
const TSC = inRoot('node_modules/typescript/bin/tsc');

/** The project's own, so that it is of the project's release of Angular. */
function ngcOf(tsconfig: string): string {
  const found = findNgc([path.dirname(tsconfig), inRoot('tools/reference')]);
  if (!found) throw new Error('Run `npm ci` first.');
  return found.directory;
}

const buildArguments = (tsconfig: string, out: string): string[] => [
  '-p',
  tsconfig,
  '--outDir',
  out,
  '--sourceMap',
];

export function coldBuild({tsconfig}: TimedProject, out: string): Work {
  const args = buildArguments(tsconfig, out);
  return {
    titles: ['Cold, checked, with source maps'],
    warm: false,
    cwd: path.dirname(tsconfig),
    commands: {
      trellis: {args: [TRELLIS, ...args]},
      ngc: {args: [`${ngcOf(tsconfig)}/bundles/src/bin/ngc.js`, ...args]},
      'TypeScript 7 alone': {args: [TSC, ...args]},
    },
  };
}

/** The command `ngc` checks templates even under `noCheck`, so it is driven by a script that does not. */
export function uncheckedBuild(
  {tsconfig, sources}: TimedProject,
  out: string,
  scratch: string,
): Work {
  const list = path.join(scratch, 'sources.txt');
  fs.writeFileSync(list, sources.join('\n'));
  const unchecked = ['--noCheck', '--declaration', 'false', '--declarationMap', 'false'];
  return {
    titles: ['Cold, unchecked, JavaScript and source maps'],
    warm: false,
    cwd: path.dirname(tsconfig),
    commands: {
      trellis: {args: [TRELLIS, ...buildArguments(tsconfig, out), ...unchecked]},
      ngc: {
        args: [
          inRoot('tools/reference/benchmark/unchecked-ngc.ts'),
          ngcOf(tsconfig),
          tsconfig,
          out,
        ],
      },
      'oxc-angular': {args: [inRoot('tools/reference/benchmark/oxc.ts'), list, out]},
    },
  };
}

export function warmBuild({tsconfig, edits}: TimedProject, rounds: number): Work {
  const all = Object.values(edits);
  const args = [tsconfig, JSON.stringify({rounds, edits: all})];
  return {
    titles: all.map(({title}) => `Warm, ${title}`),
    warm: true,
    cwd: path.dirname(tsconfig),
    commands: {
      trellis: {args: [inRoot('tools/benchmark/warm-trellis.ts'), ...args]},
      ngc: {args: [inRoot('tools/reference/benchmark/warm-ngc.ts'), ngcOf(tsconfig), ...args]},
    },
  };
}

interface EditedCopy {
  readonly cwd: string;
  readonly cold: readonly string[];
  /** Its `prepare` makes the edit. */
  readonly cached: TimedCommand;
}

/** Files are edited on the disk, so this works on a copy of the nearest package around the project. */
function copyFor(tsconfig: string, edit: PlannedEdit, out: string, scratch: string): EditedCopy {
  let root = path.dirname(tsconfig);
  while (!fs.existsSync(`${root}/node_modules`) && root !== path.dirname(root))
    root = path.dirname(root);
  const copy = fs.mkdtempSync(path.join(scratch, 'copy-'));
  const inCopy = (file: string): string => path.join(copy, path.relative(root, file));
  fs.cpSync(root, copy, {
    recursive: true,
    filter: (file) => !['node_modules', '.git', '.angular'].includes(path.basename(file)),
  });
  fs.symlinkSync(`${root}/node_modules`, `${copy}/node_modules`, 'junction');
  const original = fs.readFileSync(edit.path, 'utf8');
  const cold = [TRELLIS, ...buildArguments(inCopy(tsconfig), out)];
  return {
    cwd: path.dirname(inCopy(tsconfig)),
    cold,
    cached: {
      args: [...cold, '--cache', `${copy}.cache`],
      prepare: (round) => fs.writeFileSync(inCopy(edit.path), applyEdit(original, edit, round)),
    },
  };
}

export function cachedBuild({tsconfig, edits}: TimedProject, out: string, scratch: string): Work {
  const {cwd, cold, cached} = copyFor(tsconfig, edits.template, out, scratch);
  const other = copyFor(tsconfig, edits.body, out, scratch);
  const empty = path.join(scratch, 'empty-cache');
  const ofBody = {...other.cached, cwd: other.cwd};
  return {
    titles: ['A new process, checked'],
    warm: false,
    cwd,
    setUp: [cached, ofBody],
    commands: {
      'trellis, cold': {args: cold},
      'trellis --cache, nothing changed': {args: cached.args},
      'trellis --cache, one template changed': cached,
      [`trellis --cache, ${edits.body.title}`]: ofBody,
      'trellis --cache, empty': {
        args: [...cold, '--cache', empty],
        prepare: () => fs.rmSync(empty, {recursive: true, force: true}),
      },
    },
  };
}

export function threadedBuild(
  {tsconfig}: TimedProject,
  out: string,
  counts: readonly string[],
): Work {
  const args = [TRELLIS, ...buildArguments(tsconfig, out)];
  const commandFor = (count: string): [string, TimedCommand] =>
    count === 'default'
      ? ['trellis', {args}]
      : [`trellis --threads ${count}`, {args: [...args, '--threads', count]}];
  return {
    titles: ['Cold, checked, with source maps'],
    warm: false,
    cwd: path.dirname(tsconfig),
    commands: Object.fromEntries(counts.map(commandFor)),
  };
}

/** `angularBuild` is the directory of an installed `@angular/build` 22.3 or later. */
export function linking(out: string, scratch: string, angularBuild: string | undefined): Work {
  const bundles = fs.mkdtempSync(path.join(scratch, 'bundles-'));
  for (const name of ['material', 'cdk', 'common', 'forms', 'router']) {
    const directory = inRoot(`node_modules/@angular/${name}/fesm2022`);
    for (const file of fs.readdirSync(directory).filter((each) => each.endsWith('.mjs'))) {
      fs.copyFileSync(path.join(directory, file), path.join(bundles, `${name}-${file}`));
    }
  }
  const peer = (...names: string[]): TimedCommand => ({
    args: [inRoot('tools/reference/benchmark/link.ts'), bundles, out, ...names],
  });
  return {
    titles: ['Linking Material, CDK, common, forms, router'],
    warm: false,
    cwd: ROOT,
    commands: {
      trellis: {args: [TRELLIS, 'link', bundles, '--outDir', out]},
      ...(angularBuild && {'@angular/build': peer('build', path.resolve(angularBuild))}),
      'Babel linker': peer('babel'),
      'oxc-angular': peer('oxc'),
    },
  };
}
