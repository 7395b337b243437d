/** Headless Chromium, for specs: that of `CHROME_BIN`, of the PATH, or else of an npm package. */
import fs from 'node:fs';
import path from 'node:path';
import {type Browser, chromium} from 'playwright-core';
import {unpackBrowser} from './packaged-browser.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

export function launchBrowser(): Promise<Browser> {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const installed = folders.flatMap((folder) => NAMES.map((name) => path.join(folder, name)));
  const executablePath = process.env.CHROME_BIN ?? installed.find((file) => fs.existsSync(file));
  const found = executablePath ? {executablePath} : unpackBrowser();
  if (!found) throw new Error('Install Chromium, or set CHROME_BIN to its executable.');
  return chromium.launch({...found, args: ['--disable-gpu', '--disable-quic']});
}
