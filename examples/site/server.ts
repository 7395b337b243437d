import {readFile} from 'node:fs/promises';
import {createServer} from 'node:http';
import {extname, join} from 'node:path';
import {AngularNodeAppEngine, writeResponseToNodeResponse} from '@angular/ssr/node';

const TYPES: Record<string, string> = {'.js': 'text/javascript', '.svg': 'image/svg+xml'};
const engine = new AngularNodeAppEngine({allowedHosts: ['127.0.0.1']});

const server = createServer(async (request, response) => {
  const file = join(import.meta.dirname, '../browser', join('/', request.url ?? ''));
  const type = TYPES[extname(file)];
  const bytes = type && (await readFile(file).catch(() => undefined));
  if (bytes) return void response.writeHead(200, {'content-type': type}).end(bytes);
  const page = await engine.handle(request);
  if (page) await writeResponseToNodeResponse(page, response);
  else response.writeHead(404).end();
});
server.listen(Number(process.env['PORT'] ?? 4000), '127.0.0.1', () =>
  console.log(JSON.stringify(server.address())),
);
