/** Keeps the pages of Vite's development server in step with the project. */
import type {
  Connect,
  DevEnvironment,
  EnvironmentModuleNode,
  ErrorPayload,
  ViteDevServer,
} from 'vite';
import {isTypeScript} from '../../1-foundations/text/paths.ts';
import {type HotUpdate, hotUpdates} from '../api/index.ts';
import {textOf} from '../application/problems.ts';
import {Follower} from './following.ts';
import type {PluginBuild, PluginProject} from './project.ts';

/** The end of the path at which a component asks for its newest template and styles. */
export const UPDATE_PATH = '/@ng/component';

/** What one environment was given. */
interface Served {
  /** By source. Undefined for one that was refused, or is not the project's. */
  readonly texts: Map<string, string | undefined>;
  hasRefused: boolean;
}

interface PendingUpdate {
  readonly module: string;
  readonly timestamp: number;
  /** Those of the components' files that have not been served since. */
  readonly unserved: Set<string>;
}

export class ServerUpdates {
  readonly #server: ViteDevServer;
  readonly #project: PluginProject;
  readonly #isTest: boolean;
  readonly #follower: Follower | undefined;
  readonly #served = new Map<string, Served>();
  readonly #updates = new Map<string, PendingUpdate>();
  /** The last build that the pages were told of, and the last without errors. */
  #shown: PluginBuild | undefined;
  #sound: PluginBuild | undefined;
  #turn: Promise<void> = Promise.resolve();

  constructor(server: ViteDevServer, project: PluginProject, isTest: boolean) {
    this.#isTest = isTest;
    this.#server = server;
    this.#project = project;
    // Vite's own watcher goes deaf when a directory is replaced, and sees little outside the root.
    if (server.config.server.watch !== null) this.#follower = new Follower(() => this.refresh());
    // A page may fail to load its modules before it listens for the reason.
    server.environments.client.hot.on('vite:client:connect', (_, client) => {
      project.current().then(
        (build) => build.errors.length > 0 && client.send(overlayOf(textOf(build.errors))),
        () => {},
      );
    });
  }

  /** Builds, unless `isFresh` says that nothing is newer than the current build, and tells the pages. */
  refresh(isFresh = false): Promise<void> {
    return (this.#turn = this.#turn.then(async () => {
      try {
        if (!isFresh) this.#project.invalidate();
        const build = await this.#project.current();
        await this.#show(build);
        if (this.#follower?.follow(build.watchedPaths)) void this.refresh();
      } catch (error) {
        this.#fail(error instanceof Error ? (error.stack ?? error.message) : String(error));
      }
    }));
  }

  /** Notes what an environment was given for a source. */
  noteServed(environment: string, path: string, build: PluginBuild): void {
    const served = this.#served.get(environment) ?? {texts: new Map(), hasRefused: false};
    this.#served.set(environment, served);
    served.texts.set(path, build.modules.get(path)?.text);
    served.hasRefused ||= build.errors.length > 0;
    if (environment !== 'client') return;
    for (const {unserved} of this.#updates.values()) unserved.delete(path);
  }

  /** Whether the file is one whose changes reach the pages from here. */
  follows(path: string): boolean {
    const isCompiled = !isTypeScript(path) || this.#sound?.modules.has(path);
    return Boolean(isCompiled && this.#shown?.watchedPaths.has(path));
  }

  /** A component also asks as it loads, in case it has missed an update. */
  readonly middleware: Connect.NextHandleFunction = (request, response, next) => {
    const {pathname, searchParams} = new URL(request.url ?? '/', 'http://localhost');
    if (!pathname.endsWith(UPDATE_PATH)) return next();
    const update = this.#updates.get(encodeURIComponent(searchParams.get('c') ?? ''));
    const isNews = update?.unserved.size || searchParams.get('t') === String(update?.timestamp);
    response.writeHead(200, {'content-type': 'text/javascript', 'cache-control': 'no-cache'});
    response.end(isNews ? update?.module : '');
  };

  async close(): Promise<void> {
    this.#follower?.close();
    await this.#turn;
  }

  async #show(build: PluginBuild): Promise<void> {
    const [before, sound] = [this.#shown, this.#sound];
    this.#shown = build;
    if (build.errors.length > 0) {
      const isRepeat = before && textOf(before.errors) === textOf(build.errors);
      // A page that loads now must not get older code.
      for (const environment of this.#environments()) this.#invalidate(environment, build);
      if (!isRepeat) this.#fail(textOf(build.errors));
      return;
    }
    this.#sound = build;
    const updates = sound ? hotUpdates(sound.outputs, build.outputs) : [];
    if (!updates) this.#updates.clear();
    for (const environment of this.#environments()) await this.#update(environment, build, updates);
    if (before?.errors.length) this.#closeOverlay();
  }

  async #update(
    environment: DevEnvironment,
    build: PluginBuild,
    updates: readonly HotUpdate[] | null,
  ): Promise<void> {
    const served = this.#served.get(environment.name);
    if (!served) return;
    const stale = this.#invalidate(environment, build);
    const files = stale.flatMap(({file}) => file ?? []);
    const {texts, hasRefused} = served;
    for (const path of texts.keys()) texts.set(path, build.modules.get(path)?.text);
    served.hasRefused = false;

    if (this.#isTest) {
      // Vitest knows which specs import a source, but not which source has a template.
      for (const file of files) this.#server.watcher.emit('change', file);
    } else if (this.#server.config.server.hmr === false) {
      return;
    } else if (updates && environment.name === 'client' && !hasRefused) {
      const timestamp = Date.now();
      for (const {id, module} of updates) {
        this.#updates.set(id, {module, timestamp, unserved: new Set(files)});
        environment.hot.send('angular:component-update', {id, timestamp});
      }
    } else if (hasRefused || stale.length > 1) {
      this.#updates.clear();
      environment.hot.send({type: 'full-reload'});
    } else if (stale.length === 1) {
      // The module, or one that imports it, may accept its own updates.
      await environment.reloadModule(stale[0]);
    }
  }

  #environments(): DevEnvironment[] {
    return Object.values(this.#server.environments);
  }

  /** Makes Vite forget the modules that are not those of `build`. Returns them. */
  #invalidate({name, moduleGraph}: DevEnvironment, build: PluginBuild): EnvironmentModuleNode[] {
    const stale = [...(this.#served.get(name)?.texts ?? [])]
      .filter(([path, text]) => build.modules.get(path)?.text !== text)
      .flatMap(([path]) => [...(moduleGraph.getModulesByFile(path) ?? [])]);
    for (const module of stale) moduleGraph.invalidateModule(module);
    return stale;
  }

  /** An update closes it. But if that is a page's first, and it has an overlay, Vite reloads it. */
  #closeOverlay(): void {
    this.#server.environments.client.hot.send({type: 'update', updates: []});
  }

  #fail(message: string): void {
    this.#server.config.logger.error(message);
    this.#closeOverlay();
    this.#server.environments.client.hot.send(overlayOf(message));
  }
}

const overlayOf = (message: string): ErrorPayload => ({
  type: 'error',
  err: {message, stack: '', plugin: 'trellis'},
});
