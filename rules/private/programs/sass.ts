/** Runs Sass and PostCSS. A sheet can use a path from the workspace's root, a package, or a `pkg:` URL. */
import fs from 'node:fs';
import path from 'node:path';
import {
  loadPostcssPlugins,
  POSTCSS_CONFIGS,
  runPostcss,
} from '../../../compiler/7-programs/application/styles/postcss.ts';
import {compileSass} from '../../../compiler/7-programs/application/styles/sass.ts';
import {
  languageOf,
  positionInOwner,
  StyleError,
  type StyleSource,
} from '../../../compiler/7-programs/application/styles/sheet.ts';
import {INLINE_STYLES, placeOf} from '../../../compiler/7-programs/worker/layout.ts';
import {BuildError, readText, runAction, writeFile} from './action.ts';
import {expectDeclared, stage} from './stage.ts';

await runAction(async (flags) => {
  const out = path.resolve(flags.one('out'));
  const inputs = flags.all('input');
  fs.mkdirSync(out, {recursive: true});
  const ownSheets = inputs.filter(
    (file) => /\.s[ac]ss$/.test(file) && !file.includes('node_modules/'),
  );
  const root = stage(inputs, ownSheets);
  const staged = (file: string): string => path.join(root, placeOf(file));
  const packageRoots = inputs.flatMap(
    (file) => /^(.*?\/)?node_modules/.exec(placeOf(file))?.[0] ?? [],
  );
  const fallbackPaths = [...new Set(packageRoots)].map((place) => path.join(root, place));
  // Tailwind looks for class names from the working directory.
  process.chdir(root);

  const config = postcssConfigAmong(flags.all('postcss').map(staged));
  const plugins = config ? await loadPostcssPlugins(config).catch(reporting(root)) : [];
  const compile = async (source: StyleSource): Promise<string> => {
    const sheet =
      source.language === 'css'
        ? {css: source.text, dependencies: []}
        : compileSass(source, {
            sass: await import('sass'),
            root,
            includePaths: [...flags.all('include'), ''].map((place) => path.resolve(root, place)),
            fallbackPaths,
          });
    expectDeclared(sheet.dependencies.map((file) => path.relative(root, file)));
    return (await runPostcss(source.path, sheet, plugins)).css;
  };

  for (const place of flags.all('entry').map(placeOf)) {
    const source = {path: staged(place), text: readText(place), language: languageOf(place)};
    const css = await compile(source).catch(reporting(root));
    writeFile(path.join(out, place.replace(/\.s[ac]ss$/, '.css')), css);
  }
  for (const place of flags.all('inline').map(placeOf)) {
    const {inlineStylesOf} = await import('./inline-styles.ts');
    const owner = readText(place);
    const compiled: [string, string][] = [];
    for (const text of inlineStylesOf(place, owner)) {
      const source = {path: staged(place), text, language: flags.one('inline-language')};
      compiled.push([text, await compile(source).catch(reporting(root, {source, owner}))]);
    }
    writeFile(path.join(out, place + INLINE_STYLES), JSON.stringify(compiled));
  }
});

function postcssConfigAmong(files: readonly string[]): string | undefined {
  const [config] = POSTCSS_CONFIGS.flatMap((name) =>
    files.filter((file) => path.basename(file) === name),
  );
  if (config || files.length === 0) return config;
  throw new BuildError(
    `postcss_config must have one of these files: ${POSTCSS_CONFIGS.join(', ')}.`,
  );
}

function reporting(
  root: string,
  inline?: {source: StyleSource; owner: string},
): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof StyleError)) throw error;
    const {position, message} = error;
    const {
      path: file,
      line,
      column,
    } = inline ? positionInOwner(position, inline.source, inline.owner) : position;
    throw new BuildError(`${path.relative(root, file)}:${line}:${column} - error: ${message}`);
  };
}
