import fs from 'node:fs';
import http from 'node:http';
import {createServer} from 'vite';

const server = http.createServer();
const vite = await createServer({appType: 'custom', server: {middlewareMode: true, hmr: {server}}});

server.on('request', (request, response) =>
  vite.middlewares(request, response, async () => {
    try {
      const page = await vite.transformIndexHtml(
        request.url,
        fs.readFileSync('index.html', 'utf8'),
      );
      const {render} = await vite.ssrLoadModule('/src/main.server.ts');
      const html = await render(request.url, page);
      response.writeHead(200, {'content-type': 'text/html'}).end(html);
    } catch (error) {
      response.writeHead(500, {'content-type': 'text/plain'}).end(String(error));
    }
  }),
);
server.listen(process.env.PORT ?? 5173, '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${server.address().port}/`),
);
