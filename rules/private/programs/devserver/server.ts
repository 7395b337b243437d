import {randomUUID} from 'node:crypto';
import {once} from 'node:events';
import http from 'node:http';
import path from 'node:path';
import type {Duplex} from 'node:stream';
import {lookup} from 'mrmime';
import {DISK} from '../../../../compiler/1-foundations/host/disk.ts';
import {clientScript, EVENTS, type PageEvent} from './client.ts';

export interface DevServer {
  readonly url: string;
  /** Tells every open page. A page that opens later is told of an error too, until it has ended. */
  send(event: PageEvent): void;
  close(): void;
}

export interface ServedSite {
  /** The file at a path that starts with a slash. */
  read(name: string): Uint8Array | undefined | Promise<Uint8Array | undefined>;
  /** The folders of an application that has several locales, the source's first. */
  locales(): readonly string[];
  /** The path under which the pages expect the site, with a slash at each end. */
  base(): string;
  /** These return whether they have taken the request. */
  intercept?(request: http.IncomingMessage, response: http.ServerResponse): boolean;
  upgrade?(request: http.IncomingMessage, socket: Duplex, head: Buffer): boolean;
}

/** A page elsewhere could point a name of its own at this address, and read the sources. */
const isLocal = ({headers}: http.IncomingMessage): boolean =>
  /^((.+\.)?localhost|127\.0\.0\.1)(:\d+)?$/.test(headers.host ?? '');

/** Serves a site, or a directory whose files are read anew for each request, to this machine alone. */
export async function startServer(root: string | ServedSite, port: number): Promise<DevServer> {
  const site: ServedSite =
    typeof root === 'string'
      ? {read: (name) => DISK.readFile(path.join(root, name)), locales: () => [], base: () => '/'}
      : root;
  const pages = new Set<http.ServerResponse>();
  let generation = randomUUID();
  let error: PageEvent = {type: 'error', text: ''};
  const tell = (page: http.ServerResponse, event: PageEvent): void =>
    void page.write(`data: ${JSON.stringify(event)}\n\n`);

  const server = http.createServer((request, response) => {
    const [route, query] = (request.url ?? '/').split('?');
    if (!isLocal(request)) {
      response.writeHead(403).end('This server answers to localhost only.\n');
    } else if (route === EVENTS) {
      response.writeHead(200, {'content-type': 'text/event-stream'});
      pages.add(response.on('close', () => pages.delete(response)));
      // It may have missed a build while it loaded, or while no server was running.
      tell(response, query && query !== generation ? {type: 'reload'} : error);
    } else if (!site.intercept?.(request, response)) {
      void respond(site, clientScript(generation), request, response);
    }
  });
  const sockets = new Set<Duplex>();
  server.on('upgrade', (request, socket, head) => {
    sockets.add(socket.on('close', () => sockets.delete(socket)));
    if (!isLocal(request) || !site.upgrade?.(request, socket, head)) socket.destroy();
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const address = server.address();
  return {
    url: `http://127.0.0.1:${typeof address === 'object' ? address?.port : port}/`,
    send(event) {
      if (event.type === 'reload') generation = randomUUID();
      if (event.type === 'error') error = event;
      for (const page of pages) tell(page, event);
    },
    close() {
      server.close().closeAllConnections();
      for (const socket of sockets) socket.destroy();
    },
  };
}

async function respond(
  site: ServedSite,
  client: string,
  request: http.IncomingMessage,
  response: http.ServerResponse,
): Promise<void> {
  const [base, url = '/'] = [site.base(), request.url];
  if (base !== '/' && ['/', base.slice(0, -1)].includes(url.split('?')[0])) {
    return void response.writeHead(302, {location: url.replace(/^[^?]*/, () => base)}).end();
  }
  const fromBase = url.startsWith(base) ? url.slice(base.length - 1) : url;
  const wanted = pathOf(fromBase);
  if (wanted === undefined) return void response.writeHead(400).end('Bad request.\n');
  // The router owns every address that is no file, in the root or in a locale's folder.
  const isPage = request.headers.accept?.includes('text/html') || !path.extname(wanted);
  const folders = isPage ? [`/${wanted.split('/')[1]}`, '/'] : [];
  const fallbacks = folders.flatMap((folder) => PAGES.map((name) => path.posix.join(folder, name)));
  const prerendered = isPage ? [path.posix.join(wanted, 'index.html')] : [];
  for (const name of [wanted, ...prerendered, ...fallbacks]) {
    const bytes = await site.read(name);
    if (!bytes) continue;
    const type = lookup(name) ?? 'application/octet-stream';
    const charset = type.startsWith('text/') ? '; charset=utf-8' : '';
    response.writeHead(200, {'content-type': type + charset, 'cache-control': 'no-store'});
    response.write(bytes);
    return void response.end(PAGES.includes(path.posix.basename(name)) ? client : '');
  }
  const locale =
    isPage && preferredLocale(site.locales(), request.headers['accept-language'] ?? '');
  if (locale) response.writeHead(302, {location: base + locale + fromBase}).end();
  else response.writeHead(404).end('Not found.\n');
}

/** Where routes are prerendered, the first is the page for all others. */
export const PAGES = ['index.csr.html', 'index.html'];

function preferredLocale(locales: readonly string[], accepted: string): string | undefined {
  const languageOf = (tag: string): string => tag.split('-')[0].toLowerCase();
  // Browsers list the languages from the most wanted down.
  const found = accepted.split(',').map((entry) => {
    const tag = entry.split(';')[0].trim().toLowerCase();
    return (
      locales.find((id) => id.toLowerCase() === tag) ??
      locales.find((id) => languageOf(id) === languageOf(tag))
    );
  });
  return found.find(Boolean) ?? locales.at(0);
}

/** The decoded path of a request, which cannot lead above the root. */
function pathOf(url: string): string | undefined {
  try {
    return path.posix.join('/', decodeURIComponent(url.split('?')[0]));
  } catch {
    return undefined;
  }
}
