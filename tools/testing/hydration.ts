import type {Browser, Page} from 'playwright-core';
import {openTab} from './browser.ts';

export interface HydratedPage {
  readonly page: Page;
  /** What the server sent. */
  readonly html: string;
  /** The errors and warnings of the page, which is where Angular reports a mismatch. */
  readonly faults: string[];
  /** Whether the elements that the server rendered are all still in the page. */
  keptElements(): Promise<boolean>;
}

/** Parsing ends, and the document becomes interactive, before any module runs. */
const REMEMBER = `document.addEventListener('readystatechange', () => {
  globalThis.rendered ??= [...document.querySelectorAll('[ng-server-context] *')];
})`;

/** Opens a page that a server has rendered, and waits until Angular has taken all of it over. */
export async function openHydrated(browser: Browser, url: string): Promise<HydratedPage> {
  const page = await openTab(browser);
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) faults.push(message.text());
  });
  await page.addInitScript(REMEMBER);
  const html = (await (await page.goto(url))?.text()) ?? '';
  await page.waitForFunction(`!document.querySelector('[ngh]')`);
  const keptElements = (): Promise<boolean> =>
    page.evaluate('rendered.length > 0 && rendered.every((element) => element.isConnected)');
  return {page, html, faults, keptElements};
}
