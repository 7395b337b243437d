/** Compiles ordinary programs with two compilers, many to a compilation, and runs both outputs. */
import {pathToFileURL} from 'node:url';
import {relativePath} from '../../../../compiler/1-foundations/text/paths.ts';
import type {CompileOutcome, Compiler} from '../../../../compiler/7-programs/verify/compiler.ts';
import {execute} from '../../../../compliance/execute.ts';
import type {Workspace} from '../../../testing/workspace.ts';
import {Random} from '../random.ts';
import {generateOrdinary} from './program.ts';
import {generateSettings, type OrdinarySettings} from './settings.ts';
import {GLOBALS} from './writer.ts';

export interface BehaviourResult {
  readonly settings: OrdinarySettings;
  /** For each program that behaves in two ways, the first event that differs. */
  readonly differences: readonly string[];
  /** How many programs were run, how many files they have, and how many threw while loading. */
  readonly programs: number;
  readonly files: number;
  readonly thrown: number;
  /** Those whose output from the first compiler throws while loading, where the other's goes on. */
  readonly broken: readonly string[];
  /** The first error of each program that a compiler refused. */
  readonly refused: readonly string[];
}

interface Observed {
  readonly name: string;
  readonly hasLoaded: boolean;
  /** How many events came before it had loaded, or failed to. */
  readonly loadedAfter: number;
  readonly events: readonly string[];
}

const OBSERVER = pathToFileURL(`${import.meta.dirname}/observer.ts`).href;

/** The seed decides the options, and with its position each program. Each has a folder of its own. */
export async function compareBehaviour(
  [expected, actual]: readonly [Compiler, Compiler],
  workspace: Workspace,
  seed: number,
  size: number,
): Promise<BehaviourResult> {
  const settings = generateSettings(new Random(seed));
  const {compilerOptions, angularCompilerOptions} = settings;
  const fileCounts = new Map<string, number>();
  for (let index = 0; index < size; index++) {
    const files = Object.entries(generateOrdinary(new Random(seed * 10_000 + index + 1), settings));
    workspace.write(Object.fromEntries(files.map(([name, text]) => [`p${index}/${name}`, text])));
    fileCounts.set(`p${index}`, files.length);
  }
  workspace.write({'globals.d.ts': GLOBALS});

  const refused: string[] = [];
  /** One error stops all output, so the programs that have one are left out of the next try. */
  const compile = async (compiler: Compiler): Promise<CompileOutcome> => {
    const include = ['globals.d.ts', ...fileCounts.keys()];
    workspace.write({
      'tsconfig.json': JSON.stringify({compilerOptions, angularCompilerOptions, include}),
    });
    const outcome = await compiler.compile({project: workspace.pathOf('tsconfig.json')});
    const errors = outcome.reports.filter(({severity}) => severity === 'error');
    for (const {code, message, place} of errors) {
      const [folder] = relativePath(workspace.root, place?.path ?? '/').split('/');
      if (!include.includes(folder))
        throw new Error(`Seed ${seed}: ${compiler.name}: ${code}: ${message}`);
      if (fileCounts.delete(folder))
        refused.push(`${compiler.name} ${code} ${folder}:${place?.line}`);
    }
    return errors.length > 0 ? compile(compiler) : outcome;
  };
  // The second is the quicker to find the programs that are not well typed.
  const outcomes = [await compile(actual), await compile(expected)];
  const names = [...fileCounts.keys()];
  const [got, wanted] = await Promise.all(
    outcomes.map((each) => observe(workspace, each, names, settings)),
  );
  const broken = wanted.filter((each, index) => breaksOff(each, got[index])).map(({name}) => name);
  return {
    settings,
    differences: wanted.flatMap((each, index) =>
      broken.includes(each.name) ? [] : (firstDifference(each, got[index]) ?? []),
    ),
    broken,
    programs: names.length,
    files: [...fileCounts.values()].reduce((sum, count) => sum + count, 0),
    thrown: got.filter(({hasLoaded}) => !hasLoaded).length,
    refused,
  };
}

async function observe(
  workspace: Workspace,
  {outputs}: CompileOutcome,
  names: readonly string[],
  {isCommonJs}: OrdinarySettings,
): Promise<Observed[]> {
  const loaders = names.map(
    (name) => `${name}: async () => ${isCommonJs ? 'require' : 'import'}('./${name}/main.js'),`,
  );
  const entry = [
    `import {createRequire} from 'node:module';`,
    `import {observe} from ${JSON.stringify(OBSERVER)};`,
    `const require = createRequire(import.meta.url);`,
    `await observe({${loaders.join('\n')}});`,
  ];
  const files = new Map(
    outputs.map(({path, text}) => [relativePath(workspace.pathOf('out'), path), {text}]),
  );
  files.set('entry.mjs', {text: entry.join('\n')});
  files.set('package.json', {text: JSON.stringify({type: isCommonJs ? 'commonjs' : 'module'})});
  const {lines, failure} = await execute(workspace.root, files, ['entry.mjs']);
  if (failure !== null || lines.length !== names.length)
    throw new Error(`Not all of ${workspace.root} ran. ${failure}`);
  return lines.map((line) => JSON.parse(line));
}

function breaksOff(wanted: Observed, got: Observed): boolean {
  const before = wanted.events.slice(0, wanted.loadedAfter);
  return (
    !wanted.hasLoaded &&
    got.hasLoaded &&
    before.every((event, index) => event === got.events[index])
  );
}

const CONTEXT = 70;

function firstDifference({name, events: wanted}: Observed, {events: got}: Observed): string | null {
  const index = [...wanted, 'the end'].findIndex((event, at) => event !== (got[at] ?? 'the end'));
  if (index < 0) return null;
  const pair = [wanted[index] ?? 'the end', got[index] ?? 'the end'];
  const from = Math.max(
    0,
    pair[0].split('').findIndex((unit, at) => unit !== pair[1][at]) - CONTEXT,
  );
  const [before, after] = pair.map((event) => event.slice(from, from + 2 * CONTEXT));
  return `${name}, event ${index + 1}\n  - ${before}\n  + ${after}`;
}
