/** Compiles Sass. A sheet can use a path from the workspace's root, a package, or a `pkg:` URL. */
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath, pathToFileURL} from 'node:url';
import * as sass from 'sass';
import {ancestorsOf, packageNameOf, placeOf} from '../../../compiler/7-programs/worker/layout.ts';
import {BuildError, runAction, writeFile} from './action.ts';
import {stage} from './stage.ts';

const FROM_ROOT: sass.FileImporter<'sync'> = {
  findFileUrl: (url) => (URL.canParse(url) ? null : new URL(url, pathToFileURL('./'))),
};

/** The nearest package of the name, at its real place, from where it finds its own dependencies. */
const FROM_PACKAGES: sass.FileImporter<'sync'> = {
  findFileUrl(url, {containingUrl}) {
    if (!containingUrl || URL.canParse(url)) return null;
    const name = packageNameOf(url);
    const directory = ancestorsOf(path.relative('.', path.dirname(fileURLToPath(containingUrl))))
      .map((folder) => path.join(folder, 'node_modules', name))
      .find((each) => fs.existsSync(each));
    return directory
      ? new URL(pathToFileURL(fs.realpathSync(directory)).href + url.slice(name.length))
      : null;
  },
};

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
    loadPaths: [...new Set(packageRoots)],
    importers: [FROM_ROOT, FROM_PACKAGES, new sass.NodePackageImporter('.')],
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
