/** The runner of `jasmine_node_test`. */
import Module from 'node:module';
import path from 'node:path';
import {fileURLToPath, pathToFileURL} from 'node:url';
import {placeOf} from '../../../../compiler/7-programs/worker/layout.ts';
import {runAction} from '../action.ts';
import {Modules} from '../modules.ts';
import {layOutRunfiles} from '../runfiles.ts';
import {runJasmine} from './jasmine.ts';

type Resolve = (specifier: string, context: {parentURL?: string}) => object;

/** Node 22.15 added this, and the project's types are those of Node 20. */
interface Hooks {
  registerHooks(hooks: {resolve(...args: [...Parameters<Resolve>, next: Resolve]): object}): void;
}

const hasHooks = (api: object): api is Hooks => 'registerHooks' in api;

/** Node by itself knows no import without an extension, no `package_name` and no `paths`. */
function resolveAsCompiled(modules: Modules, root: string): void {
  if (!hasHooks(Module)) throw new Error('The Node toolchain must be 22.18 or later.');
  Module.registerHooks({
    resolve(specifier, context, next) {
      const from = context.parentURL?.startsWith('file:') && fileURLToPath(context.parentURL);
      const place = from && modules.resolve(specifier, path.relative(root, from));
      if (!place) return next(specifier, context);
      const url = pathToFileURL(path.join(root, place)).href;
      return {
        url,
        shortCircuit: true,
        ...(place.endsWith('.json') && {importAttributes: {type: 'json'}}),
      };
    },
  });
}

await runAction(async (flags) => {
  const root = layOutRunfiles(flags);
  const manifests = flags.all('manifest');
  if (manifests.length > 0) {
    resolveAsCompiled(new Modules(manifests), root);
    process.setSourceMapsEnabled(true);
  }
  process.chdir(root);
  await runJasmine(async () => {
    for (const spec of flags.all('spec')) await import(pathToFileURL(placeOf(spec)).href);
  });
});
