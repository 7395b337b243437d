/** The action of `ng_package`. */
import fs from 'node:fs';
import path from 'node:path';
import type {Plugin} from 'esbuild';
import {BuildError, runAction, writeFile} from '../action.ts';
import {bundle} from '../esbuild.ts';
import {Modules} from '../modules.ts';
import {pathFrom, stage} from '../stage.ts';
import {Boundary} from './boundary.ts';
import {entryPointsOf, publishedManifest, readPackageJson} from './manifest.ts';
import {writeTypings} from './typings.ts';

await runAction(async (flags) => {
  const out = flags.one('out');
  const packageJson = readPackageJson(flags.one('package-json'));
  const modules = new Modules(flags.all('manifest'));
  const entryPoints = entryPointsOf(flags.all('entry'), packageJson.name, modules);
  const boundary = new Boundary(packageJson, entryPoints, modules);
  const root = stage(flags.all('input'));

  // What two entry points share goes to a chunk, so that no class exists twice.
  await bundle(root, path.join(out, 'fesm2022'), {
    entryPoints: entryPoints.map(({index, bundleName}) => ({in: `./${index}`, out: bundleName})),
    splitting: true,
    platform: 'neutral',
    outExtension: {'.js': '.mjs'},
    chunkNames: '_chunk-[hash]',
    sourcemap: true,
    plugins: [keepWithin(boundary, root)],
  });
  const typings = await writeTypings(entryPoints, boundary, root, path.join(out, 'types'));
  const manifest = publishedManifest(packageJson, entryPoints, typings);
  writeFile(path.join(out, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  for (const file of flags.all('file')) {
    const name = pathFrom(flags.one('directory'), file);
    if (fs.existsSync(path.join(out, name))) throw new BuildError(`'files' would replace ${name}.`);
    writeFile(path.join(out, name), fs.readFileSync(file));
  }
});

function keepWithin(boundary: Boundary, root: string): Plugin {
  return {
    name: 'ng_package',
    setup({onResolve}) {
      onResolve({filter: /./}, ({path: specifier, importer, kind}) => {
        if (kind === 'entry-point') return undefined;
        try {
          const {place, published} = boundary.follow(
            specifier,
            path.relative(root, importer),
            'script',
          );
          return place ? {path: path.join(root, place)} : {path: published, external: true};
        } catch (error) {
          if (error instanceof BuildError) return {errors: [{text: error.message}]};
          throw error;
        }
      });
    },
  };
}
