/**
 * Installs trellis-ng from `npm pack` in an empty folder, beside TypeScript 6, and uses it there.
 * The other packages come from this repository's node_modules, so it needs no network.
 *
 *   check.ts [--registry] [NODE]
 *
 * NODE runs the installed package; this Node by default. With --registry the packages come from the
 * npm registry, and trellis-ng is also installed from this repository's git URL.
 */
import assert from 'node:assert/strict';
import {execFileSync, spawnSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {pathToFileURL} from 'node:url';
import {parseArgs} from 'node:util';
import manifest from '../../../package.json' with {type: 'json'};
import {LocalRegistry} from '../../testing/registry.ts';

const ROOT = path.resolve(import.meta.dirname, '../../..');
const {values, positionals} = parseArgs({
  options: {registry: {type: 'boolean'}},
  allowPositionals: true,
});
const [node = process.execPath] = positionals;
const local = values.registry ? undefined : await LocalRegistry.start();
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'trellis-package-'));

function checkInstall(name: string, specifier: string): void {
  const cwd = path.join(scratch, name);
  const run = (command: string, ...args: string[]): string =>
    execFileSync(command, args, {cwd, encoding: 'utf8'});
  fs.cpSync(path.join(import.meta.dirname, 'consumer'), cwd, {recursive: true});
  fs.writeFileSync(path.join(cwd, 'package.json'), '{"type": "module"}');
  if (local) fs.writeFileSync(path.join(cwd, '.npmrc'), local.npmrc);
  const angular = `@angular/core@${manifest.devDependencies['@angular/core']}`;
  run(
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
    specifier,
    angular,
    'typescript@6',
  );
  for (const unwanted of ['@angular/compiler', '@angular/compiler-cli', 'vite', 'prettier']) {
    assert(!fs.existsSync(path.join(cwd, 'node_modules', unwanted)), `${unwanted} was installed`);
  }

  const compiled = spawnSync(node, ['node_modules/.bin/trellis'], {cwd, encoding: 'utf8'});
  assert.deepEqual([compiled.status, compiled.stderr], [0, '']);
  assert.match(fs.readFileSync(path.join(cwd, 'out/greeting.js'), 'utf8'), /ɵɵdefineComponent/);

  const tsc = 'node_modules/.bin/tsc';
  assert.match(run(node, tsc, '--version'), /^Version 6\./);
  run(node, tsc, '--ignoreConfig', '--strict', '--module', 'nodenext', 'build.ts');
  assert.match(run(node, 'build.js'), /greeting\.js \d+/);
  console.log(
    `From ${name}: the command and the API work on Node ${run(node, '--version').trim()}.`,
  );
}

try {
  execFileSync('npm', ['pack', '--silent', '--pack-destination', scratch], {cwd: ROOT});
  checkInstall('tarball', path.join(scratch, `${manifest.name}-${manifest.version}.tgz`));
  if (!local) checkInstall('git', `git+${pathToFileURL(ROOT).href}`);
} finally {
  local?.[Symbol.dispose]();
  fs.rmSync(scratch, {recursive: true, force: true});
}
