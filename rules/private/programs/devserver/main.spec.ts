import {spawn} from 'node:child_process';
import {once} from 'node:events';
import http from 'node:http';
import readline from 'node:readline';
import {Readable} from 'node:stream';
import {RunningProcess} from '../../../../tools/checks/angular-cli/cli-workspace.ts';
import {Workspace} from '../../../../tools/testing/workspace.ts';

const scripts = (view, fixed = 'fixed') =>
  JSON.stringify([
    {
      path: 'a.js',
      text: view + fixed,
      hot: {fixed, components: [{id: 'a%40A', view, module: `$localize\`:@@hi:${view}\``}]},
    },
  ]);

describe('the program of ng_devserver', () => {
  let w, backEnd, server, url;
  const RUNFILES = 'execroot/main';
  const write = (files) =>
    w.write(
      Object.fromEntries(
        Object.entries(files).map(([name, text]) => [`${RUNFILES}/${name}`, text]),
      ),
    );
  beforeAll(async () => {
    backEnd = http.createServer((request, response) =>
      response.end(`${request.method} ${request.url}`),
    );
    await once(backEnd.listen(0, '127.0.0.1'), 'listening');
    const target = `http://127.0.0.1:${backEnd.address().port}`;
    w = new Workspace({});
    write({
      'proxy.json': `// As for ng serve\n${JSON.stringify({'/api/**': {target, pathRewrite: {'^/api': '/v1'}}})}`,
      'site/en-US/index.html': 'english',
      'site/fr/index.html': 'french',
      'site/fr/chunk-1.js': 'first',
      'site/fr/styles.css': '',
      'fr.json': '{"locale": "fr", "translations": {"hi": "salut"}}',
      'hot.json': scripts('one'),
      stamp: 'stamp',
    });
    const flags =
      '--root=site --port=0 --proxy=proxy.json --hot=hot.json --stamp=stamp --source-locale=en-US --translation=fr\tfr.json';
    server = spawn(process.execPath, [`${import.meta.dirname}/main.ts`, ...flags.split(' ')], {
      cwd: w.pathOf(RUNFILES),
      env: {IBAZEL_NOTIFY_CHANGES: 'y'},
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    url = String(await once(server.stdout, 'data'))
      .replace('Serving on ', '')
      .trim();
  });
  afterAll(async () => {
    server.stdin.end();
    await once(server, 'exit');
    backEnd.close();
    w[Symbol.dispose]();
  });
  const get = async (path, options) => (await fetch(url + path, options)).text();

  it("answers / with the browser's locale, or else the source's", async () => {
    expect(await get('', {headers: {'accept-language': 'de, fr-CA;q=0.8, en;q=0.5'}})).toMatch(
      /^french/,
    );
    expect(await get('', {headers: {'accept-language': 'de'}})).toMatch(/^english/);
  });

  it('passes requests on to a back end', async () => {
    expect(await get('api/bills?a=1', {method: 'POST'})).toBe('POST /v1/bills?a=1');
    expect(await get('api')).toBe('GET /v1');
    expect(await get('apiary')).toMatch(/^english/);
  });

  it('sends a view before the build ends, then sheets, errors and reloads', async () => {
    const {body} = await fetch(`${url}__trellis__/events`);
    const stream = Readable.fromWeb(body);
    const lines = readline.createInterface(stream)[Symbol.asyncIterator]();
    const next = async () => {
      const {value} = await lines.next();
      return value ? JSON.parse(value.replace('data: ', '')) : next();
    };
    const say = (line) => server.stdin.write(`IBAZEL_BUILD_${line}\n`);
    const NO_ERROR = {type: 'error', text: ''};
    expect(await next()).toEqual(NO_ERROR);

    say('STARTED');
    w.remove(`${RUNFILES}/site/fr/chunk-1.js`);
    write({
      'hot.json': scripts('two'),
      'site/fr/chunk-2.js': 'second',
      'site/fr/styles.css': 'new',
    });
    expect(await next()).toEqual({type: 'component', id: 'a%40A', timestamp: jasmine.any(Number)});
    expect(await get('en-US/@ng/component?c=a%40A')).toBe('"two"');
    expect(await get('fr/@ng/component?c=a%40A')).toBe('"salut"');
    say('COMPLETED SUCCESS');
    expect([await next(), await next()]).toEqual([{type: 'sheets'}, NO_ERROR]);
    expect([await get('fr/chunk-1.js'), await get('fr/chunk-2.js')]).toEqual(['first', 'second']);

    w.write({
      'command.log':
        'INFO: Found\n[1 / 2] Busy\n\r\u001b[1A\u001b[K\u001b[31mERROR: \u001b[0mfailed\na.html:1:1 - error\nINFO: Elapsed',
    });
    say('COMPLETED FAILURE');
    expect(await next()).toEqual({type: 'error', text: 'ERROR: failed\na.html:1:1 - error'});

    for (const files of [{'hot.json': scripts('two', 'other code')}, {stamp: 'another'}]) {
      write(files);
      say('COMPLETED SUCCESS');
      expect([await next(), await next()]).toEqual([{type: 'reload'}, NO_ERROR]);
    }
    expect(await get('fr/@ng/component?c=a%40A')).toBe('');
    stream.destroy();
  });
});

describe('the program of ng_devserver, without ibazel', () => {
  it('serves the latest files under the base of the pages', async () => {
    using w = new Workspace({
      'site/en-US/index.html': '<base href="/shop/en-US/">english',
      'site/fr/index.html': '<base href="/shop/fr/">french',
      'site/fr/main.js': 'first',
      'fr.json': '{"translations": {}}',
    });
    const flags = '--root=site --port=0 --source-locale=en-US --translation=fr\tfr.json'.split(' ');
    await using server = new RunningProcess([`${import.meta.dirname}/main.ts`, ...flags], w.root);
    await server.printed('/shop/\n');
    const url = server.output.replace('Serving on ', '').trim();
    const get = (path) => fetch(new URL(path, url), {headers: {'accept-language': 'fr'}});
    expect((await get('/?a=1')).url).toBe(`${url}fr/?a=1`);
    expect(await (await get('fr/bills/3')).text()).toContain('french');
    w.write({'site/fr/main.js': 'second'});
    expect(await (await get('fr/main.js')).text()).toBe('second');
  });
});
