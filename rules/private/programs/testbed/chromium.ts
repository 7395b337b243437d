/** The runner of Jasmine's specs in Chromium. */
import {chromium} from 'playwright-core';
import {quote} from '../../../../compiler/1-foundations/javascript/escape.ts';
import {BuildError, runAction} from '../action.ts';
import {launchOptions, pageEnvironment, VIEWPORT} from './browser.ts';
import type {PageResult} from './page/jasmine.ts';
import {runPage} from './run-page.ts';
import {JASMINE_URL, ORIGIN, SPECS_URL} from './site.ts';

await runAction((flags) =>
  runPage(flags, async ({site, test, print}) => {
    // Bazel's timeout is the only one.
    const browser = await chromium.launch({
      ...launchOptions(flags),
      timeout: 0,
      handleSIGTERM: false,
    });
    try {
      const context = await browser.newContext({viewport: VIEWPORT});
      context.setDefaultTimeout(0);
      await context.route(`${ORIGIN}/**`, (route) =>
        route.fulfill(site.reply(route.request().url())),
      );
      const page = await context.newPage();
      page.on('console', (message) => print(message.text()));
      // Playwright's own bindings need the page's `Promise`, `Map` and `JSON` to be as they were.
      const session = await context.newCDPSession(page);
      session.on('Runtime.bindingCalled', ({payload}) => test.started(payload));
      await page.goto(`${ORIGIN}/`);
      await session.send('Runtime.enable');
      await session.send('Runtime.addBinding', {name: '__trellisSpecStarted'});
      await page.addScriptTag({url: JASMINE_URL});

      const env = pageEnvironment(flags);
      const evaluating = session.send('Runtime.evaluate', {
        expression: `(async () => {
          ${env ? `globalThis.process = {env: JSON.parse(${quote(JSON.stringify(env))})};` : ''}
          const {run} = await import(${quote(SPECS_URL)});
          return await run(${JSON.stringify(test.selection)});
        })()`,
        awaitPromise: true,
        returnByValue: true,
      });
      const crashed = new Promise<never>((_, reject) => page.on('crash', reject));
      const {result, exceptionDetails} = await Promise.race([evaluating, crashed]).catch(() => {
        throw new BuildError('The page was left, reloaded or lost before the specs were done.');
      });
      if (exceptionDetails) throw new BuildError(result.description ?? String(result.value));
      const pageResult: PageResult = result.value;
      return pageResult;
    } finally {
      await browser.close();
    }
  }),
);
