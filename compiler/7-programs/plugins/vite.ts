/** `trellis-ng/vite`: compiles a project and links its dependencies, in the server and in builds. */
import fs from 'node:fs';
import {isCSSRequest, type Plugin, preprocessCSS, type ResolvedConfig, type Rolldown} from 'vite';
import manifest from '../../../package.json' with {type: 'json'};
import {link} from '../api/index.ts';
import {productionFlags, unlessDefined} from './flags.ts';
import type {PluginOptions} from './options.ts';
import {textOf} from '../application/problems.ts';
import {type PluginBuild, PluginProject} from './project.ts';
import type {Preprocessor} from './styles.ts';
import {hotUpdates} from './vite-updates.ts';

export type {PluginOptions};

const SOURCE = /\.[cm]?tsx?(?:\?|$)/;
const SCRIPT = /\.[cm]?js(?:\?|$)/;
/** Such an import asks for something other than the module itself. */
const NOT_THE_MODULE = /[?&](?:raw|url|inline|worker|sharedworker)(?:&|$)/;
/** How TypeScript starts a CommonJS module, which the development server would serve as it is. */
const COMMON_JS = /^Object\.defineProperty\(exports, "__esModule"/m;

const pathOf = (id: string): string => id.replace(/\?.*$/, '');

export function trellis(options: PluginOptions = {}): Plugin[] {
  const jit = options.jit ?? false;
  let config: ResolvedConfig;
  let project: PluginProject;
  let announced: PluginBuild | undefined;

  const current = async (): Promise<PluginBuild> => {
    const build = await project.current();
    if (build !== announced && build.warnings.length > 0)
      config.logger.warn(textOf(build.warnings));
    announced = build;
    return build;
  };
  const updates = hotUpdates(current, () => project.invalidate());

  /** Shows the optimizer's scan the imports that only the compiled code has. */
  const scanned: Rolldown.Plugin = {
    name: 'trellis:scan',
    load: {
      filter: {id: /\.[cm]?tsx?$/},
      async handler(id) {
        const module = (await current()).modules.get(id);
        return module && {code: module.code, moduleType: 'js'};
      },
    },
  };

  const compiler: Plugin = {
    name: 'trellis',
    enforce: 'pre',
    config() {
      if (!this.meta.rolldownVersion) throw new Error('The Trellis plugin needs Vite 8 or later.');
      const plugins = [scanned, linker(jit, () => true)];
      return {optimizeDeps: {rolldownOptions: {plugins}}};
    },
    configResolved(resolved) {
      // A server that restarts may keep its plugins.
      if (config) void project.close();
      config = resolved;
      project = new PluginProject(config.root, options, preprocessorOf(config));
    },
    async buildStart() {
      if (config.command === 'serve') return;
      project.invalidate();
      const {errors, watchedPaths} = await current();
      if (this.meta.watchMode) {
        for (const path of watchedPaths) if (isWatchable(path)) this.addWatchFile(path);
      }
      if (errors.length > 0) this.error(textOf(errors));
    },
    load: {
      filter: {id: {include: SOURCE, exclude: [NOT_THE_MODULE, /^\0/]}},
      async handler(id) {
        const path = pathOf(id);
        const build = await current();
        const module = build.modules.get(path);
        updates.served(this.environment, path, build);
        const isForBrowser = config.command === 'serve' && this.environment.name === 'client';
        if (module && isForBrowser && COMMON_JS.test(module.code)) {
          this.error(`${path} compiles to CommonJS. Set "module": "preserve" in the tsconfig.`);
        }
        if (module) return {code: module.code, map: module.map};
        const outside = build.errors.length > 0 ? null : project.problemOutside(path);
        const errors = outside ? [outside] : build.errors;
        return errors.length > 0 ? this.error(textOf(errors)) : null;
      },
    },
    async closeBundle() {
      if (config.command === 'serve' || !this.meta.watchMode) await project.close();
    },
    closeWatcher: () => project.close(),
  };

  const flags: Plugin = {
    name: 'trellis:flags',
    apply: (_config, {command, mode}) => command === 'build' && mode !== 'development',
    config: ({define}) => ({define: unlessDefined(productionFlags(jit), define)}),
  };
  const wantsMaps = (): boolean => config.command === 'serve' || Boolean(config.build.sourcemap);
  return [compiler, updates.plugin, flags, {...linker(jit, wantsMaps), enforce: 'pre'}];
}

export default trellis;

const isWatchable = (path: string): boolean =>
  !path.includes('/node_modules/') && Boolean(fs.statSync(path, {throwIfNoEntry: false})?.isFile());

const preprocessorOf = (config: ResolvedConfig): Preprocessor => ({
  accepts: isCSSRequest,
  async run(path, text) {
    const {code, deps = []} = await preprocessCSS(text, path, config);
    return {css: code, dependencies: [...deps]};
  },
});

/** The optimizer keeps its bundles until the name of a plugin changes, so the name says it all. */
function linker(jit: boolean, wantsMaps: () => boolean): Plugin {
  return {
    name: `trellis:link@${manifest.version}${jit ? '+jit' : ''}`,
    transform: {
      filter: {id: SCRIPT, code: ['ngDeclare', '.decorators']},
      handler(code, id) {
        const {text, map, diagnostics} = link(pathOf(id), code, {jit, sourceMap: wantsMaps()});
        if (diagnostics.some(({severity}) => severity === 'error')) this.error(textOf(diagnostics));
        if (diagnostics.length > 0) this.warn(textOf(diagnostics));
        return text === code ? null : {code: text, map: map ? JSON.stringify(map) : {mappings: ''}};
      },
    },
  };
}
