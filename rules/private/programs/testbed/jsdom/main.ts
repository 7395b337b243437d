/** The runner of Jasmine's specs in jsdom. Node must have been given `--experimental-vm-modules`. */
import {once} from 'node:events';
import vm from 'node:vm';
import {runAction} from '../../action.ts';
import type {run} from '../page/jasmine.ts';
import {runPage} from '../run-page.ts';
import {JASMINE_URL, SPECS_URL} from '../site.ts';
import {lendNodeGlobals} from './globals.ts';
import {openWindow} from './window.ts';

await runAction((flags) =>
  runPage(flags, async ({site, test, print}) => {
    const {window, context} = openWindow(site, print);
    if (window.document.readyState !== 'complete') await once(window, 'load');
    const textOf = (url: string): string => site.reply(url).body.toString();

    vm.runInContext(textOf(JASMINE_URL), context, {filename: JASMINE_URL});
    const loadJasmine = Reflect.get(window, '__trellisLoadJasmine');
    Object.assign(window, {
      __trellisSpecStarted: test.started,
      __trellisLoadJasmine() {
        loadJasmine();
        // Zone.js and Jasmine would have taken `process` for a sign that this is no browser.
        lendNodeGlobals(window, flags.one('node-globals') === 'True');
      },
    });

    const specs = new vm.SourceTextModule(textOf(SPECS_URL), {
      context,
      identifier: SPECS_URL,
      initializeImportMeta: (meta) => void (meta.url = SPECS_URL),
      importModuleDynamically: (specifier) => nodeModule(specifier, context),
    });
    await specs.link((specifier) => nodeModule(specifier, context));
    await specs.evaluate();
    const runSpecs: typeof run = Reflect.get(specs.namespace, 'run');
    return runSpecs(test.selection);
  }),
);

/** One of Node's own modules, which are all that the bundle leaves out. */
async function nodeModule(specifier: string, context: vm.Context): Promise<vm.Module> {
  const exported = Object.entries(await import(specifier));
  const module = new vm.SyntheticModule(
    exported.map(([name]) => name),
    () => exported.forEach(([name, value]) => module.setExport(name, value)),
    {context},
  );
  await module.link(() => module);
  await module.evaluate();
  return module;
}
