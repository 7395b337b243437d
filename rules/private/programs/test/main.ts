/** The runner of `jasmine_node_test`. */
import {pathToFileURL} from 'node:url';
import {placeOf} from '../../../../compiler/7-programs/worker/layout.ts';
import {runAction} from '../action.ts';
import {takeHits} from '../coverage/hits.ts';
import {coverageReport} from '../coverage/lcov.ts';
import {Modules} from '../modules.ts';
import {copyFiles, layOutRunfiles} from '../runfiles.ts';
import {runJasmine} from './jasmine.ts';

await runAction(async (flags) => {
  const root = layOutRunfiles(flags);
  for (const directory of flags.all('instrumented')) copyFiles(directory, root);
  const report = coverageReport(flags);
  const modules = new Modules(flags.all('manifest'));
  const specs = flags.all('spec').map(placeOf);
  // TypeScript in `srcs` is written for Node as it is.
  if (modules.manifests.length > 0 || specs.some((spec) => spec.endsWith('js'))) {
    const {loadAsCompiled} = await import('./loading/hooks.ts');
    loadAsCompiled(modules, root);
    process.setSourceMapsEnabled(true);
  }
  process.chdir(root);
  await runJasmine(
    async () => {
      for (const spec of specs) await import(pathToFileURL(`${root}/${spec}`).href);
    },
    () => report(takeHits()),
  );
});
