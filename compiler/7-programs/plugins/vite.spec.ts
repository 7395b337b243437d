import {build, createServer, preview} from 'vite';
import {launchBrowser, openTab} from '../../../tools/testing/browser.ts';
import {
  COUNTER_APP,
  COUNTER_TEMPLATE,
  documentedScript,
} from '../../../tools/testing/counter-app.ts';
import {tsconfig, Workspace} from '../../../tools/testing/workspace.ts';

const LOOPBACK = {host: '127.0.0.1', port: 0};
const APP = {...COUNTER_APP, 'vite.config.mjs': documentedScript('vite.config.js')};

const configOf = (w) => ({
  root: w.root,
  configLoader: 'native',
  cacheDir: w.pathOf('.vite'),
  logLevel: 'silent',
  server: LOOPBACK,
  preview: LOOPBACK,
});

describe('the Vite plugin', () => {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser.close());

  async function open(server) {
    const page = await openTab(browser);
    await page.goto(server.resolvedUrls.local[0]);
    return page;
  }
  const hasColor = (page, color) =>
    page.waitForFunction((wanted) => {
      const button = document.querySelector('button');
      return button && getComputedStyle(button).color === wanted;
    }, color);

  it('serves an application, then shows edits, a type error and its repair', async () => {
    using w = new Workspace(APP);
    const server = await (await createServer(configOf(w))).listen();
    try {
      const page = await open(server);
      await page.getByText('$0.00').click();
      await page.getByText('$1.00').waitFor();
      await hasColor(page, 'rgb(1, 2, 3)');
      expect(w.read('.vite/deps/_metadata.json')).toContain('@angular/common');

      w.write({'src/counter.html': `<h1>Edited</h1>${COUNTER_TEMPLATE}`});
      expect(await page.locator('h1').textContent()).toBe('Edited');

      w.write({'src/_theme.scss': '$accent: rgb(4, 5, 6);'});
      await hasColor(page, 'rgb(4, 5, 6)');

      w.write({'src/counter.html': `<h1>{{ cuont() }}</h1>${COUNTER_TEMPLATE}`});
      const overlay = page.locator('vite-error-overlay .message-body');
      expect(await overlay.textContent()).toMatch(/src\/counter\.html:1:8 - error TS2551.*cuont/);
      await page.reload();
      expect(await overlay.textContent()).toContain('cuont');
      expect(await page.locator('button').count()).toBe(0);

      w.write({'src/counter.html': `<h2>Repaired</h2>${COUNTER_TEMPLATE}`});
      expect(await page.locator('h2').textContent()).toBe('Repaired');
      expect(await overlay.count()).toBe(0);
    } finally {
      await server.close();
    }
  });

  it('builds a linked production bundle that runs', async () => {
    using w = new Workspace(APP);
    const {output} = await build({...configOf(w), build: {sourcemap: true}});
    const {code, map} = output.find(({isEntry}) => isEntry);
    expect(code).not.toMatch(/minVersion|ngDevMode/);
    expect(map.sources).toContain('../../src/counter.html');
    const server = await preview(configOf(w));
    try {
      const page = await open(server);
      await page.getByText('$0.00').click();
      expect(await page.getByText('$1.00').textContent()).toBe('$1.00');
    } finally {
      await server.close();
    }
  });

  it('reads styles in UTF-16, and refuses a legacy code page', async () => {
    const style = 'button::after { content: "é"; }';
    using w = new Workspace({...APP, 'src/counter.scss': Buffer.from(`\ufeff${style}`, 'utf16le')});
    const options = {minify: false, write: false, rolldownOptions: {external: /^@angular/}};
    const bundle = () => build({...configOf(w), build: options});
    expect((await bundle()).output[0].code).toContain('é');
    w.write({'src/counter.scss': Buffer.from(style, 'latin1')});
    await expectAsync(bundle()).toBeRejectedWithError(/TR1001.*counter\.scss/);
  });

  it('refuses to serve CommonJS', async () => {
    using w = new Workspace({
      'vite.config.mjs': APP['vite.config.mjs'],
      'tsconfig.json': tsconfig({module: 'nodenext'}),
      'main.ts': 'export const a = 1;',
    });
    const server = await createServer(configOf(w));
    try {
      await expectAsync(server.transformRequest('/main.ts')).toBeRejectedWithError(/CommonJS/);
    } finally {
      await server.close();
    }
  });

  it('fails a build with the diagnostic', async () => {
    using w = new Workspace({...APP, 'src/counter.html': '<no-such-element />'});
    await expectAsync(build(configOf(w))).toBeRejectedWithError(/counter\.html:1:1 - error NG8001/);
  });
});
