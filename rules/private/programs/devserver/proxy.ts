/** Passes requests on to a back end, as the `proxyConfig` of angular.json does. */
import type http from 'node:http';
import path from 'node:path';
import type {Duplex} from 'node:stream';
import {createProxyServer, type ServerOptions} from 'http-proxy-3';
import {BuildError, readJson} from '../action.ts';

interface ProxyEntry extends ServerOptions {
  /** The paths, where the file is a list of entries. */
  readonly context?: string | readonly string[];
  readonly pathRewrite?: Readonly<Record<string, string>>;
}

export class BackEnds {
  readonly #entries: readonly {matches(url: string): boolean; readonly options: ProxyEntry}[];
  readonly #proxy = createProxyServer();

  constructor(file: string | undefined) {
    const json = file ? readJson<ProxyEntry[] | Record<string, ProxyEntry>>(file) : [];
    try {
      const pairs = Array.isArray(json)
        ? json.flatMap((entry) =>
            [entry.context ?? '/'].flat().map((context) => [context, entry] as const),
          )
        : Object.entries(json);
      this.#entries = pairs.map(([context, options]) => {
        if (!URL.canParse(String(options.target)))
          throw new Error(`"${context}" needs a URL as its "target".`);
        for (const pattern of Object.keys(options.pathRewrite ?? {})) RegExp(pattern);
        return {matches: matcherOf(context), options};
      });
    } catch (error) {
      throw new BuildError(`${file}: ${error instanceof Error ? error.message : String(error)}`);
    }
  }

  intercept(request: http.IncomingMessage, response: http.ServerResponse): boolean {
    const options = this.#route(request);
    if (!options) return false;
    this.#proxy.web(request, response, options, (error: Error) => {
      const message = `The back end ${String(options.target)} did not answer: ${error.message}\n`;
      process.stderr.write(message);
      if (response.headersSent) response.destroy();
      else response.writeHead(502, {'content-type': 'text/plain'}).end(message);
    });
    return true;
  }

  upgrade(request: http.IncomingMessage, socket: Duplex, head: Buffer): boolean {
    const options = this.#route(request);
    if (options) this.#proxy.ws(request, socket, head, options, () => socket.destroy());
    return options !== undefined;
  }

  /** Also rewrites the request's path. */
  #route(request: http.IncomingMessage): ProxyEntry | undefined {
    const url = request.url ?? '/';
    const options = this.#entries.find((entry) => entry.matches(url))?.options;
    const rewrite = Object.entries(options?.pathRewrite ?? {}).find(([pattern]) =>
      RegExp(pattern).test(url),
    );
    if (rewrite) request.url = url.replace(RegExp(rewrite[0]), rewrite[1]);
    return options;
  }
}

/** A regular expression if it starts with `^`, else a glob if it has a star, else the start of a path. */
function matcherOf(context: string): (url: string) => boolean {
  if (context.startsWith('^')) {
    const pattern = RegExp(context);
    return (url) => pattern.test(url);
  }
  if (!context.includes('*')) return (url) => url.startsWith(context);
  return (url) => ['', '/'].some((end) => path.posix.matchesGlob(url.split('?')[0] + end, context));
}
