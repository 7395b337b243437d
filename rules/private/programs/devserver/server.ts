import {once} from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import {lookup} from 'mrmime';

export interface DevServer {
  readonly url: string;
  /** Reloads every open page. */
  reload(): void;
  close(): void;
}

const EVENTS = '/__trellis__/events';
const RELOADER = `<script>new EventSource('${EVENTS}').onmessage = () => location.reload();</script>`;

/** Serves a directory to this machine alone. Files are read anew for each request. */
export async function startServer(root: string, port: number): Promise<DevServer> {
  const pages = new Set<http.ServerResponse>();
  const server = http.createServer((request, response) => {
    // A page elsewhere could point a name of its own at this address, and read the sources.
    if (!/^((.+\.)?localhost|127\.0\.0\.1)(:\d+)?$/.test(request.headers.host ?? '')) {
      response.writeHead(403).end('This server answers to localhost only.\n');
    } else if (request.url === EVENTS) {
      response.writeHead(200, {'content-type': 'text/event-stream'}).flushHeaders();
      pages.add(response.on('close', () => pages.delete(response)));
    } else {
      respond(root, request, response);
    }
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const address = server.address();
  return {
    url: `http://127.0.0.1:${typeof address === 'object' ? address?.port : port}/`,
    reload: () => pages.forEach((page) => page.write('data: reload\n\n')),
    close: () => server.close().closeAllConnections(),
  };
}

function respond(root: string, request: http.IncomingMessage, response: http.ServerResponse): void {
  const wanted = pathOf(request.url ?? '/');
  if (wanted === undefined) return void response.writeHead(400).end('Bad request.\n');
  // The router owns every address that is no file, in the root or in a locale's folder.
  const isPage = request.headers.accept?.includes('text/html') || !path.extname(wanted);
  const fallbacks = isPage ? [`/${wanted.split('/')[1]}/index.html`, '/index.html'] : [];
  for (const name of [wanted, ...fallbacks]) {
    const bytes = readIfPresent(path.join(root, name));
    if (!bytes) continue;
    const type = lookup(name) ?? 'application/octet-stream';
    const charset = type.startsWith('text/') ? '; charset=utf-8' : '';
    response.writeHead(200, {'content-type': type + charset, 'cache-control': 'no-store'});
    response.write(bytes);
    return void response.end(name.endsWith('/index.html') ? RELOADER : '');
  }
  response.writeHead(404).end('Not found.\n');
}

/** The decoded path of a request, which cannot lead above the root. */
function pathOf(url: string): string | undefined {
  try {
    return path.posix.join('/', decodeURIComponent(url.split('?')[0]));
  } catch {
    return undefined;
  }
}

/** A file may also be missing because Bazel is writing the directory again. */
function readIfPresent(file: string): Buffer | undefined {
  try {
    return fs.readFileSync(file);
  } catch {
    return undefined;
  }
}
