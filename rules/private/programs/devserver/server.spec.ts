import http from 'node:http';
import {text} from 'node:stream/consumers';
import {Workspace} from '../../../../tools/testing/workspace.ts';
import {startServer} from './server.ts';

describe('the dev server', () => {
  let folder, server;
  beforeAll(async () => {
    folder = new Workspace({
      'beside.txt': 'outside',
      'site/index.html': 'root page',
      'site/fr/index.html': 'french page',
      'site/a b.js': 'script',
    });
    server = await startServer(folder.pathOf('site'), 0);
  });
  afterAll(() => {
    server.close();
    folder[Symbol.dispose]();
  });
  const get = async (path, headers = {}) => {
    const response = await new Promise((resolve) => http.get(server.url, {path, headers}, resolve));
    return `${response.statusCode} ${response.headers['content-type']} ${await text(response)}`;
  };

  it('serves a file with its type', async () => {
    expect(await get('/a%20b.js?v=1')).toBe('200 text/javascript; charset=utf-8 script');
  });

  it("gives a route its locale's page, and a missing file a 404", async () => {
    expect(await get('/bills/3')).toMatch(/^200 text\/html.* root page<script>/);
    expect(await get('/fr/users/a.b', {accept: 'text/html'})).toContain('french page');
    expect(await get('/missing.js')).toMatch(/^404/);
  });

  it('serves nothing outside its directory, and to no other host name', async () => {
    expect(await get('/../beside.txt')).toMatch(/^404/);
    expect(await get('/%2e%2e/beside.txt')).toMatch(/^404/);
    expect(await get('/%')).toMatch(/^400/);
    expect(await get('/', {host: 'example.test'})).toMatch(/^403/);
  });
});
