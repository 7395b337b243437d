import {createRequire} from 'node:module';
import {fileURLToPath, pathToFileURL} from 'node:url';
import type * as Sass from 'sass';
import {DISK} from '../../../1-foundations/host/disk.ts';
import {directoryOf, resolvePath} from '../../../1-foundations/text/paths.ts';
import {inPackage} from './resolve.ts';
import {type CompiledSheet, StyleError, type StyleSource, withOrigins} from './sheet.ts';

export interface SassSetup {
  readonly sass: typeof Sass;
  /** Where `pkg:` URLs start from, in a sheet that is no file. */
  readonly root: string;
  readonly includePaths: readonly string[];
  /** Folders that are tried after the packages. */
  readonly fallbackPaths?: readonly string[];
}

/** The project's own Sass, or the one that its builder brings. */
export function findSass(root: string): typeof Sass | undefined {
  const own = createRequire(`${root}/package.json`);
  const of = (builder: string): NodeJS.Require =>
    createRequire(own.resolve(`${builder}/package.json`));
  const loaders = [
    () => own('sass'),
    () => of('@angular/build')('sass'),
    () => of('ng-packagr')('sass'),
    // This starts a process for each sheet.
    () => own('sass-embedded'),
  ];
  for (const load of loaders) {
    try {
      return load();
    } catch {
      continue;
    }
  }
  return undefined;
}

/** A sheet can use a relative path, one from `includePaths`, a package, or a `pkg:` URL. */
export function compileSass(
  {path, text, language}: StyleSource,
  {sass, root, includePaths, fallbackPaths = []}: SassSetup,
): CompiledSheet {
  const packages: Sass.FileImporter<'sync'> = {
    findFileUrl(specifier, {containingUrl}) {
      const directory = directoryOf(pathOf(containingUrl) ?? path);
      // Webpack's tilde still stands in many sheets.
      const [found] = inPackage(specifier.replace(/^~/, ''), directory, DISK, ['sass', 'style']);
      return found ? pathToFileURL(found) : null;
    },
  };
  try {
    const {css, loadedUrls, sourceMap} = sass.compileString(text, {
      url: pathToFileURL(path),
      syntax: language === 'sass' ? 'indented' : 'scss',
      importers: [new sass.NodePackageImporter(root), ...includePaths.map(fromFolder), packages],
      loadPaths: [...fallbackPaths],
      quietDeps: true,
      charset: false,
      sourceMap: true,
    });
    const sources = (sourceMap?.sources ?? []).map((url) => pathOf(new URL(url)) ?? path);
    return {
      css: withOrigins(path, css, {sources, mappings: sourceMap?.mappings ?? ''}),
      dependencies: loadedUrls.flatMap((url) => pathOf(url) ?? []).filter((each) => each !== path),
    };
  } catch (error) {
    if (!(error instanceof sass.Exception)) throw error;
    const {url, start} = error.span;
    const position = {path: pathOf(url) ?? path, line: start.line + 1, column: start.column + 1};
    // An error in a mixin or a function is often its caller's.
    const callers = error.sassStack.trimEnd().includes('\n')
      ? `\n${error.sassStack.trimEnd()}`
      : '';
    throw new StyleError(position, error.sassMessage + callers);
  }
}

const fromFolder = (folder: string): Sass.FileImporter<'sync'> => ({
  findFileUrl: (url) => (URL.canParse(url) ? null : new URL(url, pathToFileURL(`${folder}/`))),
});

const pathOf = (url: URL | null | undefined): string | undefined =>
  url?.protocol === 'file:' ? resolvePath(fileURLToPath(url)) : undefined;
