/** Bundles the specs of an `ng_test` with the code that sets their page up. */
import fs from 'node:fs';
import {isBuiltin} from 'node:module';
import path from 'node:path';
import type {Metafile, Plugin} from 'esbuild';
import {DISK} from '../../../../compiler/1-foundations/host/disk.ts';
import {
  loadingScripts,
  preparing,
  type ScriptStep,
} from '../../../../compiler/7-programs/application/esbuild-scripts.ts';
import {esbuildSettings} from '../../../../compiler/7-programs/application/settings.ts';
import {
  bundlingWorkers,
  importingWorkers,
} from '../../../../compiler/7-programs/application/workers.ts';
import {importsZone} from '../../../../compiler/7-programs/application/zone.ts';
import {placeOf} from '../../../../compiler/7-programs/worker/layout.ts';
import {BuildError, runAction, writeFile} from '../action.ts';
import {localizing} from '../application/localize.ts';
import {bundlingOf, withAttributes, writeStylesEntry} from '../bundling.ts';
import {bundle, firstParty} from '../esbuild.ts';
import {compiledFrom, Modules} from '../modules.ts';
import {loadingSheets} from '../sheets.ts';
import {stage} from '../stage.ts';
import {jasmineEntries, type TestProgram, vitestEntries} from './entries.ts';
import {OWN_FOLDER} from './layout.ts';

const SETTINGS = {production: false, jit: true};

/** The entry imports specs by their full paths. `"sideEffects": false` above one must not drop it. */
const keepingSpecs: Plugin = {
  name: 'specs',
  setup({onResolve}) {
    onResolve({filter: /^\//}, ({path, kind}) =>
      kind === 'import-statement' ? {path, sideEffects: true} : undefined,
    );
  },
};

/** jsdom runs in Node, whose modules stand in where no package has their name. */
const leavingToNode: Plugin = {
  name: 'node',
  setup({onResolve, resolve}) {
    onResolve({filter: /^\w/}, async ({path, kind, importer, resolveDir, pluginData}) => {
      if (!isBuiltin(path) || pluginData === leavingToNode) return undefined;
      const found = await resolve(path, {kind, importer, resolveDir, pluginData: leavingToNode});
      return found.errors.length === 0 ? found : {path, external: true};
    });
  },
};

/** A spec may never start the worker, so one that cannot be bundled stays as it is written. */
const importingTestWorkers: ScriptStep = async (...script) => ({
  ...(await importingWorkers(...script)),
  errors: [],
});

await runAction(async (flags) => {
  const out = flags.one('out');
  const root = stage(flags.all('input'));
  const modules = new Modules(flags.all('manifest'));
  const bundling = bundlingOf(flags, root);
  const {directory, polyfills} = bundling;
  const isInNode = flags.one('host') === 'jsdom';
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
    ...(isInNode ? [] : [importingTestWorkers]),
  ];
  const plugins = (): Plugin[] => [
    loadingSheets(bundling),
    firstParty(root, modules),
    ...(isInNode ? [leavingToNode] : []),
    loadingScripts(steps),
  ];
  const workers = bundlingWorkers({
    plugins,
    isServed: () => true,
    emit: (file) => writeFile(path.join(out, path.relative(root, file.path)), file.contents),
  });
  const styles = writeStylesEntry(bundling);

  async function bundleSpecs(zone: boolean): Promise<Metafile> {
    const program: TestProgram = {
      ...bundling,
      pageFolder: path.join(programs, 'testbed/page'),
      zone,
      setUpFiles,
      specs: flags
        .all('spec')
        .map(placeOf)
        .filter((spec) => !setUpFiles.includes(spec)),
    };
    const entries = flags.one('framework') === 'vitest' ? vitestEntries : jasmineEntries;
    const {scripts, splitting, plugin, additions} = entries(program);
    const metafile = await bundle(root, out, {
      ...withAttributes(esbuildSettings({...SETTINGS, zone}), bundling, 'dataurl'),
      entryPoints: [
        ...scripts,
        ...(styles ? [{in: `./${styles}`, out: `${OWN_FOLDER}/styles`}] : []),
      ],
      splitting,
      chunkNames: `${OWN_FOLDER}/chunk-[hash]`,
      assetNames: 'media/[name]-[hash]',
      // Vite misses a map whose file name has to be escaped in a URL.
      sourcemap: splitting ? 'inline' : true,
      sourcesContent: false,
      plugins: [plugin, workers, keepingSpecs, ...plugins()],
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
    // A file that is missing is the application's to report.
    const bytes = DISK.readFile(path.join(root, place));
    if (bytes) writeFile(path.join(out, 'media', name), bytes);
  }
});
