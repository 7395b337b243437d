/** Compiles random programs with two compilers, many to a compilation, and compares the results. */
import fs from 'node:fs';
import {compareOutcomes, type Difference} from '../../compiler/verify/compare.ts';
import type {Compiler} from '../../compiler/verify/compiler.ts';
import type {Workspace} from '../testing/workspace.ts';
import {generateProgram, generateSettings, MODES} from './programs.ts';
import {Random} from './random.ts';

export interface BatchResult {
  readonly differences: readonly Difference[];
  /** How many programs both compilers emitted. The others were compared by their diagnostics. */
  readonly emitted: number;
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
  let folders = Array.from({length: size}, (_, index) => `p${index}`);
  for (const [index, folder] of folders.entries()) {
    const files = generateProgram(new Random(seed * 10_000 + index + 1), settings);
    for (const [name, text] of Object.entries(files))
      workspace.write({[`${folder}/${name}`]: text});
  }

  const project = workspace.pathOf('tsconfig.json');
  const differences: Difference[] = [];
  // One error stops all output, so programs that have one are left out of the next round.
  while (folders.length > 0) {
    const include = folders;
    fs.writeFileSync(project, JSON.stringify({compilerOptions, angularCompilerOptions, include}));
    const outcomes = await Promise.all([expected.compile({project}), actual.compile({project})]);
    const {diagnostics, outputs} = compareOutcomes(outcomes[0], outcomes[1]);
    const errors = outcomes.flatMap(({reports}) => reports.filter((it) => it.severity === 'error'));
    differences.push(...diagnostics);
    if (errors.length === 0)
      return {differences: [...differences, ...outputs], emitted: folders.length};
    folders = folders.filter(
      (folder) => !errors.some(({place}) => place?.path.startsWith(`${workspace.pathOf(folder)}/`)),
    );
    if (folders.length === include.length) {
      throw new Error(`Seed ${seed}: an error belongs to no program: ${errors[0].message}`);
    }
  }
  return {differences, emitted: 0};
}
