/** Headless Chromium, for specs: that of `CHROME_BIN`, of the PATH, or else of an npm package. */
import fs from 'node:fs';
import path from 'node:path';
import {type Browser, type BrowserContextOptions, chromium, type Page} from 'playwright-core';
import {unpackBrowser} from './packaged-browser.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** Playwright's own 30 seconds are too few on a busy machine. This still ends before the spec does. */
const WAIT_MS = 150_000;

export function launchBrowser(): Promise<Browser> {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const installed = folders.flatMap((folder) => NAMES.map((name) => path.join(folder, name)));
  const executablePath = process.env.CHROME_BIN ?? installed.find((file) => fs.existsSync(file));
  const found = executablePath ? {executablePath} : unpackBrowser();
  if (!found) throw new Error('Install Chromium, or set CHROME_BIN to its executable.');
  return chromium.launch({...found, args: ['--disable-gpu', '--disable-quic']});
}

export async function openTab(browser: Browser, options?: BrowserContextOptions): Promise<Page> {
  const page = await browser.newPage(options);
  page.setDefaultTimeout(WAIT_MS);
  return page;
}
