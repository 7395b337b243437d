/** Sass for a bundler that has none of its own. */
import {createRequire} from 'node:module';
import {fileURLToPath, pathToFileURL} from 'node:url';
import type {Preprocessed} from './styles.ts';

export async function compileSass(path: string, root: string): Promise<Preprocessed> {
  const sass = await import('sass').catch(() => {
    throw new Error("Styles in Sass need the 'sass' package. Install it with 'npm i -D sass'.");
  });
  try {
    const {css, loadedUrls} = sass.compile(path, {
      importers: [new sass.NodePackageImporter(root)],
      loadPaths: packageFolders(root),
    });
    return {css, dependencies: loadedUrls.filter(isFile).map((url) => fileURLToPath(url))};
  } catch (error) {
    if (!(error instanceof sass.Exception)) throw error;
    const {url} = error.span;
    throw Object.assign(new Error(error.message), isFile(url) && {file: fileURLToPath(url)});
  }
}

const isFile = (url: URL | undefined): url is URL => url?.protocol === 'file:';

const packageFolders = (root: string): string[] =>
  createRequire(pathToFileURL(`${root}/`)).resolve.paths('any-package') ?? [];
