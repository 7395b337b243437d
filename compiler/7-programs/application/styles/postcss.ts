/** Runs the PostCSS plugins of a project, which is how Tailwind runs. */
import {createRequire} from 'node:module';
import {pathToFileURL} from 'node:url';
import postcss, {type AcceptedPlugin, CssSyntaxError, type Message} from 'postcss';
import {globSync} from 'tinyglobby';
import {DISK} from '../../../1-foundations/host/disk.ts';
import {directoryOf, resolvePath} from '../../../1-foundations/text/paths.ts';
import {readIfText} from '../read.ts';
import {rebasingUrls} from './references.ts';
import {type CompiledSheet, StyleError, traced, withOrigins} from './sheet.ts';

/** Those that the Angular CLI reads. One of Tailwind 3 counts where there is none of PostCSS. */
export const POSTCSS_CONFIGS: readonly string[] = [
  'postcss.config.json',
  '.postcssrc.json',
  ...['js', 'cjs', 'mjs', 'ts'].map((extension) => `tailwind.config.${extension}`),
];

export function findPostcssConfig(root: string): string | undefined {
  const paths = POSTCSS_CONFIGS.map((name) => resolvePath(root, name));
  return paths.find((path) => DISK.kindOf(path) === 'file');
}

export async function loadPostcssPlugins(config: string): Promise<AcceptedPlugin[]> {
  const {resolve} = createRequire(config);
  const plugins: AcceptedPlugin[] = [];
  try {
    for (const [name, options] of pluginsListedIn(config)) {
      const {default: create} = await import(pathToFileURL(resolve(name)).href);
      plugins.push((create.default ?? create)(options));
    }
  } catch (error) {
    const reason = error instanceof Error ? error.message.split('\n')[0] : String(error);
    const position = {path: config, line: 1, column: 1};
    throw new StyleError(position, `The PostCSS plugins cannot be loaded: ${reason}`);
  }
  return plugins;
}

function pluginsListedIn(config: string): [name: string, options?: unknown][] {
  if (!config.endsWith('.json')) return [['tailwindcss', {config}]];
  const {plugins = []}: {plugins?: (string | [string, unknown])[] | Record<string, unknown>} =
    JSON.parse(readIfText(config) ?? '');
  return Array.isArray(plugins)
    ? plugins.map((each) => (typeof each === 'string' ? [each] : each))
    : Object.entries(plugins)
        .filter(([, options]) => options)
        .map(([name, options]) => [name, options === true ? undefined : options]);
}

export async function runPostcss(
  path: string,
  sheet: CompiledSheet,
  plugins: readonly AcceptedPlugin[],
): Promise<CompiledSheet> {
  if (plugins.length === 0) return sheet;
  const origins = traced(path, sheet.css);
  const {css, map, originOf} = origins;
  try {
    const result = await postcss([
      ...(map ? [rebasingUrls(path, origins)] : []),
      ...plugins,
    ]).process(css, {
      from: path,
      to: path,
      map: {prev: map ?? false, inline: false, annotation: false, sourcesContent: false},
    });
    const {sources, mappings} = result.map.toJSON();
    const paths = sources.map((url) => resolvePath(directoryOf(path), decodeURI(url)));
    return {
      css: withOrigins(path, result.css, {sources: paths, mappings}),
      dependencies: [...sheet.dependencies, ...result.messages.flatMap(filesNamedBy)],
    };
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const {line = 1, column = 1} = error instanceof CssSyntaxError ? (error.input ?? error) : {};
    const reason = error instanceof CssSyntaxError ? error.reason : error.message;
    throw new StyleError(originOf(line, column), reason);
  }
}

/** The directories are named too, for the files that are not there yet. */
function filesNamedBy({type, file, dir, glob = '**'}: Message): string[] {
  if (type === 'dependency') return [resolvePath(file)];
  if (type !== 'dir-dependency') return [];
  const files = globSync(glob, {cwd: dir, absolute: true, ignore: ['**/node_modules/**']});
  return [resolvePath(dir), ...files, ...files.map(directoryOf)];
}
