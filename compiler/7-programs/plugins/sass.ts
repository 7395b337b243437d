/** The project's own Sass, for a bundler that has none. */
import {createRequire} from 'node:module';
import {fileURLToPath, pathToFileURL} from 'node:url';
import type {Preprocessed} from './styles.ts';

export async function compileSass(path: string, text: string, root: string): Promise<Preprocessed> {
  const require = createRequire(pathToFileURL(`${root}/`));
  const sass = loadSass(require);
  try {
    const {css, loadedUrls} = sass.compileString(text, {
      url: pathToFileURL(path),
      syntax: path.endsWith('.sass') ? 'indented' : 'scss',
      importers: [new sass.NodePackageImporter(root)],
      loadPaths: require.resolve.paths('any-package') ?? [],
    });
    return {css, dependencies: loadedUrls.filter(isFile).map((url) => fileURLToPath(url))};
  } catch (error) {
    if (!(error instanceof sass.Exception)) throw error;
    const {url} = error.span;
    throw Object.assign(new Error(error.message), isFile(url) && {file: fileURLToPath(url)});
  }
}

const isFile = (url: URL | undefined): url is URL => url?.protocol === 'file:';

function loadSass(require: NodeJS.Require): typeof import('sass') {
  try {
    return require('sass');
  } catch (cause) {
    throw new Error("Styles in Sass need the 'sass' package: run 'npm i -D sass'.", {cause});
  }
}
