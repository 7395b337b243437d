/** `trellis-ng/esbuild`: compiles a project and links its dependencies. */
import fs from 'node:fs';
import type {Location, OnLoadResult, PartialMessage, Plugin, PluginBuild} from 'esbuild';
import {link, type Place} from '../api/index.ts';
import {resolvePath} from '../../1-foundations/text/paths.ts';
import {buildLatest, watchListsOf} from './esbuild-watch.ts';
import {productionFlags} from './flags.ts';
import type {PluginOptions} from './options.ts';
import type {Problem} from '../application/problems.ts';
import {PluginProject} from './project.ts';
import {readIfText} from '../application/read.ts';
import {compileSass} from './sass.ts';
import type {Preprocessor} from './styles.ts';

export type {PluginOptions};

export function trellis(options: PluginOptions = {}): Plugin {
  return {
    name: 'trellis',
    setup(bundler) {
      const {initialOptions} = bundler;
      if (initialOptions.minify || initialOptions.minifySyntax) {
        initialOptions.define = {
          ...productionFlags(options.jit ?? false),
          ...initialOptions.define,
        };
      }
      compileSources(bundler, options);
      linkScripts(bundler, options);
    },
  };
}

export default trellis;

function compileSources(bundler: PluginBuild, options: PluginOptions): void {
  const {absWorkingDir, tsconfig, sourcemap} = bundler.initialOptions;
  const root = resolvePath(absWorkingDir ?? '.');
  const project = new PluginProject(
    root,
    {...(tsconfig && {project: tsconfig}), ...options},
    preprocessorIn(root),
  );
  let isWatching = false;

  bundler.onStart(async () => {
    isWatching = false;
    const {errors, warnings} = await buildLatest(project);
    return {errors: errors.map(messageOf), warnings: warnings.map(messageOf)};
  });

  bundler.onLoad({filter: /\.[cm]?tsx?$/, namespace: 'file'}, async ({path}) => {
    const build = await project.current();
    const watch = isWatching ? {} : watchListsOf(build, root);
    isWatching = true;
    // The errors are out. Any code here would only add the bundler's own about missing exports.
    if (build.errors.length > 0) return {...watch, contents: 'module.exports = {};', loader: 'js'};
    const module = build.modules.get(resolvePath(path));
    if (module) {
      return {
        ...watch,
        contents: withMap(module.code, sourcemap ? module.map : null),
        loader: 'js',
      };
    }
    const outside = project.problemOutside(path);
    return outside ? {...watch, errors: [messageOf(outside)]} : watch;
  });

  bundler.onDispose(() => void project.close());
}

function linkScripts(bundler: PluginBuild, {jit = false}: PluginOptions): void {
  const sourceMap = Boolean(bundler.initialOptions.sourcemap);
  const linked = new Map<string, {readonly from: string; readonly result: OnLoadResult}>();
  bundler.onLoad({filter: /\.[cm]?js$/, namespace: 'file'}, ({path}) => {
    const from = fs.readFileSync(path, 'utf8');
    const known = linked.get(path);
    if (known?.from === from) return known.result;
    const {text, map, diagnostics} = link(path, from, {jit, sourceMap});
    if (text === from && diagnostics.length === 0) return undefined;
    const messages = (wanted: string): PartialMessage[] =>
      diagnostics.filter(({severity}) => severity === wanted).map(messageOf);
    const result: OnLoadResult = {
      contents: withMap(text, map && JSON.stringify(map)),
      loader: 'js',
      errors: messages('error'),
      warnings: messages('warning'),
    };
    linked.set(path, {from, result});
    return result;
  });
}

const preprocessorIn = (root: string): Preprocessor => ({
  accepts: (path) => /\.(?:s[ac]ss|less|styl|stylus)$/.test(path),
  async run(path, text) {
    if (/\.s[ac]ss$/.test(path)) return compileSass(path, text, root);
    throw new Error('The esbuild plugin takes styles in CSS or Sass.');
  },
});

const withMap = (code: string, map: string | null): string =>
  map
    ? `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString('base64')}`
    : code;

function messageOf({code, message, remedy, place, related = []}: Problem): PartialMessage {
  return {
    text: code ? `${code}: ${message}` : message,
    location: locationOf(place),
    notes: [
      ...(remedy ? [{text: remedy}] : []),
      ...related.map((note) => ({text: note.message, location: locationOf(note.place)})),
    ],
  };
}

/** esbuild counts columns from 0, and in bytes. */
function locationOf(place: Place | null): Partial<Location> | null {
  if (!place) return null;
  const {path, line, column, endLine, endColumn} = place;
  const text = readIfText(path) ?? '';
  const lineText = text.split(/\r\n?|[\n\u2028\u2029]/, line)[line - 1] ?? '';
  const marked = lineText.slice(column - 1, endLine === line ? endColumn - 1 : undefined);
  return {
    file: path,
    line,
    column: Buffer.byteLength(lineText.slice(0, column - 1)),
    length: Buffer.byteLength(marked),
    lineText,
  };
}
