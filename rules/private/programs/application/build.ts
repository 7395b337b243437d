/** One build of an application, from its staged inputs to its directory. */
import {createHash} from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type {Metafile} from 'esbuild';
import type {Flags} from '../../../../compiler/7-programs/worker/flag-file.ts';
import {placeOf} from '../../../../compiler/7-programs/worker/layout.ts';
import {BuildError, readText, writeFile} from '../action.ts';
import {Modules} from '../modules.ts';
import {type Application, applicationOf} from './application.ts';
import {assetsOf} from './assets.ts';
import {type BrowserBundle, BrowserBundler} from './browser.ts';
import {checkBudgets} from './budgets.ts';
import type {BuildState} from './bundle.ts';
import {licensesOf} from './licenses.ts';
import {localesOf} from './locales.ts';
import {completePage} from './page.ts';
import {ServerBuild} from './server.ts';
import type {StagedSite} from './site.ts';
import {mediaOf} from './styles.ts';
import type {Locale} from './translations.ts';

const LICENSES = '3rdpartylicenses.txt';

export async function buildApplication(
  flags: Flags,
  site: StagedSite,
  log: string[],
): Promise<void> {
  const out = flags.one('out');
  const modules = new Modules(flags.all('manifest'));
  const application = applicationOf(flags, site.root, modules);
  const assets = assetsOf(flags, site.root);
  const state = {modules, assets: new Set(assets.keys()), log, styleSizes: new Map()};
  const media = mediaOf(application, state);
  const page = readText(flags.one('index'));
  const locales = localesOf(flags);
  const server = application.server
    ? new ServerBuild(application, out, flags.all('prerender'), state)
    : null;
  const bundles: BrowserBundle[] = [];

  for (const locale of locales) {
    const folder = locales.length > 1 ? locale.id : '';
    const directory = path.join(out, server ? 'browser' : '', folder);
    const bundle = await (await bundlerFor(site, application, locale, state)).bundle(state);
    bundles.push(bundle);
    if (application.production) {
      checkBudgets(JSON.parse(flags.optional('budgets') ?? '[]'), bundle, state.styleSizes, log);
    }
    const html = completePage(page, {...bundle.page, folder});
    for (const [name, bytes] of [...bundle.files, ...media])
      writeFile(path.join(directory, name), bytes);
    for (const [name, file] of assets) {
      if (name === 'index.html' || fs.existsSync(path.join(directory, name))) {
        throw new BuildError(`The asset ${placeOf(file)} would replace the output ${name}.`);
      }
      writeFile(path.join(directory, name), fs.readFileSync(file));
    }
    if (server) await server.addLocale(locale, folder, html);
    else writeFile(path.join(directory, 'index.html'), html);
  }

  const metafiles: Metafile[] = [
    ...bundles.flatMap(({metafile, ofWorkers}) => [metafile, ...ofWorkers]),
    ...((await server?.finish()) ?? []),
  ];
  if (application.production && !fs.existsSync(path.join(out, LICENSES))) {
    writeFile(path.join(out, LICENSES), licensesOf(site.root, metafiles));
  }
  if (flags.optional('stats') === 'True')
    writeFile(path.join(out, 'stats.json'), JSON.stringify(metafiles[0]));
  const stamp = flags.optional('stamp');
  if (stamp) {
    const files = [
      flags.one('index'),
      ...assets.values(),
      ...flags.pairs('translation').map(([, file]) => file),
    ];
    writeFile(
      stamp,
      stampOf(
        application,
        modules,
        bundles,
        [...assets.keys(), ...locales.map(({id}) => id)],
        files,
      ),
    );
  }
}

async function bundlerFor(
  site: StagedSite,
  application: Application,
  locale: Locale,
  state: BuildState,
): Promise<BrowserBundler> {
  const settings = JSON.stringify([application, locale.translations && [...locale.translations]]);
  const known = site.bundlers.get(locale.id);
  // What a production build remembers of a script would leave its styles out of the budgets.
  if (known?.settings === settings && !application.production) return known.bundler;
  await known?.bundler.dispose();
  const bundler = new BrowserBundler(application, locale, state);
  site.bundlers.set(locale.id, {settings, bundler});
  return bundler;
}

/**
 * A digest of all in the application that only a reload can change. That leaves out the compiled
 * scripts and the style sheets, which the dev server compares itself.
 */
function stampOf(
  {root, ...settings}: Application,
  modules: Modules,
  bundles: readonly BrowserBundle[],
  names: readonly string[],
  files: readonly string[],
): string {
  const digest = createHash('sha256').update(JSON.stringify([settings, names]));
  const isCompiled = (place: string): boolean =>
    place.endsWith('js') && Boolean(modules.ownerOf(place.replace(/\.([cm]?)js$/, '.$1ts')));
  for (const file of files) digest.update(fs.readFileSync(file));
  for (const {files: outputs, metafile, ofWorkers, page} of bundles) {
    digest.update(JSON.stringify([page.scripts, page.styles]));
    for (const [name, bytes] of outputs)
      if (name.startsWith('npm-') && name.endsWith('.js')) digest.update(bytes);
    const inputs = [metafile, ...ofWorkers].flatMap((each) => Object.keys(each.inputs));
    for (const place of inputs.sort()) {
      const isSheet = place.endsWith('.css') && !('.css' in settings.loader);
      const file = path.join(root, place);
      digest.update(place);
      if (!isSheet && !isCompiled(place) && fs.existsSync(file))
        digest.update(fs.readFileSync(file));
    }
  }
  return digest.digest('hex');
}
