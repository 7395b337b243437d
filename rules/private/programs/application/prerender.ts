/** Renders routes while building. That runs the user's code, so it has a process of its own. */
import {fork} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import {text} from 'node:stream/consumers';
import {pathToFileURL} from 'node:url';
import {lookup} from 'mrmime';
import {BuildError} from '../action.ts';

/** The first argument of that process. */
export const PRERENDER = '--prerender';

export interface PrerenderJob {
  /** The two directories of one locale. */
  readonly server: string;
  readonly browser: string;
  /** The page's `<base href>`. */
  readonly base: string;
  readonly routes: readonly string[];
}

/** Routes count from the base. */
export interface Prerendered {
  readonly pages: [route: string, html: string][];
  readonly redirects: [route: string, to: string][];
  /** The routes that only a running server can render. */
  readonly onDemand: string[];
  appShell?: string;
  /** For the engines of `@angular/ssr`, which would otherwise find them at the first request. */
  routes?: readonly ExtractedRoute[];
}

interface ExtractedRoute {
  readonly route: string;
  readonly renderMode: number;
  readonly redirectTo?: string;
}

/** The bundle. All but the first two are there only with `@angular/ssr`. */
interface ServerModule {
  readonly default: unknown;
  ɵrenderApplication(bootstrap: unknown, options: object): Promise<string>;
  ɵextractRoutesAndCreateRouteTree?(options: object): Promise<{
    routeTree: {toObject(): ExtractedRoute[]};
    appShellRoute?: string;
    errors: string[];
  }>;
  ɵgetOrCreateAngularServerApp(options: object): {
    handle(request: Request): Promise<Response | null>;
  };
}

/** `RenderMode` of `@angular/ssr`. */
const [SERVER_MODE, PRERENDER_MODE] = [0, 2];
const ORIGIN = 'http://localhost';
/** An application that never becomes stable must not hold the build forever. */
const ROUTE_TIMEOUT_MS = 120_000;

export async function prerender(job: PrerenderJob, log: string[]): Promise<Prerendered> {
  const child = fork(process.argv[1], [PRERENDER, JSON.stringify(job)], {
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  const results: Prerendered[] = [];
  child.on('message', (message: Prerendered) => results.push(message));
  const streams = [child.stdout, child.stderr].flatMap((stream) => (stream ? text(stream) : []));
  await once(child, 'close');
  log.push(...(await Promise.all(streams)).filter(Boolean));
  if (results.length === 0) throw new BuildError('Prerendering failed.');
  return results[0];
}

/** The process itself. */
export async function servePrerendering(argument: string): Promise<never> {
  const job: PrerenderJob = JSON.parse(argument);
  process.setSourceMapsEnabled(true);
  serveAssets(job);
  let result: Prerendered;
  try {
    result = await renderAll(job);
  } catch (error) {
    console.error(error instanceof BuildError ? error.message : error);
    process.exit(1);
  }
  await new Promise((resolve) => process.send?.(result, resolve));
  // The application may have left timers behind.
  process.exit(0);
}

async function renderAll({server, base, routes}: PrerenderJob): Promise<Prerendered> {
  const module: ServerModule = await import(pathToFileURL(`${server}/main.server.mjs`).href);
  if (typeof module.default !== 'function') {
    throw new BuildError(
      "The default export of 'server' must be a function that bootstraps the application.",
    );
  }
  const result: Prerendered = {pages: [], redirects: [], onDemand: []};
  const urlOf = (route: string): URL => new URL(path.posix.join(base, route), ORIGIN);
  const fromBase = (route: string): string =>
    path.posix.join('/', path.posix.relative(base, route));
  const extracted = await watched('the routes', async () =>
    module.ɵextractRoutesAndCreateRouteTree?.({url: urlOf(''), invokeGetPrerenderParams: true}),
  );
  if (extracted?.errors.length) throw new BuildError(extracted.errors.join('\n'));

  const render = async (route: string): Promise<string | undefined> => {
    const url = urlOf(route).href;
    if (!extracted) {
      const document = fs.readFileSync(`${server}/index.server.html`, 'utf8');
      return module.ɵrenderApplication(module.default, {
        document,
        url,
        allowedHosts: ['localhost'],
      });
    }
    const application = module.ɵgetOrCreateAngularServerApp({allowStaticRouteRender: true});
    const response = await application.handle(new Request(url));
    if (!response) throw new BuildError(`The router has no route ${route}.`);
    const location = response.headers.get('location');
    if (location === null) return response.text();
    result.redirects.push([route, location]);
    return undefined;
  };

  const wanted = new Set(routes.map((route) => path.posix.join('/', route)));
  result.routes = extracted?.routeTree.toObject();
  for (const {route, renderMode, redirectTo} of result.routes ?? []) {
    const isPattern = route.split('/').some((segment) => segment.startsWith('*'));
    if (renderMode === SERVER_MODE && redirectTo === undefined) result.onDemand.push(route);
    if (renderMode === PRERENDER_MODE && !isPattern) wanted.add(fromBase(route));
  }
  for (const route of wanted) {
    const html = await watched(route, () => render(route));
    if (html !== undefined) result.pages.push([route, html]);
  }
  const shell = extracted?.appShellRoute;
  if (shell !== undefined) result.appShell = await watched(shell, () => render(shell));
  return result;
}

/** Angular's ErrorHandler prints an error and goes on, which would publish half a page. */
async function watched<Result>(what: string, work: () => Promise<Result>): Promise<Result> {
  const print = console.error;
  let hasFailed = false;
  console.error = (...values: unknown[]) => {
    hasFailed ||= values[0] === 'ERROR';
    print(...values);
  };
  const timer = setTimeout(() => {
    print(`The application did not become stable while rendering ${what}.`);
    process.exit(1);
  }, ROUTE_TIMEOUT_MS);
  try {
    const result = await work();
    if (hasFailed) throw new BuildError(`The application had an error while rendering ${what}.`);
    return result;
  } finally {
    clearTimeout(timer);
    console.error = print;
  }
}

/** No server is running, so what the application fetches from its own site comes from the outputs. */
function serveAssets({browser, base}: PrerenderJob): void {
  const fetchRemote = globalThis.fetch;
  globalThis.fetch = async (input, init) => {
    const url = new URL(input instanceof Request ? input.url : input, ORIGIN);
    if (url.origin !== ORIGIN) return fetchRemote(input, init);
    const name = path.posix.relative(base, decodeURIComponent(url.pathname));
    const file = path.join(browser, path.posix.join('/', name));
    if (!fs.statSync(file, {throwIfNoEntry: false})?.isFile())
      return new Response(null, {status: 404});
    const headers = {'content-type': lookup(file) ?? 'application/octet-stream'};
    return new Response(fs.readFileSync(file), {headers});
  };
}
