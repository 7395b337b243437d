/** Compiles random programs with two compilers, many to a compilation, and compares the results. */
import fs from 'node:fs';
import {compareOutcomes, type Difference} from '../../../compiler/7-programs/verify/compare.ts';
import type {Compiler} from '../../../compiler/7-programs/verify/compiler.ts';
import type {Workspace} from '../../testing/workspace.ts';
import {generateProgram, generateSettings, MODES} from './programs.ts';
import {Random} from './random.ts';

/** The code under which ngc reports an exception of its own. */
const CRASH = 'TS500';

export interface BatchResult {
  readonly differences: Difference[];
  /** How many programs both compilers emitted. */
  emitted: number;
  /** The first error of each program that was compared by its diagnostics alone. */
  readonly refused: string[];
  /** The programs on which the first compiler itself fails, so that nothing can be compared. */
  readonly crashed: string[];
}

/** The seed decides the options, and with its position each program. Each has a folder of its own. */
export async function compareBatch(
  [expected, actual]: readonly [Compiler, Compiler],
  workspace: Workspace,
  seed: number,
  size: number,
): Promise<BatchResult> {
  const settings = generateSettings(new Random(seed), MODES[seed % MODES.length]);
  const {compilerOptions, angularCompilerOptions} = settings;
  const all = Array.from({length: size}, (_, index) => `p${index}`);
  for (const [index, folder] of all.entries()) {
    const files = generateProgram(
      new Random(seed * 10_000 + index + 1, workspace.release),
      settings,
    );
    for (const [name, text] of Object.entries(files))
      workspace.write({[`${folder}/${name}`]: text});
  }

  const project = workspace.pathOf('tsconfig.json');
  const result: BatchResult = {differences: [], emitted: 0, refused: [], crashed: []};
  const compare = async (include: readonly string[]): Promise<void> => {
    if (include.length === 0) return;
    fs.writeFileSync(project, JSON.stringify({compilerOptions, angularCompilerOptions, include}));
    const outcomes = await Promise.all([expected.compile({project}), actual.compile({project})]);
    const errors = outcomes.flatMap(({reports}) => reports.filter((it) => it.severity === 'error'));
    if (include.length > 1 && errors.some(({place}) => !place)) {
      await compare(include.slice(0, include.length >> 1));
      return compare(include.slice(include.length >> 1));
    }
    if (outcomes[0].reports.some(({code}) => code === CRASH)) {
      result.crashed.push(...include);
      return;
    }
    const {diagnostics, outputs} = compareOutcomes(outcomes[0], outcomes[1]);
    if (errors.length === 0) {
      result.differences.push(...diagnostics, ...outputs);
      result.emitted += include.length;
      return;
    }
    // One error stops all output, so the programs without one are compiled again by themselves.
    const isIn = (folder: string, path: string | null | undefined): boolean =>
      !path || path.startsWith(`${workspace.pathOf(folder)}/`);
    const sound = include.filter((folder) => {
      const error = errors.find(({place}) => isIn(folder, place?.path));
      if (!error) return true;
      result.refused.push(error.code);
      result.differences.push(...diagnostics.filter(({path}) => isIn(folder, path)));
      return false;
    });
    if (sound.length === include.length) throw new Error(`Seed ${seed}: ${errors[0].message}`);
    return compare(sound);
  };
  await compare(all);
  return result;
}
