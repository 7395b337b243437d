import {spawn} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import {launchBrowser} from '../../tools/testing/browser.ts';
import {openHydrated} from '../../tools/testing/hydration.ts';

const BUILT = `${import.meta.dirname}/site`;

describe('the example site', () => {
  let browser, server, origin;
  beforeAll(async () => {
    server = spawn(process.execPath, [`${BUILT}/server/server.mjs`], {
      env: {PORT: '0'},
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    origin = `http://127.0.0.1:${JSON.parse(await once(server.stdout, 'data')).port}`;
    browser = await launchBrowser();
  });
  afterAll(async () => {
    server.kill();
    await browser.close();
  });

  for (const [route, context, first, next] of [
    ['/', 'ssg', '1', '2'],
    ['/after/90', 'ssr', '90', '97'],
  ]) {
    it(`hydrates ${route}, whose worker, styles and image then work`, async () => {
      const {page, html, faults, keptElements} = await openHydrated(browser, origin + route);
      expect(html).toContain(`ng-server-context="${context}"`);
      expect(html).toContain(`>${first}</h1>`);
      await page.click('button');
      await page.getByRole('heading', {name: next, exact: true}).waitFor();
      expect(await keptElements()).toBeTrue();

      const styleOf = (selector) => page.$eval(selector, (node) => ({...getComputedStyle(node)}));
      expect((await styleOf('a')).color).toBe('rgb(0, 92, 187)');
      const image = await fetch(/"(.*)"/.exec((await styleOf('h1')).backgroundImage)[1]);
      expect(await image.text()).toContain('<svg');
      expect(faults).toEqual([]);
    });
  }

  it('has the prerendered page, and the licences', () => {
    expect(fs.readFileSync(`${BUILT}/browser/index.html`, 'utf8')).toContain('>1</h1>');
    expect(fs.readFileSync(`${BUILT}/3rdpartylicenses.txt`, 'utf8')).toContain('Package: rxjs');
  });
});
