import fs from 'node:fs';
import path from 'node:path';
import {startServer} from '../../rules/private/programs/devserver/server.ts';
import {launchBrowser, openTab} from '../../tools/testing/browser.ts';

const built = (name) => path.join(import.meta.dirname, name);
const scriptsIn = (name) => fs.readdirSync(built(name)).filter((file) => file.endsWith('.js'));
const codeIn = (name) =>
  scriptsIn(name)
    .map((file) => fs.readFileSync(path.join(built(name), file), 'utf8'))
    .join('');

const ENGLISH = {
  none: 'No payments',
  bill: 'New bill',
  people: 'People',
  split: 'Split',
  pick: 'Pick one of 3 shares to pay it.',
  home: 'Home',
  two: '2 paid',
};
const FRENCH = {
  none: 'Aucun paiement',
  bill: 'Nouvelle addition',
  people: 'Personnes',
  split: 'Partager',
  pick: 'Choisissez une des 3 parts pour la payer.',
  home: 'Accueil',
  two: '2 payées',
};

describe('the example application', () => {
  let browser;
  beforeAll(async () => (browser = await launchBrowser()));
  afterAll(() => browser.close());

  for (const [name, folder, language, words] of [
    ['app', '', 'en', ENGLISH],
    ['production', 'en-US/', 'en', ENGLISH],
    ['production', 'fr/', 'fr', FRENCH],
  ]) {
    it(`splits a bill in ${name}/${folder}`, async () => {
      const server = await startServer(built(name), 0);
      const page = await openTab(browser, {viewport: {width: 800, height: 400}});
      const faults = [];
      const requested = [];
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      page.on('request', (request) => requested.push(request.url()));
      try {
        await page.goto(server.url + folder);
        await page.getByRole('heading', {name: words.none}).waitFor();
        expect(await page.locator('html').getAttribute('lang')).toBe(language);

        requested.length = 0;
        await page.getByRole('link', {name: words.bill}).click();
        const split = page.getByRole('button', {name: words.split});
        await split.and(page.locator(':disabled')).waitFor();
        expect(page.url()).toBe(`${server.url}${folder}bill`);
        expect(requested).toEqual(jasmine.arrayContaining([jasmine.stringMatching(/chunk-/)]));

        await page.getByLabel('Total').fill('10');
        await page.getByLabel(words.people).fill('3');
        await split.click();
        await page.getByText(words.pick).waitFor();
        const shares = page.locator('ui-share-list button');
        expect(await shares.allTextContents()).toEqual(['3.34', '3.33', '3.33']);
        const styleOf = (locator) => locator.evaluate((node) => ({...getComputedStyle(node)}));
        expect((await styleOf(shares.first())).color).toBe('rgb(0, 92, 187)');
        expect((await styleOf(page.locator('body'))).marginTop).toBe('24px');
        // On request only: Bazel fails a test that leaves outputs where `zip` is not installed.
        const {SCREENSHOTS, TEST_UNDECLARED_OUTPUTS_DIR: outputs} = process.env;
        if (SCREENSHOTS) await page.screenshot({path: `${outputs}/${name}-${language}.png`});

        await shares.nth(0).click();
        await shares.nth(2).click();
        await page.getByRole('link', {name: words.home}).click();
        await page.getByRole('heading', {name: words.two}).waitFor();
        expect(await page.locator('li').allTextContents()).toEqual(['3.34', '3.33']);
      } finally {
        expect(faults).toEqual([]);
        await page.close();
        server.close();
      }
    });
  }

  it('ships no compiler and nothing left to link', () => {
    // In a development build a comment names each bundled file.
    expect(codeIn('app').includes('// node_modules/@angular/core/')).toBe(true);
    expect(codeIn('app').includes('// node_modules/@angular/compiler/')).toBe(false);
    expect(/ɵɵngDeclare\w+\(\{/.test(codeIn('app'))).toBe(false);
  });

  it('is minified and hashed for production, with hashes that follow the translations', () => {
    const [english, french] = [scriptsIn('production/en-US'), scriptsIn('production/fr')];
    expect(english.filter((file) => !/-[A-Z\d]{8}\.js$/.test(file))).toEqual([]);
    expect(french).not.toContain(english.find((file) => file.startsWith('main-')));
    expect(codeIn('production/en-US').length).toBeLessThan(codeIn('app').length / 3);
  });
});
