/** Headless Chromium, for specs: the one that `CHROME_BIN` names, or else the one on the PATH. */
import fs from 'node:fs';
import path from 'node:path';
import {type Browser, chromium} from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

export function launchBrowser(): Promise<Browser> {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const installed = folders.flatMap((folder) => NAMES.map((name) => path.join(folder, name)));
  const executablePath = process.env.CHROME_BIN ?? installed.find((file) => fs.existsSync(file));
  if (!executablePath) throw new Error('Install Chromium, or set CHROME_BIN to its executable.');
  return chromium.launch({executablePath, args: ['--disable-gpu', '--disable-quic']});
}
