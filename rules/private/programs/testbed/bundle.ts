/** Bundles the specs of an `ng_test` with the code that sets their page up. */
import fs from 'node:fs';
import path from 'node:path';
import type {Loader, Metafile, Plugin} from 'esbuild';
import {
  loadingScripts,
  preparing,
} from '../../../../compiler/7-programs/application/esbuild-scripts.ts';
import {esbuildSettings} from '../../../../compiler/7-programs/application/settings.ts';
import {importsZone} from '../../../../compiler/7-programs/application/zone.ts';
import {placeOf} from '../../../../compiler/7-programs/worker/layout.ts';
import {BuildError, runAction, writeFile} from '../action.ts';
import {MEDIA, serverUrls} from '../application/bundle.ts';
import {localizing} from '../application/localize.ts';
import {bundle, firstParty} from '../esbuild.ts';
import {compiledFrom, Modules} from '../modules.ts';
import {stage} from '../stage.ts';
import {jasmineEntries, styleEntries, type TestProgram, vitestEntries} from './entries.ts';
import {OWN_FOLDER} from './layout.ts';

const SETTINGS = {production: false, jit: true};
const INLINED = Object.fromEntries(MEDIA.map((type): [string, Loader] => [`.${type}`, 'dataurl']));

/** The entry imports specs by their full paths. `"sideEffects": false` above one must not drop it. */
const keepingSpecs: Plugin = {
  name: 'specs',
  setup({onResolve}) {
    onResolve({filter: /^\//}, ({path, kind}) =>
      kind === 'import-statement' ? {path, sideEffects: true} : undefined,
    );
  },
};

await runAction(async (flags) => {
  const out = flags.one('out');
  const root = stage(flags.all('input'));
  const modules = new Modules(flags.all('manifest'));
  const directory = flags.one('directory');
  const polyfills = flags.all('polyfill');
  // Below the test's package, where their imports of Angular find the user's release.
  const programs = path.join(directory, 'trellis.programs');
  for (const [name, file] of flags.pairs('page')) {
    writeFile(path.join(root, programs, name), fs.readFileSync(file));
  }
  const setUpFiles = flags.all('set-up').map((source) => {
    const place = compiledFrom(placeOf(source), 'script');
    if (modules.ownerOf(place)) return place;
    throw new BuildError(`No target in deps compiles ${placeOf(source)}, which is in setup_files.`);
  });
  const translatesAtRunTime = polyfills.includes('@angular/localize/init');
  const steps = [
    preparing(SETTINGS),
    ...(translatesAtRunTime ? [] : [localizing({id: 'en-US', translations: null}, 'ignore')]),
  ];

  async function bundleSpecs(zone: boolean): Promise<Metafile> {
    const program: TestProgram = {
      root,
      directory,
      pageFolder: path.join(programs, 'testbed/page'),
      polyfills,
      zone,
      setUpFiles,
      styles: flags.all('style').map(placeOf),
      specs: flags
        .all('spec')
        .map(placeOf)
        .filter((spec) => !setUpFiles.includes(spec)),
    };
    const entries = flags.one('framework') === 'vitest' ? vitestEntries : jasmineEntries;
    const {scripts, splitting, plugin, additions} = entries(program);
    const metafile = await bundle(root, out, {
      ...esbuildSettings({...SETTINGS, zone}),
      entryPoints: [...scripts, ...styleEntries(program)],
      splitting,
      chunkNames: `${OWN_FOLDER}/chunk-[hash]`,
      loader: INLINED,
      external: flags.one('host') === 'jsdom' ? ['node:*'] : [],
      // Vite misses a map whose file name has to be escaped in a URL.
      sourcemap: splitting ? 'inline' : true,
      sourcesContent: false,
      plugins: [plugin, serverUrls, keepingSpecs, firstParty(root, modules), loadingScripts(steps)],
    });
    const sheets = Object.keys(metafile.outputs).filter((name) => name.endsWith('.css'));
    for (const [name, text] of Object.entries(additions(sheets)))
      writeFile(path.join(out, name), text);
    return metafile;
  }

  const {inputs} = await bundleSpecs(importsZone(polyfills));
  const imported = Object.values(inputs)
    .flatMap(({imports}) => imports)
    .flatMap(({kind, original}) => (kind === 'dynamic-import' ? [] : (original ?? [])));
  if (!importsZone(polyfills) && importsZone(imported)) {
    for (const name of fs.readdirSync(out)) fs.rmSync(path.join(out, name), {recursive: true});
    await bundleSpecs(true);
  }
  for (const [name, place] of modules.manifests.flatMap(({media = {}}) => Object.entries(media))) {
    writeFile(path.join(out, 'media', name), fs.readFileSync(path.join(root, place)));
  }
});
