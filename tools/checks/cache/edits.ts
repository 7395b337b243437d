/** Seeded edits to a small project, after each of which a build from the cache must equal a cold one. */
import assert from 'node:assert';
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {globSync} from 'tinyglobby';
import {Session} from '../../../compiler/6-driver/session.ts';
import {shown, type ShownResult} from '../../testing/build-result.ts';
import {Genes} from '../../testing/genes.ts';
import {tangledPaths, tangledProject} from '../../testing/tangled-project.ts';
import {typedFiles} from '../../testing/typed-files.ts';
import {REPOSITORY, tsconfig, Workspace} from '../../testing/workspace.ts';

export interface EditTrial {
  readonly seed: number;
  readonly edits: number;
  /** Every so many builds are made by the built command; the others by a new compilation here. */
  readonly processEvery: number;
}

export interface TrialCounts {
  withOutputs: number;
  withDiagnostics: number;
  inProcesses: number;
  moves: number;
}

const REQUEST = {allErrors: true};

/** In place of RxJS and the DOM, which would take most of each build's time. */
const SMALL_TYPINGS = {
  'small/rxjs.d.ts': 'export {};',
  'small/dom.d.ts': 'declare const document: {createElement(tag: string): {title: string}};',
};

type Faults = 'none' | 'types' | 'all';

function projectOf([tangle, genes]: readonly Genes[], faults: Faults): Record<string, string> {
  const options = {
    declaration: true,
    sourceMap: !genes.chance('no maps', 4),
    paths: {...tangledPaths(), rxjs: ['./small/rxjs.d.ts']},
    lib: ['es2015'],
  };
  return {
    ...tangledProject(tangle, {faults: faults === 'all'}),
    ...typedFiles(genes, faults !== 'none'),
    ...SMALL_TYPINGS,
    'tsconfig.json': tsconfig(options, {strictTemplates: !genes.chance('lax', 4)}),
  };
}

/** Throws at the first difference. */
export async function tryEdits({seed, edits, processEvery}: EditTrial): Promise<TrialCounts> {
  const genes = [new Genes(seed), new Genes(`typed ${seed}`)];
  const dice = new Genes(`dice ${seed}`);
  let faults: Faults = 'none';
  let files = projectOf(genes, faults);
  let workspace = new Workspace(files);
  using elsewhere = new Workspace({});
  const cache = elsewhere.pathOf('cache');
  const sessionsIn = (cwd: string) => [new Session({cwd, cache}), new Session({cwd})];
  let sessions = sessionsIn(workspace.root);
  const counts: TrialCounts = {withOutputs: 0, withDiagnostics: 0, inProcesses: 0, moves: 0};
  try {
    for (let edit = 0; edit <= edits; edit++) {
      const before = files;
      const mutated: string[] = [];
      // Errors come and go, so that both outputs and diagnostics are compared.
      if (dice.chance(`turn ${edit}`, 4))
        faults = dice.pick(`faults ${edit}`, ['none', 'none', 'types', 'all']);
      const part = dice.pick(`part ${edit}`, genes);
      const wanted = dice.pick(`size ${edit}`, [1, 1, 1, 2, 6]);
      for (let made = 0; edit > 0 && made < wanted;) {
        const [name, last] = [part.mutate(), JSON.stringify(files)];
        files = projectOf(genes, faults);
        if (JSON.stringify(files) !== last) made = mutated.push(name);
      }
      for (const name of Object.keys({...before, ...files})) {
        if (!(name in files)) workspace.remove(name);
        else if (files[name] !== before[name]) workspace.write({[name]: files[name]});
      }
      if (dice.chance(`move ${edit}`, 40)) {
        await Promise.all(sessions.map((session) => session.close()));
        workspace[Symbol.dispose]();
        workspace = new Workspace(files);
        sessions = sessionsIn(workspace.root);
        counts.moves++;
      }
      const {root} = workspace;
      const expected = await build(sessions[1], root);
      const context = `seed ${seed}, edit ${edit}: ${mutated.join(', ')}`;
      if (processEvery > 0 && edit % processEvery === 0) {
        assert.deepStrictEqual(runCommand(root, cache), asCommandShows(expected), context);
        counts.inProcesses++;
      } else {
        assert.deepStrictEqual(await build(sessions[0], root), expected, context);
      }
      counts.withOutputs += Number(expected.outputs.length > 0);
      counts.withDiagnostics += Number(expected.diagnostics !== '');
    }
    return counts;
  } finally {
    await Promise.all(sessions.map((session) => session.close()));
    workspace[Symbol.dispose]();
  }
}

async function build(session: Session, root: string): Promise<ShownResult> {
  const compilation = session.compilation({project: root, flags: []});
  const result = await compilation.build(REQUEST);
  await compilation.dispose();
  return shown(result, root);
}

interface CommandResult {
  readonly diagnostics: string;
  readonly outputs: Readonly<Record<string, string>>;
}

function asCommandShows({diagnostics, outputs}: ShownResult): CommandResult {
  return {diagnostics, outputs: Object.fromEntries(outputs.map(([name, , text]) => [name, text]))};
}

function runCommand(root: string, cache: string): CommandResult {
  const args = [path.join(REPOSITORY, 'dist/trellis.js'), '--cache', cache, '--all-errors'];
  const {stdout, stderr} = spawnSync(process.execPath, args, {cwd: root, encoding: 'utf8'});
  const names = globSync('out/**/*.*', {cwd: root});
  const read = (name: string): string => fs.readFileSync(path.join(root, name), 'utf8');
  const outputs = Object.fromEntries(names.map((name) => [name, read(name)]));
  fs.rmSync(path.join(root, 'out'), {recursive: true, force: true});
  return {diagnostics: stdout + stderr, outputs};
}
