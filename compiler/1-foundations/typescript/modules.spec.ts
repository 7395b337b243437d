import fc from 'fast-check';
import {ModuleKind, ModuleResolutionKind} from 'typescript/sync';
import {Workspace} from '../../../tools/testing/workspace.ts';
import {DISK} from '../host/disk.ts';
import {TrackedFiles} from '../incremental/files.ts';
import {Queries} from '../incremental/queries.ts';
import {ModuleResolution} from './modules.ts';
import {TypeScriptProcesses} from './processes.ts';

const FILES = ['a.ts', 'a.d.ts', 'a.js', 'b.d.ts', 'b/index.ts', 'c/index.ts', 'c.js', 'd/index.ts']
  .concat('e.tsx', 'e.x.ts', 'f/index.ts', 'f/main.ts', 'index.ts')
  .flatMap((name) => [`one/${name}`, ...(name > 'c' ? [`two/${name}`] : [])]);
const PATTERNS = ['*', '@x/*', '@x/a', '@x/*.x', '@*', '@x/d*', 'a'];
const TARGETS = ['./one/*', './two/*', './one/*.ts', './one/*/', './one/a.js', './one/a', './no/*'];
const NAMES = ['a', 'a.js', 'a.ts', 'a.d.ts', 'b', 'c', 'd', 'd/', 'd/.', 'e', 'e.x', 'f', 'g', ''];

describe('an import that is resolved without asking TypeScript', () => {
  it('leads where TypeScript says', async () => {
    using project = new Workspace({
      ...Object.fromEntries(FILES.map((name) => [name, ''])),
      'one/f/package.json': '{"types": "main.ts"}',
    });
    const processes = new TypeScriptProcesses(project.root, true);
    const asked = spyOn(processes, 'resolveOnce').and.callThrough();
    let count = 0;
    const targets = fc.array(fc.constantFrom(...TARGETS), {minLength: 1, maxLength: 2});
    const property = fc.property(fc.dictionary(fc.constantFrom(...PATTERNS), targets), (paths) => {
      const options = {
        module: ModuleKind.Preserve,
        moduleResolution: ModuleResolutionKind.Bundler,
        paths,
        pathsBasePath: project.root,
      };
      const queries = new Queries(true);
      const files = new TrackedFiles(DISK, queries, new Map());
      const modules = new ModuleResolution(processes, options, files, queries);
      const own = processes.blocking.createModuleResolver(options);
      for (const specifier of NAMES.flatMap((name) => [
        `@x/${name}`,
        `./one/${name}`,
        name || 'z',
      ])) {
        const {resolvedModule} = own.resolveModuleName(specifier, project.root, ModuleKind.ESNext);
        expect(modules.resolve(specifier, project.pathOf('main.ts')))
          .withContext(`${specifier} under ${JSON.stringify(paths)}`)
          .toBe(resolvedModule?.resolvedFileName);
        count++;
      }
    });
    try {
      fc.assert(property, {seed: 1, numRuns: 60});
    } finally {
      await processes.close();
    }
    expect(asked.calls.count()).toBeLessThan(count * 0.85);
  });
});
