/** `trellis-ng/vite`: compiles a project and links its dependencies, in the server and in builds. */
import type {Environment, Plugin, ResolvedConfig, ResolveFn, Rolldown} from 'vite';
import {prepareScript} from '../application/prepare.ts';
import {textOf} from '../application/problems.ts';
import type {BundleSettings} from '../application/settings.ts';
import {isTypeScript, resolvePath} from '../../1-foundations/text/paths.ts';
import type {PluginOptions} from './options.ts';
import {type PluginBuild, PluginProject} from './project.ts';
import {isCommonJs, isModuleFile, sourceBeside} from './sources.ts';
import {pathOf, preparingScripts} from './vite-packages.ts';
import {postcssConfigOf} from './vite-postcss.ts';
import {environmentConfig, settingsOf, sharedConfig, type ViteSettings} from './vite-settings.ts';
import {mediaPathOf, styleToolsOf} from './vite-styles.ts';
import {ServerUpdates, UPDATE_PATH} from './vite-updates.ts';
import {BuildBell} from './vite-watch.ts';
import {loweringAsync, warnOfZoneInProcess} from './vite-zone.ts';

export type {PluginOptions};

const SOURCE = /\.[cm]?tsx?(?:\?|$)/;
/** Such an import asks for something other than the module itself. */
const NOT_THE_MODULE = /[?&](?:raw|url|inline|worker|sharedworker)(?:&|$)/;
const NOTHING = '\0trellis:nothing';

/** One server or build. A restart, and each environment of a build, may reuse the plugins. */
interface Run {
  readonly config: ResolvedConfig;
  readonly project: PluginProject;
  /** Knows the tsconfig's `paths`, which Vite by default does not. */
  readonly resolveByPaths: ResolveFn;
  announced?: PluginBuild;
  updates?: ServerUpdates;
  bell?: BuildBell;
}

export function trellis(options: PluginOptions = {}): Plugin[] {
  const runs = new WeakMap<ResolvedConfig, Run>();
  let latest: Run;
  let settings: ViteSettings;

  // A worker's bundle has a configuration of its own, and is made while its owner's is.
  const runOf = (environment?: Environment): Run =>
    (environment && runs.get(environment.getTopLevelConfig())) ?? latest;
  const current = async (run: Run): Promise<PluginBuild> => {
    const build = await run.project.current();
    const warnings = textOf(build.warnings);
    if (warnings && warnings !== textOf(run.announced?.warnings ?? []))
      run.config.logger.warn(warnings);
    run.announced = build;
    return build;
  };
  const scriptSettings = (): BundleSettings & {sourceMap: boolean} => ({
    ...settings,
    sourceMap: latest.config.command === 'serve' || Boolean(latest.config.build.sourcemap),
  });

  /** Shows the optimizer's scan the imports that only the compiled code has. */
  const scanned: Rolldown.Plugin = {
    name: 'trellis:scan',
    load: {
      filter: {id: /\.[cm]?[jt]sx?$/},
      async handler(id) {
        const source = isTypeScript(id) ? id : sourceBeside(id);
        const module = source && (await current(latest)).modules.get(source);
        return module ? {code: module.text, moduleType: 'js'} : null;
      },
    },
  };

  const sources: Plugin = {
    name: 'trellis:sources',
    enforce: 'pre',
    async resolveId(specifier, importer, resolveOptions) {
      if (specifier === NOTHING || pathOf(specifier).endsWith(UPDATE_PATH)) return NOTHING;
      if (!importer || !isTypeScript(pathOf(importer))) return null;
      const found = await this.resolve(specifier, importer, resolveOptions);
      if (!found) {
        const mapped = await runOf(this.environment).resolveByPaths(specifier, importer);
        return mapped && (sourceBeside(mapped) ?? mapped);
      }
      const source = !found.external && sourceBeside(found.id);
      return source ? {...found, id: source} : found;
    },
    load: {
      filter: {
        id: {include: [SOURCE, /^\0trellis:/], exclude: [NOT_THE_MODULE, /^\0(?!trellis:)/]},
      },
      async handler(id) {
        if (id === NOTHING) return 'export {};';
        const [path, run] = [pathOf(id), runOf(this.environment)];
        if (!settings.isTest) warnOfZoneInProcess(run.config.logger);
        const build = await current(run);
        const module = build.modules.get(path);
        run.updates?.noteServed(this.environment.name, path, build);
        if (
          module &&
          run.updates &&
          !settings.isTest &&
          this.environment.name === 'client' &&
          isCommonJs(module.text)
        ) {
          this.error(`${path} compiles to CommonJS. Set "module": "preserve" in the tsconfig.`);
        }
        if (module) {
          const {text, map, errors} = prepareScript(path, module, scriptSettings());
          return errors.length > 0 ? this.error(textOf(errors)) : {code: text, map};
        }
        const outside = build.errors.length > 0 ? null : run.project.problemOutside(path);
        const errors = outside ? [outside] : build.errors;
        return errors.length > 0 ? this.error(textOf(errors)) : null;
      },
    },
  };
  const packages: Plugin = {...preparingScripts('', scriptSettings), enforce: 'pre'};

  const configuration: Plugin = {
    name: 'trellis:configuration',
    async config(config, environment) {
      if (!this.meta.rolldownVersion) throw new Error('The Trellis plugin needs Vite 8 or later.');
      settings = settingsOf(config, environment, options);
      return {
        ...sharedConfig(settings, scanned),
        ...(!config.css?.postcss && (await postcssConfigOf(settings.root))),
        worker: {plugins: () => [sources, packages]},
      };
    },
    configEnvironment: (name, config) => environmentConfig(settings, name, config),
    configResolved(config) {
      const tsconfigs = [settings.isTest ? 'tsconfig.spec.json' : 'tsconfig.app.json'];
      const hot = config.command === 'serve' && !settings.isTest && config.server.hmr !== false;
      const project = new PluginProject(config.root, options, styleToolsOf(config), {
        tsconfigs,
        hot,
        // The server does not bundle a worker, so one that is a module must be started as one.
        // The compiler sees to that where the URL changes.
        ...(config.command === 'serve' && {
          workerUrl: ({url, path}) => (isModuleFile(path) ? `./${url}` : undefined),
        }),
      });
      const resolveByPaths = config.createResolver({tsconfigPaths: true});
      runs.set(config, (latest = {config, project, resolveByPaths}));
    },
  };

  const compiler: Plugin = {
    name: 'trellis',
    configureServer(server) {
      const run = runOf(server.environments.client);
      run.updates = new ServerUpdates(server, run.project, settings.isTest);
      server.middlewares.use(run.updates.middleware);
    },
    // Styles may be compiled only from Vite's own `buildStart` to its `buildEnd`. At any other time
    // it starts a Sass process that it never stops.
    buildStart: {
      order: 'post',
      sequential: true,
      async handler() {
        const run = (latest = runOf(this.environment));
        if (run.updates) return void run.updates.refresh(true);
        if (this.meta.watchMode) {
          run.bell ??= new BuildBell(resolvePath(run.config.root, run.config.build.outDir));
          this.addWatchFile(run.bell.file);
        }
        let build: PluginBuild;
        do {
          run.project.invalidate();
          build = await current(run);
        } while (run.bell?.follow(build));
        if (build.errors.length > 0) this.error(textOf(build.errors));
        if (!this.environment.config.build.emitAssets) return;
        for (const [name, source] of build.media) {
          this.emitFile({type: 'asset', fileName: mediaPathOf(run.config, name), source});
        }
      },
    },
    buildEnd: {
      order: 'pre',
      sequential: true,
      async handler() {
        const {updates, project, bell} = runOf(this.environment);
        await updates?.close();
        if (!bell) await project.close();
      },
    },
    async closeWatcher() {
      const {project, bell} = runOf(this.environment);
      bell?.close();
      await project.close();
    },
    watchChange(path) {
      // Vitest may run the specs again before our own watcher has spoken.
      if (settings.isTest && latest.updates?.follows(path)) latest.project.invalidate();
    },
    async hotUpdate({file, modules}) {
      if (!runOf(this.environment).updates?.follows(file)) return undefined;
      const others = modules.filter((module) => !isCompiled(module));
      // With no module Vite would reload for a template. It sends nothing for one it has not read.
      return [
        ...others,
        await this.environment.moduleGraph.ensureEntryFromUrl(`${NOTHING}?unread`, false),
      ];
    },
  };
  return [
    configuration,
    sources,
    packages,
    compiler,
    {...loweringAsync(() => settings.isTest), applyToEnvironment: () => settings.zone},
  ];
}

export default trellis;

const isCompiled = ({id}: {readonly id: string | null}): boolean =>
  id !== null && SOURCE.test(id) && !NOT_THE_MODULE.test(id);
