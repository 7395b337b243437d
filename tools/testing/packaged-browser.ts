/** The headless Chromium that an npm package ships with its libraries, for machines that have none. */
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {brotliDecompressSync} from 'node:zlib';
import type {LaunchOptions} from 'playwright-core';

/** Unpacks it for the life of this process. Undefined where it cannot run. */
export function unpackBrowser(): LaunchOptions | undefined {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  const archives = fileURLToPath(new URL('../bin/', import.meta.resolve('@sparticuz/chromium')));
  const read = (name: string): Buffer => brotliDecompressSync(fs.readFileSync(archives + name));
  const directory = fs.mkdtempSync(path.join(os.tmpdir(), 'trellis-chromium-'));
  process.on('exit', () => fs.rmSync(directory, {recursive: true, force: true}));

  const executablePath = path.join(directory, 'chromium');
  fs.writeFileSync(executablePath, read('chromium.br'), {mode: 0o755});
  for (const name of ['al2023', 'fonts', 'swiftshader']) {
    execFileSync('tar', ['-x', '--no-same-owner'], {cwd: directory, input: read(`${name}.tar.br`)});
  }
  // The packaged configuration looks for the fonts in /tmp.
  const fonts = '<dir prefix="relative">fonts</dir><cachedir prefix="relative">cache</cachedir>';
  fs.writeFileSync(path.join(directory, 'fonts.conf'), `<fontconfig>${fonts}</fontconfig>`);
  return {
    executablePath,
    env: {...process.env, LD_LIBRARY_PATH: path.join(directory, 'lib'), FONTCONFIG_PATH: directory},
  };
}
