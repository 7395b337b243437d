/** `trellis-ng/esbuild`: compiles a project and links its dependencies. */
import type {OnLoadResult, Plugin, PluginBuild} from 'esbuild';
import {messageOf} from '../application/esbuild-messages.ts';
import {
  editsBy,
  isExternal,
  loadingScripts,
  preparing,
  remembering,
  runSteps,
  type ScriptStep,
} from '../application/esbuild-scripts.ts';
import {readIfText} from '../application/read.ts';
import {angularFlags, type BundleSettings, MODERN_BUILDS} from '../application/settings.ts';
import {bundlingWorkers, importingWorkers} from '../application/workers.ts';
import {dependsOnZone, WITHOUT_NATIVE_ASYNC} from '../application/zone.ts';
import {isTypeScript, resolvePath} from '../../1-foundations/text/paths.ts';
import {addOutput, MEDIA, outputDirectoryOf} from './esbuild-outputs.ts';
import {leavingSheets, loadingSheets} from './esbuild-sheets.ts';
import {styleToolsOf} from './esbuild-styles.ts';
import {buildLatest, watchListsOf} from './esbuild-watch.ts';
import type {PluginOptions} from './options.ts';
import {type PluginBuild as ProjectBuild, PluginProject} from './project.ts';
import {sourceBeside} from './sources.ts';

export type {EsbuildPluginOptions as PluginOptions};

interface EsbuildPluginOptions extends PluginOptions {
  /** As in angular.json: the folders in which Sass looks, from the bundler's root. */
  readonly stylePreprocessorOptions?: {readonly includePaths?: readonly string[]};
}

export function trellis(options: EsbuildPluginOptions = {}): Plugin {
  const self: Plugin = {
    name: 'trellis',
    setup(bundler) {
      const {initialOptions} = bundler;
      const {absWorkingDir, tsconfig, platform} = initialOptions;
      const root = resolvePath(absWorkingDir ?? '.');
      const settings = configure(bundler, root, options);
      const tools = styleToolsOf(
        bundler,
        root,
        options.stylePreprocessorOptions?.includePaths ?? [],
      );
      const project = new PluginProject(
        root,
        {...(tsconfig && {project: tsconfig}), ...options},
        tools,
        {tsconfigs: ['tsconfig.app.json'], hot: false},
      );
      const forAnySource = platform === 'node' ? [] : [remembering(importingWorkers)];
      const steps = [remembering(preparing(settings)), ...forAnySource];
      const loaders = (): Plugin[] => [
        loadingSources(project, steps, forAnySource),
        loadingScripts(steps),
      ];
      const added = new Map<string, Uint8Array>();
      const workers = bundlingWorkers({
        plugins: loaders,
        isServed: (url) => isExternal(url, initialOptions.external),
        emit: ({path, contents}) => added.set(path, contents),
      });
      for (const plugin of [workers, ...loaders()]) void plugin.setup(bundler);
      // esbuild gives a file to the first plugin that wants it, and a later one may be there for sheets.
      const isLast = initialOptions.plugins?.at(-1) === self;
      void (isLast ? loadingSheets(tools) : leavingSheets(root)).setup(bundler);

      bundler.onStart(async () => {
        const {errors, warnings, media} = await buildLatest(project);
        const directory = outputDirectoryOf(initialOptions);
        added.clear();
        if (!directory && media.size > 0) {
          return {errors: [{text: "Styles refer to files, which need 'outdir' or 'outfile'."}]};
        }
        for (const [name, bytes] of media) added.set(`${directory}/${MEDIA}/${name}`, bytes);
        return {errors: errors.map(messageOf), warnings: warnings.map(messageOf)};
      });
      bundler.onEnd((result) => {
        if (result.errors.length > 0) return;
        for (const [path, bytes] of added) addOutput(result, initialOptions, path, bytes);
      });
      bundler.onDispose(() => void project.close());
    },
  };
  return self;
}

export default trellis;

/** Adds what Angular needs to the build's options. What the user has set stays. */
function configure(bundler: PluginBuild, root: string, options: PluginOptions): BundleSettings {
  const {initialOptions} = bundler;
  const {
    minify,
    minifySyntax,
    platform = 'browser',
    conditions,
    define,
    supported,
  } = initialOptions;
  const production = Boolean(minify || minifySyntax);
  const isDefined = Boolean(define?.ngServerMode);
  const side = ({browser: 'browser', node: 'server', neutral: undefined} as const)[platform];
  const settings = {
    production,
    jit: options.jit ?? false,
    platform: production && !isDefined ? side : undefined,
  };
  if (production) initialOptions.define = {...angularFlags(settings), ...define};
  // esbuild has `module` only until conditions are named.
  initialOptions.conditions = [
    ...MODERN_BUILDS,
    ...(conditions ?? (platform === 'neutral' ? [] : ['module'])),
  ];
  if (options.zone ?? dependsOnZone(root)) {
    initialOptions.supported = {...WITHOUT_NATIVE_ASYNC, ...supported};
  }
  if (!isDefined && settings.platform !== 'server') {
    // Angular sets it itself, but too late for a `provideClientHydration()` at a module's top level.
    const messages = [
      {text: 'A bundle that renders on a server must define ngServerMode as true.'},
    ];
    bundler.onResolve({filter: /^@angular\/platform-server$/}, () =>
      settings.platform === 'browser' ? {errors: messages} : {warnings: messages},
    );
  }
  return settings;
}

/** `outsideSteps` are for the sources that the tsconfig leaves to esbuild. */
const loadingSources = (
  project: PluginProject,
  steps: readonly ScriptStep[],
  outsideSteps: readonly ScriptStep[],
): Plugin => ({
  name: 'trellis-sources',
  setup({initialOptions, onLoad, onResolve, onStart, resolve}) {
    let isWatching = false;
    onStart(() => void (isWatching = false));

    onResolve({filter: /\.[cm]?jsx?$/}, async ({path, ...from}) => {
      if (from.pluginData === project || !isTypeScript(from.importer)) return undefined;
      const source = sourceBeside((await resolve(path, {...from, pluginData: project})).path);
      return source ? {path: source} : undefined;
    });

    async function load(path: string, build: ProjectBuild): Promise<OnLoadResult | undefined> {
      // The errors are out. Any code here would only add the bundler's own about missing exports.
      if (build.errors.length > 0) return {contents: 'module.exports = {};', loader: 'js'};
      const module = build.modules.get(resolvePath(path));
      const wantsMap = Boolean(initialOptions.sourcemap);
      if (module) {
        const script = {text: module.text, map: wantsMap ? module.map : null};
        return {...(await runSteps(steps, path, script, wantsMap)), loader: 'js'};
      }
      const outside = project.problemOutside(path);
      if (outside) return {errors: [messageOf(outside)]};
      const text = readIfText(path);
      return text === undefined ? undefined : editsBy(outsideSteps, path, text, wantsMap);
    }

    onLoad({filter: /\.[cm]?tsx?$/, namespace: 'file'}, async ({path}) => {
      const build = await project.current();
      const result = await load(path, build);
      if (!result || isWatching) return result;
      isWatching = true;
      return {...result, ...watchListsOf(build.watchedPaths)};
    });
  },
});
