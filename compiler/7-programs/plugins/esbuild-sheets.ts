/** Global sheets under esbuild: entry points, and those that scripts import. */
import fs from 'node:fs';
import {basename, extname} from 'node:path';
import type {Plugin} from 'esbuild';
import {messageOf} from '../application/esbuild-messages.ts';
import {problemIn} from '../application/problems.ts';
import {readIfText} from '../application/read.ts';
import {findPostcssConfig} from '../application/styles/postcss.ts';
import {resolveFromSheet} from '../application/styles/resolve.ts';
import {DISK} from '../../1-foundations/host/disk.ts';
import {directoryOf, resolvePath} from '../../1-foundations/text/paths.ts';
import {watchListsOf} from './esbuild-watch.ts';
import {CompiledStyles, type StyleTools} from './styles.ts';

/** Stands before the path of a file that a sheet refers to. esbuild knows the URL that it will have. */
const MEDIA = 'trellis-media';
const SHEET = /\.(?:css|s[ac]ss)$/;

/** They take the steps of a component's styles, and then esbuild's own for CSS. */
export const loadingSheets = (tools: StyleTools): Plugin => ({
  name: 'trellis-sheets',
  setup({initialOptions: {loader = {}}, onLoad, onResolve, resolve}) {
    const sheets = new Map<string, CompiledStyles>();
    const toolsFor = (sheet: string): StyleTools => ({
      ...tools,
      finish: async (_source, css) => ({css, dependencies: []}),
      urlOf: (path) => `${MEDIA}:${encodeURIComponent(path)}`,
      // An alias, or another plugin, may know it.
      async isServed({kind, specifier}) {
        const from = {importer: sheet, resolveDir: directoryOf(sheet)};
        const found = await resolve(specifier, {
          ...from,
          kind: kind === 'url' ? 'url-token' : 'import-rule',
        });
        return found.errors.length === 0;
      },
    });

    onLoad({filter: SHEET, namespace: 'file'}, async ({path: file, with: attributes}) => {
      const [path, text] = [resolvePath(file), readIfText(resolvePath(file))];
      const isOrdinary = (loader[extname(path)] ?? 'css') === 'css' && !attributes.type;
      if (!isOrdinary || path.endsWith('.module.css')) return undefined;
      if (text === undefined) {
        const reason =
          'This sheet is not UTF-8 or UTF-16, so neither Sass nor PostCSS has run on it.';
        return {warnings: [messageOf(problemIn(path, reason))]};
      }
      const styles = sheets.get(path) ?? new CompiledStyles(toolsFor(path));
      sheets.set(path, styles);
      const {text: contents, dependencies} = await styles.transform({kind: 'file', path, text});
      const errors = (await styles.endBuild()).errors.map(messageOf);
      return {contents, loader: 'css', errors, ...watchListsOf([path, ...dependencies])};
    });

    // A package may export a sheet under the condition `style` alone.
    onResolve({filter: SHEET}, async ({path, ...from}) => {
      if (from.pluginData === sheets) return undefined;
      const {errors} = await resolve(path, {...from, pluginData: sheets});
      const found = errors.length > 0 && resolveFromSheet(path, resolvePath(from.resolveDir), DISK);
      return found ? {path: found} : undefined;
    });
    onResolve({filter: /^\//}, ({path, kind}) => {
      const isServed = (kind === 'url-token' || kind === 'import-rule') && !DISK.kindOf(path);
      return isServed ? {path, external: true} : undefined;
    });
    onResolve({filter: /^trellis-media:/}, ({path: url}) => {
      const [encoded] = url.slice(MEDIA.length + 1).split('#');
      const path = decodeURIComponent(encoded);
      const suffix = url.slice(MEDIA.length + 1 + encoded.length);
      return {path, suffix, namespace: extname(path) in loader ? 'file' : MEDIA};
    });
    onLoad({filter: /./, namespace: MEDIA}, ({path}) => ({
      contents: fs.readFileSync(path),
      loader: 'file',
    }));
  },
});

/** For where they are left to other plugins, of which none may run the project's PostCSS. */
export const leavingSheets = (root: string): Plugin => ({
  name: 'trellis-sheets',
  setup({onStart, onLoad, onEnd}) {
    let hasSheet = false;
    onStart(() => void (hasSheet = false));
    onLoad({filter: SHEET, namespace: 'file'}, () => void (hasSheet = true));
    onEnd(() => {
      const config = hasSheet && findPostcssConfig(root);
      if (!config) return undefined;
      const text = `Trellis applies ${basename(config)} to global sheets only as the last in 'plugins'. Put it there: a plugin before it keeps the sheets that it loads.`;
      return {warnings: [{text}]};
    });
  },
});
