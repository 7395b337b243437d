/** Keeps the pages of Vite's development server in step with the project. */
import type {DevEnvironment, Environment, EnvironmentModuleNode, ErrorPayload, Plugin} from 'vite';
import {directoryOf} from '../../1-foundations/text/paths.ts';
import {textOf} from '../application/problems.ts';
import type {PluginBuild} from './project.ts';

export interface HotUpdates {
  readonly plugin: Plugin;
  /** Notes what an environment was given for a source: its module in `build`, if it has one. */
  served(environment: Environment, path: string, build: PluginBuild): void;
}

interface Shown {
  readonly code: Map<string, string | undefined>;
  build?: PluginBuild;
}

export function hotUpdates(
  current: () => Promise<PluginBuild>,
  invalidate: () => void,
): HotUpdates {
  const shown = new WeakMap<Environment, Shown>();
  const shownIn = (environment: Environment): Shown => {
    const state = shown.get(environment) ?? {code: new Map()};
    shown.set(environment, state);
    return state;
  };
  const watched = new Set<string>();
  let watch: (paths: string[]) => void = () => {};
  /** Undefined while a build is running, which may or may not have seen a change. */
  let settled: PluginBuild | undefined;
  let started = 0;

  const rebuild = async (): Promise<PluginBuild> => {
    const number = ++started;
    const build = await current();
    if (number === started) settled = build;
    const added = [...build.watchedPaths].filter((path) => !watched.has(path));
    for (const path of added) watched.add(path);
    watch(added);
    return build;
  };

  const plugin: Plugin = {
    name: 'trellis:updates',
    apply: 'serve',
    configureServer({config, watcher, environments}) {
      const isUnwatched = (path: string): boolean =>
        !`${path}/`.startsWith(`${config.root}/`) &&
        !`${config.root}/`.startsWith(`${path}/`) &&
        !`${path}/`.includes('/node_modules/') &&
        /\.\w+$/.test(path);
      watch = (paths) => watcher.add(paths.filter(isUnwatched));
      // A page may fail to load its modules before it listens for the reason.
      environments.client.hot.on('vite:client:connect', (_, client) => {
        rebuild().then(
          (build) => build.errors.length > 0 && client.send(overlayOf(build)),
          () => {},
        );
      });
    },
    buildStart() {
      // The first request for a module reports a failure.
      rebuild().catch(() => {});
    },
    watchChange(path, {event}) {
      const isRead =
        !settled ||
        settled.errors.length > 0 ||
        settled.watchedPaths.has(path) ||
        (event !== 'update' && hasWatchedAncestor(path, settled.watchedPaths));
      if (!isRead) return;
      settled = undefined;
      invalidate();
    },
    async hotUpdate({file, modules}) {
      const {environment} = this;
      const state = shownIn(environment);
      const [before, build] = [state.build, await rebuild()];
      if (build === before) return undefined;
      state.build = build;
      const stale = staleModules(environment, state, build);
      for (const module of stale) environment.moduleGraph.invalidateModule(module);
      if (build.errors.length > 0) {
        if (environment.name === 'client') environment.logger.error(textOf(build.errors));
        environment.hot.send(overlayOf(build));
        return [];
      }
      if (before?.errors.length) {
        environment.hot.send({type: 'full-reload'});
        return [];
      }
      const isOurs = build.watchedPaths.has(file) || stale.length > 0;
      return isOurs ? [...new Set([...modules, ...stale])] : undefined;
    },
  };
  return {
    plugin,
    served(environment, path, build) {
      const state = shownIn(environment);
      state.code.set(path, build.modules.get(path)?.code);
      state.build ??= build;
    },
  };
}

function hasWatchedAncestor(path: string, watched: ReadonlySet<string>): boolean {
  const parent = directoryOf(path);
  return parent !== path && (watched.has(parent) || hasWatchedAncestor(parent, watched));
}

function staleModules(
  {moduleGraph}: DevEnvironment,
  {code}: Shown,
  {modules}: PluginBuild,
): EnvironmentModuleNode[] {
  return [...code]
    .filter(([path, served]) => modules.get(path)?.code !== served)
    .flatMap(([path]) => [...(moduleGraph.getModulesByFile(path) ?? [])]);
}

const overlayOf = ({errors}: PluginBuild): ErrorPayload => ({
  type: 'error',
  err: {message: textOf(errors), stack: '', plugin: 'trellis'},
});
