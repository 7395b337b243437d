import {execFileSync} from 'node:child_process';
import {setTimeout} from 'node:timers/promises';
import {build, createServer, preview} from 'vite';
import {launchBrowser, openTab} from '../../../tools/testing/browser.ts';
import {
  COUNTER_APP,
  COUNTER_TEMPLATE,
  documentedScript,
  imagesIn,
  REPLACEMENTS,
  STYLE_FAULTS,
  STYLED_APP,
  STYLED_IMAGES,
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
  const hasColor = (page, color, selector = 'button') =>
    page.waitForFunction(
      ([wanted, where]) => {
        const element = document.querySelector(where);
        return element && getComputedStyle(element).color === wanted;
      },
      [color, selector],
    );

  it('replaces templates and styles in a page that keeps its state, through an error', async () => {
    const note = (label, color) => `import {Component} from '@angular/core';
      @Component({selector: 'app-note', template: '<i>${label}</i>', styles: 'i { color: ${color} }'})
      export class Note {}`;
    const template = (heading) => `${heading}${COUNTER_TEMPLATE}<app-note />`;
    const counter = `import {Note} from './note';${APP['src/counter.ts']}`.replace(
      '[CurrencyPipe',
      '$&, Note',
    );
    using w = new Workspace({
      ...APP,
      'index.html': `${APP['index.html']}<input>`,
      'src/note.ts': note('first', 'red'),
      'src/counter.ts': counter,
      'src/counter.html': template(''),
    });
    const server = await (await createServer(configOf(w))).listen();
    try {
      const page = await open(server);
      const overlay = page.locator('vite-error-overlay .message-body');
      const state = async () => [await page.textContent('button'), await page.inputValue('input')];
      await page.getByText('$0.00').click();
      await page.fill('input', 'typed');
      await hasColor(page, 'rgb(1, 2, 3)');
      expect(w.read('.vite/deps/_metadata.json')).toContain('@angular/common');

      w.write({'src/counter.html': template('<h1>{{ cuont() }}</h1>')});
      expect(await overlay.textContent()).toMatch(/src\/counter\.html:1:8 - error TS2551.*cuont/);
      w.write({'src/counter.html': template('<h1>Edited</h1>')});
      expect(await page.textContent('h1')).toBe('Edited');
      await overlay.waitFor({state: 'detached'});
      w.write({'src/_theme.scss': '$accent: rgb(4, 5, 6);'});
      await hasColor(page, 'rgb(4, 5, 6)');
      w.write({'src/note.ts': note('second', 'red')});
      await page.getByText('second').waitFor();
      w.write({'src/note.ts': note('second', 'rgb(7, 8, 9)')});
      await hasColor(page, 'rgb(7, 8, 9)', 'i');
      expect(await state()).toEqual(['$1.00', 'typed']);

      w.write({'src/counter.ts': counter.replace('signal(0)', 'signal(5)')});
      await page.getByText('$5.00').waitFor();
      expect([await page.textContent('h1'), ...(await state())]).toEqual(['Edited', '$5.00', '']);

      // A page that loads during an error gets no older code.
      w.write({'src/counter.html': template('{{ nope }}')});
      await overlay.waitFor();
      await page.reload();
      expect(await overlay.textContent()).toContain('nope');
      expect(await page.locator('button').count()).toBe(0);
      w.write({'src/counter.html': template('<h2>Repaired</h2>')});
      expect(await page.textContent('h2')).toBe('Repaired');
      expect(await overlay.count()).toBe(0);

      for (const [how, replace] of Object.entries(REPLACEMENTS)) {
        replace(w.pathOf('src'));
        for (const text of [`once ${how}`, `twice ${how}`]) {
          w.write({'src/counter.html': template(`<h2>${text}</h2>`)});
          await page.getByText(text).waitFor();
        }
      }
    } finally {
      await server.close();
    }
  });

  it('finishes every kind of style, bundles a worker, and passes over stale scripts', async () => {
    using w = new Workspace({...STYLED_APP, 'vite.config.mjs': APP['vite.config.mjs']});
    const options = {rolldownOptions: {external: /^@angular/}};
    const bundle = () => build({...configOf(w), base: '/site/', build: options});
    const {output} = await bundle();
    const {code} = output.find(({isEntry}) => isEntry);
    expect(imagesIn(code, (url) => w.read(url.replace('/site/', 'dist/')))).toEqual(STYLED_IMAGES);
    for (const text of [
      'from the source',
      'color:orchid',
      '@media print',
      '#part',
      '/served.png',
    ]) {
      expect(code).toContain(text);
    }
    expect(code).toMatch(/\.outer\[_ng[^\]]*\] +\.inner\[_ng/);
    expect(code).toContain('.x[_nghost-%COMP%] ');
    expect(code).not.toMatch(/STALE|@import|a comment|in the worker|ng-deep/);
    const {source} = output.find(({fileName}) => fileName.includes('sum.worker'));
    expect(source).toMatch(/in the worker.*from the source/);

    w.write(Object.assign({}, STYLE_FAULTS[0][0], STYLE_FAULTS[2][0], STYLE_FAULTS[3][0]));
    const message = await bundle().then(() => '', String);
    for (const index of [0, 2, 3]) expect(message).toContain(STYLE_FAULTS[index][1]);
  });

  it("takes a project as the Angular CLI has it: paths, PostCSS's file, prefixes and workers", async () => {
    using w = new Workspace({
      ...STYLED_APP,
      'vite.config.mjs': APP['vite.config.mjs'],
      'tsconfig.json': tsconfig({noEmit: true, paths: {'@shop/*': ['./src/*']}}),
      'postcss.config.json': STYLED_APP['.postcssrc.json'],
      'src/main.ts': `export * from '@shop/plain';
        new Worker(new URL('./sum.worker', import.meta.url));
        new Worker(new URL('./classic.js', import.meta.url));`,
      'src/classic.js': `importScripts('/other.js');`,
      'src/plain.ts': `import {Component} from '@angular/core';
        @Component({template: '', styleUrl: './plain.module.css'}) export class Plain {}
        console.log(Plain);`,
      'src/plain.module.css': '.kept { color: BRAND; user-select: none }',
    });
    w.remove('.postcssrc.json');
    const options = {
      cssTarget: 'safari16.4',
      write: false,
      rolldownOptions: {external: /^@angular/},
    };
    const {output} = await build({...configOf(w), build: options});
    expect(output.find(({isEntry}) => isEntry).code).toMatch(
      /\.kept\[_ng[^\]]*\]\{color:orchid;-webkit-user-select:none/,
    );
    const server = await createServer({...configOf(w), optimizeDeps: {noDiscovery: true}});
    try {
      const {code} = await server.transformRequest('/src/main.ts');
      expect(code).toMatch(
        /src\/plain\.ts[^]*worker\.ts\S*type=module[^]*classic\.js\S*type=classic/,
      );
    } finally {
      await server.close();
    }

    w.write({'src/plain.module.css': '\n.kept { @apply flex }'});
    const plugins = [{name: '@tailwindcss/vite:scan'}];
    await expectAsync(build({...configOf(w), build: options, plugins})).toBeRejectedWithError(
      /plain\.module\.css:2:9 .*@tailwindcss\/postcss/,
    );
  });

  it('builds again under --watch, after its directories are replaced', async () => {
    using w = new Workspace(APP);
    const options = {
      watch: {},
      rolldownOptions: {external: /^@angular/, output: {entryFileNames: 'main.js'}},
    };
    const watcher = await build({...configOf(w), build: options});
    const shows = async (text) => {
      while (!w.read('dist/main.js')?.includes(text)) await setTimeout(20);
    };
    try {
      await shows('button');
      for (const [how, replace] of Object.entries(REPLACEMENTS)) {
        replace(w.pathOf('src'));
        for (const text of [`once ${how}`, `twice ${how}`]) {
          w.write({'src/counter.html': text});
          await expectAsync(shows(text)).toBeResolved();
        }
      }
    } finally {
      await watcher.close();
    }
  });

  it('ends after a build whose styles started a Sass process', () => {
    using w = new Workspace({
      ...APP,
      'node_modules/sass-embedded/package.json': '{"name": "sass-embedded", "main": "index.mjs"}',
      'node_modules/sass-embedded/index.mjs': `async function initAsyncCompiler() {
          const process = setInterval(() => {}, 1000);
          const compileStringAsync = async () => ({css: '', loadedUrls: []});
          return {compileStringAsync, dispose: () => (clearInterval(process), console.log('stopped'))};
        }
        export {initAsyncCompiler};
        export default {initAsyncCompiler};`,
      'build.mjs': `import {build} from 'vite';
        await build({logLevel: 'silent', configLoader: 'native', build: {rolldownOptions: {external: /^@angular/}}});`,
    });
    const options = {cwd: w.root, encoding: 'utf8', timeout: 120_000};
    expect(execFileSync(process.execPath, ['build.mjs'], options)).toBe('stopped\n');
  });

  it('builds a linked production bundle that runs', async () => {
    using w = new Workspace(APP);
    w.write({
      'src/main.ts': `${APP['src/main.ts']} declare const ngJitMode: string; alert(ngJitMode);`,
    });
    const define = {ngJitMode: '0', alert: 'console.log'};
    const {output} = await build({...configOf(w), define, build: {sourcemap: true}});
    const {code, map} = output.find(({isEntry}) => isEntry);
    expect(code).not.toMatch(/minVersion|ngDevMode/);
    expect(code).toContain('console.log(0)');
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
