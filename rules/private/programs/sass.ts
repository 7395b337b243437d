/** Compiles Sass. A sheet can use a path from the workspace's root, a package, or a `pkg:` URL. */
import path from 'node:path';
import * as sass from 'sass';
import {placeOf} from '../../../compiler/7-programs/worker/layout.ts';
import {BuildError, runAction, writeFile} from './action.ts';
import {stage} from './stage.ts';

await runAction((flags) => {
  const out = path.resolve(flags.one('out'));
  const inputs = flags.all('input');
  const packageRoots = inputs.flatMap(
    (file) => /^(.*?\/)?node_modules/.exec(placeOf(file))?.[0] ?? [],
  );
  const ownSheets = inputs.filter(
    (file) => /\.s[ac]ss$/.test(file) && !file.includes('node_modules/'),
  );
  // Sass names files relative to the working directory in its messages.
  process.chdir(stage(inputs, ownSheets));
  const options = {
    loadPaths: ['.', ...new Set(packageRoots)],
    importers: [new sass.NodePackageImporter('.')],
    quietDeps: true,
    charset: false,
  };
  for (const place of flags.all('entry').map(placeOf)) {
    try {
      const {css} = sass.compile(place, options);
      writeFile(path.join(out, place.replace(/\.s[ac]ss$/, '.css')), css);
    } catch (error) {
      throw error instanceof sass.Exception ? new BuildError(error.message) : error;
    }
  }
});
