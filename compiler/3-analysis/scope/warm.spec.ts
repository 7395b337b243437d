import {Genes} from '../../../tools/testing/genes.ts';
import {tangledPaths, tangledProject} from '../../../tools/testing/tangled-project.ts';
import {tsconfig, Workspace} from '../../../tools/testing/workspace.ts';
import {Session} from '../../6-driver/session.ts';

// A longer run: WARM_SEEDS=50 WARM_EDITS=40 jasmine compiler/3-analysis/scope/warm.spec.ts
const SEEDS = Number(process.env['WARM_SEEDS'] ?? 2);
const EDITS = Number(process.env['WARM_EDITS'] ?? 6);

function flattened({diagnostics, outputs}) {
  const place = (location) => location && [location.file.path, location.start, location.end];
  return {
    diagnostics: diagnostics.map(({code, message, location, related}) => ({
      code,
      message,
      places: [location, ...related.map((note) => note.location)].map(place),
    })),
    outputs: Object.fromEntries(outputs.map(({path, text}) => [path, text])),
  };
}

function update(workspace, before, after) {
  const changed = Object.keys({...before, ...after}).filter((name) => before[name] !== after[name]);
  for (const name of changed) {
    if (name in after) workspace.write({[name]: after[name]});
    else workspace.remove(name);
  }
  return changed;
}

describe('after random edits across files, a warm build equals a cold one', () => {
  const warmSession = new Session();
  const coldSession = new Session();
  afterAll(() => Promise.all([warmSession.close(), coldSession.close()]));

  for (let seed = 0; seed < SEEDS; seed++) {
    const faults = seed % 2 === 1;
    it(
      `from seed ${seed}${faults ? ', with errors that come and go' : ''}`,
      async () => {
        const genes = new Genes(seed);
        const options = {
          declaration: true,
          sourceMap: true,
          lib: ['es2022', 'dom'],
          paths: tangledPaths(),
        };
        let files = tangledProject(genes);
        using workspace = new Workspace({...files, 'tsconfig.json': tsconfig(options)});
        const settings = {project: workspace.pathOf('tsconfig.json')};
        const warm = warmSession.compilation(settings);
        expect((await warm.build()).outputs.length).toBeGreaterThan(0);

        for (let edit = 0; edit < EDITS; edit++) {
          const mutated = [];
          let changed = [];
          while (changed.length === 0 || mutated.length < 1 + (edit % 4) * 8) {
            mutated.push(genes.mutate());
            const next = tangledProject(genes, {faults: faults && edit % 3 !== 2});
            changed = changed.concat(update(workspace, files, next));
            files = next;
          }
          const request = {allErrors: true};
          const promised = edit % 2 ? changed.map((name) => workspace.pathOf(name)) : undefined;
          const cold = coldSession.compilation(settings);
          const results = [warm.build({...request, changed: promised}), cold.build(request)];
          const [actual, expected] = (await Promise.all(results)).map(flattened);
          await cold.dispose();
          expect(actual)
            .withContext(`edit ${edit}: ${mutated.join(', ')}`)
            .toEqual(expected);
        }
        await warm.dispose();
      },
      EDITS * 20_000,
    );
  }
});
