/** Component styles under esbuild: the project's own Sass and PostCSS, then esbuild itself. */
import type {PluginBuild} from 'esbuild';
import type {AcceptedPlugin} from 'postcss';
import {isBuildFailure, isExternal} from '../application/esbuild-scripts.ts';
import {findPostcssConfig, loadPostcssPlugins, runPostcss} from '../application/styles/postcss.ts';
import {readIfText} from '../application/read.ts';
import {resolveFromSheet} from '../application/styles/resolve.ts';
import {compileSass, findSass} from '../application/styles/sass.ts';
import {type CompiledSheet, mayNest, type StyleSource} from '../application/styles/sheet.ts';
import {DISK} from '../../1-foundations/host/disk.ts';
import {resolvePath} from '../../1-foundations/text/paths.ts';
import {MEDIA} from './esbuild-outputs.ts';
import type {StyleTools} from './styles.ts';

export function styleToolsOf(
  {esbuild, initialOptions}: PluginBuild,
  root: string,
  includePaths: readonly string[],
): StyleTools {
  const {minify, minifyWhitespace, publicPath, target} = initialOptions;
  const preprocess = (source: StyleSource): CompiledSheet => {
    if (['scss', 'sass'].includes(source.language)) {
      const folders = includePaths.map((path) => resolvePath(root, path));
      const sass = findSass(root);
      if (!sass) throw new Error("Styles in Sass need the 'sass' package: run 'npm i -D sass'.");
      return compileSass(source, {sass, root, includePaths: folders});
    }
    if (!['less', 'styl', 'stylus'].includes(source.language))
      return {css: source.text, dependencies: []};
    throw new Error('The esbuild plugin takes styles in CSS or Sass.');
  };
  let loaded: {readonly from: string; readonly plugins: Promise<AcceptedPlugin[]>} | undefined;
  return {
    async compile(source) {
      const sheet = preprocess(source);
      const config = findPostcssConfig(root);
      if (!config) return sheet;
      const from = config + readIfText(config);
      if (loaded?.from !== from) loaded = {from, plugins: loadPostcssPlugins(config)};
      const {css, dependencies} = await runPostcss(source.path, sheet, await loaded.plugins);
      return {css, dependencies: [...dependencies, config]};
    },
    async finish(_source, css) {
      const minifies = Boolean(minify || minifyWhitespace);
      if (!minifies && !mayNest(css)) return {css, dependencies: []};
      const options = {
        loader: 'css',
        minify: minifies,
        supported: {nesting: false},
        charset: 'utf8',
        target,
        logLevel: 'silent',
      } as const;
      const {code} = await esbuild.transform(css, options).catch((error: unknown) => {
        throw isBuildFailure(error) ? new Error(error.errors[0].text) : error;
      });
      return {css: code.trimEnd(), dependencies: []};
    },
    resolve: (specifier, directory) => resolveFromSheet(specifier, directory, DISK),
    isServed: ({specifier}) => isExternal(specifier, initialOptions.external),
    urlOf: (_path, name) => `${publicPath?.replace(/\/?$/, '/') ?? ''}${MEDIA}/${name}`,
  };
}
