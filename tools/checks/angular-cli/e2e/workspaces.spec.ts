/**
 * Runs the real Angular CLI, with ngc and with dist/, on a new workspace of each major release.
 * Needs the npm registry the first time, and Chromium. `--filter='Angular CLI 22'` picks one release.
 */
import fs from 'node:fs';
import {launchBrowser, openTab} from '../../../testing/browser.ts';
import {CliWorkspace, freePort, RunningProcess} from '../cli-workspace.ts';
import {writeShop} from '../shop.ts';

jasmine.DEFAULT_TIMEOUT_INTERVAL = 900_000;
const ANNOUNCEMENT = 'Compiling with Trellis';

const KARMA_CONFIGURATION = `process.env.CHROME_BIN ??= 'chromium';
module.exports = (config) => config.set({
  listenAddress: '127.0.0.1',
  frameworks: ['jasmine'],
  plugins: [require('karma-jasmine'), require('karma-chrome-launcher')],
  browsers: ['Headless'],
  customLaunchers: {Headless: {base: 'ChromeHeadless', flags: ${JSON.stringify([
    '--disable-background-networking',
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ])}}},
});`;

const styleOf = (page, selector, name) =>
  page.$eval(selector, (element, key) => getComputedStyle(element)[key], name);
const styleBecomes = (page, ...args) =>
  page.waitForFunction(([selector, name, value]) => {
    const element = document.querySelector(selector);
    return element && getComputedStyle(element)[name] === value;
  }, args);

for (const major of ['22', '21', '20']) {
  describe(`under the Angular CLI ${major}`, () => {
    let workspace, browser;
    const filesIn = (folder, pattern) =>
      fs
        .globSync(`${folder}/${pattern}`, {cwd: workspace.root})
        .map((name) => workspace.read(name));
    const open = async (url) => {
      const page = await openTab(browser);
      page.on('pageerror', (error) => fail(error));
      await page.goto(url);
      await page.getByText('sum 42').waitFor();
      return page;
    };
    beforeAll(async () => (browser = await launchBrowser()));
    afterAll(() => browser.close());
    beforeEach(() => writeShop((workspace = new CliWorkspace(major))));
    afterEach(() => workspace[Symbol.dispose]());

    it("build gives a working application of ngc's size", async () => {
      expect(await workspace.run('ngc', ['build', '--output-path=n'])).not.toContain('Trellis');
      expect(await workspace.run('trellis', ['build', '--output-path=t'])).toContain(ANNOUNCEMENT);
      const [theirs, ours] = ['n', 't'].map((out) => filesIn(out, 'browser/*.js').join(''));
      console.log(`\nAngular ${major}: ${ours.length} bytes of script, ${theirs.length} with ngc.`);
      expect(Math.abs(ours.length / theirs.length - 1)).toBeLessThan(0.005);
      expect(ours.includes('no bundle needs')).toBeFalse();
      expect(workspace.read('t/browser/index.html')).toMatch(/id="stage"[^>]*>production</);

      const port = await freePort();
      await using server = new RunningProcess(['t/server/server.mjs'], workspace.root, {
        PORT: port,
      });
      await server.printed('listening');
      const rendered = await (await fetch(`http://127.0.0.1:${port}/orders`)).text();
      const lazy = fs.globSync('*.js', {cwd: workspace.pathOf('t/browser')});
      const orders = lazy.find((name) => workspace.read(`t/browser/${name}`).includes('"total"'));
      expect(rendered).toContain('$13.00');
      expect(rendered).toContain(`<link rel="modulepreload" href="${orders}"`);

      const page = await open(`http://127.0.0.1:${port}/`);
      expect(await styleOf(page, 'h1', 'color')).toBe('rgb(1, 2, 3)');
      expect(await styleOf(page, '#note', 'color')).toBe('rgb(4, 5, 6)');
      await page.click('#count');
      await page.getByText('Count 1').waitFor();
      await page.getByText('Orders').click();
      await page.getByText('$13.00').waitFor();
    });

    it('build translates, maps to templates, and works from a preload', async () => {
      const output = await workspace.run('register', ['build', '-c', 'german', '--output-path=t']);
      expect(output).toContain(ANNOUNCEMENT);
      expect(workspace.read('t/browser/de/index.html')).toContain('Willkommen');
      const sources = filesIn('t', 'browser/de/*.js.map').flatMap((map) => JSON.parse(map).sources);
      expect(sources).toEqual(jasmine.arrayContaining(['src/app/app.ts', 'src/app/app.html']));
      expect(sources).toContain(jasmine.stringMatching(/material\/card\/card\.ts$/));
    });

    it("build reports each of ngc's errors, and no other", async () => {
      workspace.edit('src/app/counter.html', '{{ count() }}', '{{ amount }}');
      workspace.edit(
        'src/app/note.ts',
        "selector: 'app-note'",
        "selector: 'app-note', inputs: [String(1)]",
      );
      workspace.edit('src/stages/stage.ts', ': string', ': number');
      const errorsOf = async (compiler) =>
        [
          ...(await workspace.run(compiler, ['build'], 1)).matchAll(
            /\[ERROR\] (\w+)[^]*?(src\/\S+)/g,
          ),
        ]
          .map(([, code, place]) => `${code} ${place}`)
          .toSorted();
      const theirs = await errorsOf('ngc');
      expect(theirs).toContain('TS2322 src/stages/stage.ts:1:13:');
      expect(await errorsOf('trellis')).toEqual(theirs);
    });

    it("extract-i18n writes ngc's messages", async () => {
      await workspace.run('ngc', ['extract-i18n', '--out-file=n.xlf']);
      await workspace.run('trellis', ['extract-i18n', '--out-file=t.xlf']);
      expect(workspace.read('t.xlf')).toContain('src/app/app.html');
      expect(workspace.read('t.xlf')).toBe(workspace.read('n.xlf'));
    });

    it('test passes and fails as it should', async () => {
      if (major !== '20') {
        const output = await workspace.run('trellis', ['test', '--watch=false'], 1);
        expect(output).toContain(ANNOUNCEMENT);
        expect(output).toContain('1 failed | 2 passed');
        return;
      }
      workspace.write({'karma.conf.cjs': KARMA_CONFIGURATION});
      const args = ['test', '--watch=false', '--karma-config=karma.conf.cjs'];
      const interpreted = await workspace.run('trellis', args, 1);
      expect(interpreted).toContain('Not compiling with Trellis');
      expect(interpreted).toContain('TOTAL: 1 FAILED, 2 SUCCESS');
      const compiled = await workspace.run('trellis', [...args, '--aot'], 1);
      expect(compiled).toContain(ANNOUNCEMENT);
      expect(compiled).toContain('TOTAL: 1 FAILED, 2 SUCCESS');
    });

    for (const styles of major === '22' ? ['compiled', 'external'] : ['compiled']) {
      it(`serve replaces templates and ${styles} styles in a page that keeps its state`, async () => {
        // Vite gives the server's packages one minute to be bundled, too little on a busy machine.
        workspace.removeServer();
        const port = await freePort();
        await using server = workspace.start(
          'trellis',
          ['serve', '--host=127.0.0.1', `--port=${port}`],
          {NG_HMR_CSTYLES: styles === 'external' ? '1' : '0'},
        );
        await server.printed(`127.0.0.1:${port}`);
        const page = await open(`http://127.0.0.1:${port}/`);
        const editSheet = () => {
          workspace.edit('src/app/counter.scss', '2px', '12px');
          return styleBecomes(page, '#count', 'marginRight', '12px');
        };
        // For an external sheet itself the CLI reloads the page, as it does under ngc.
        if (styles === 'external') await editSheet();
        await page.fill('#typed', 'kept');
        await page.click('#count');
        await page.getByText('Count 1').waitFor();

        if (styles === 'compiled') await editSheet();
        workspace.edit('src/app/_sizes.scss', '1px', '11px');
        await styleBecomes(page, '#count', 'marginLeft', '11px');
        workspace.edit('src/app/counter.html', 'Count', 'Clicks');
        await page.getByText('Clicks 1').waitFor();
        workspace.edit('src/app/note.ts', 'First', 'Second');
        await page.getByText('Second note').waitFor();
        workspace.edit('src/app/note.ts', '4, 5, 6', '7, 8, 9');
        await styleBecomes(page, '#note', 'color', 'rgb(7, 8, 9)');
        expect(await page.inputValue('#typed')).toBe('kept');
        expect(await page.innerText('#count')).toBe('Clicks 1');

        workspace.edit('src/app/counter.ts', 'signal(0)', 'signal(5)');
        await page.getByText('Clicks 5').waitFor();
        workspace.edit('src/app/sum.worker.ts', "'sum '", "'total '");
        await page.getByText('total 42').waitFor();

        const overlay = page.locator('vite-error-overlay');
        for (const [name, from, to, message] of [
          ['counter.html', '{{ count() }}', '{{ amount }}', 'TS2339'],
          ['counter.html', '</button>', '</b>', 'NG5002'],
          ['counter.scss', 'sizes.$gap', 'sizes.$none', 'Undefined variable'],
        ]) {
          workspace.edit(`src/app/${name}`, from, to);
          await overlay.getByText(message).first().waitFor();
          workspace.edit(`src/app/${name}`, to, from);
          await overlay.waitFor({state: 'detached'});
          await page.getByText('Clicks 5').waitFor();
        }
        workspace.edit('src/app/counter.html', 'Clicks', 'Taps');
        await page.getByText('Taps 5').waitFor();
        await page.close();
      });
    }

    it('serve renders on the server, before and after an edit that the page takes in place', async () => {
      const port = await freePort();
      await using server = workspace.start('trellis', [
        'serve',
        '--host=127.0.0.1',
        `--port=${port}`,
      ]);
      await server.printed(`127.0.0.1:${port}`);
      const url = `http://127.0.0.1:${port}/orders`;
      const rendered = async () => (await fetch(url)).text();
      expect(await rendered()).toMatch(/Count 0[^]*\$13\.00/);
      const page = await open(url);
      await page.fill('#typed', 'kept');
      await page.click('#count');
      workspace.edit('src/app/counter.html', 'Count', 'Clicks');
      await page.getByText('Clicks 1').waitFor();
      expect(await page.inputValue('#typed')).toBe('kept');
      await server.printed('Component update sent');
      expect(await rendered()).toContain('Clicks 0');
      await page.close();
    });

    if (major !== '22') return;
    it('the library builder packages a library', async () => {
      await workspace.run('trellis', ['generate', 'library', 'parts', '--skip-install']);
      const manifest = JSON.parse(workspace.read('projects/parts/package.json'));
      manifest.exports = {...manifest.exports, './extra': './extra/index.ts'};
      workspace.write({
        'projects/parts/package.json': JSON.stringify(manifest),
        'projects/parts/extra/index.ts': `import {Component, input} from '@angular/core';
          import {Parts} from 'parts';
          @Component({imports: [Parts], templateUrl: './extra.html', styleUrl: './extra.scss'})
          export class Extra { readonly size = input(1); }`,
        'projects/parts/extra/extra.html': '<lib-parts /> {{ size() }}',
        'projects/parts/extra/extra.scss': '$gap: 3px; b { top: $gap; }',
      });
      const built = async (compiler) => {
        const output = await workspace.run(compiler, ['build', 'parts']);
        const names = fs.globSync('**/*.*', {cwd: workspace.pathOf('dist/parts')}).toSorted();
        return {output, names, text: filesIn('dist/parts', '**/*.{mjs,ts}').join('')};
      };
      const [theirs, ours] = [await built('ngc'), await built('trellis')];
      expect(ours.output).toContain(ANNOUNCEMENT);
      expect(ours.names).toEqual(theirs.names);
      const tokensOf = (text) => text.replace(/\/\/.*|[\s,;'"`]|\\n/g, '');
      expect(tokensOf(ours.text)).toBe(tokensOf(theirs.text));
      expect(ours.text).toMatch(/ɵɵngDeclareComponent\([^]*top:3px/);
      expect(ours.names).toContain('fesm2022/parts-extra.mjs');

      workspace.edit('projects/parts/extra/extra.html', '<lib-parts />', '</b>');
      const failed = await workspace.run('trellis', ['build', 'parts'], 1);
      expect(failed.match(/\[ERROR\] \w+/g))
        .withContext(failed)
        .toEqual(['[ERROR] NG5002']);
    });
  });
}
