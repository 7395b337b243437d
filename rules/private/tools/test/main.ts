/** The runner of `jasmine_node_test`. */
import {pathToFileURL} from 'node:url';
import {placeOf} from '../../../../compiler/worker/layout.ts';
import {runAction} from '../action.ts';
import {layOutRunfiles} from '../runfiles.ts';
import {runJasmine} from './jasmine.ts';

await runAction(async (flags) => {
  process.chdir(layOutRunfiles(flags));
  await runJasmine(async () => {
    for (const spec of flags.all('spec')) await import(pathToFileURL(placeOf(spec)).href);
  });
});
