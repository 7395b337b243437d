/**
 * Builds one Material application with lazy routes for production with `ng build`, Bazel, Vite and
 * esbuild. Prints the size of each one's scripts, after the same browser test has passed on it.
 * Run `npm run build` first. docs/applications.md has the results.
 *
 *   sizes.ts [--components 60] [--output-base DIRECTORY]
 */
import assert from 'node:assert/strict';
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {parseArgs} from 'node:util';
import {gzipSync} from 'node:zlib';
import type {Browser} from 'playwright-core';
import {filesAt} from '../../rules/private/programs/action.ts';
import {startServer} from '../../rules/private/programs/devserver/server.ts';
import {launchBrowser, openTab} from '../testing/browser.ts';
import {REPOSITORY} from '../testing/workspace.ts';
import {PipelineWorkspace} from './pipelines.ts';

const {values: flags} = parseArgs({
  options: {components: {type: 'string', default: '60'}, 'output-base': {type: 'string'}},
});
const MOST_EXCESS = 0.05;

/** Follows a link to a lazy route, and uses its form. Returns the scripts that the first page loads. */
async function test(browser: Browser, directory: string): Promise<string[]> {
  const server = await startServer(directory, 0);
  const page = await openTab(browser);
  const [faults, loaded]: string[][] = [[], []];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('request', (request) =>
    loaded.push(path.join(directory, new URL(request.url()).pathname)),
  );
  try {
    await page.goto(server.url);
    await page.getByText('Open').waitFor();
    const initial = loaded.filter((file) => file.endsWith('.js'));
    await page.getByText('Open').click();
    await page.getByText('View 2: One').waitFor();
    assert(
      loaded.some((file) => file.endsWith('.js') && !initial.includes(file)),
      'No route is lazy.',
    );
    await page.getByLabel('Name').fill('Four');
    await page.getByText('4 / 40').waitFor();
    await page.getByRole('button', {name: 'Save'}).and(page.locator(':enabled')).waitFor();
    await page.getByLabel('Status').click();
    await page.getByRole('option', {name: 'late'}).click();
    await page.getByRole('checkbox', {checked: true}).waitFor();
    assert.equal(
      await page.evaluate(`getComputedStyle(document.querySelector('app-view2')).padding`),
      '2px',
    );
    assert.deepEqual(faults, []);
    return [...new Set(initial)];
  } finally {
    await page.close();
    server.close();
  }
}

const gzipped = (files: readonly string[]): number =>
  files.reduce((sum, file) => sum + gzipSync(fs.readFileSync(file), {level: 9}).length, 0);

using workspace = new PipelineWorkspace(Number(flags.components), flags['output-base']);
const node = (...args: string[]): unknown =>
  execFileSync(process.execPath, args, {
    cwd: workspace.root,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
const builds: [name: string, directory: string, build: () => unknown][] = [
  ['`ng build`', 'dist/cli', () => workspace.run('ngc', ['build'])],
  ['Bazel', 'bazel-bin/production', () => workspace.bazel('build', '//:production')],
  [
    'Vite',
    'dist/vite',
    () => node(path.join(REPOSITORY, 'node_modules/vite/bin/vite.js'), 'build'),
  ],
  ['esbuild', 'dist/esbuild', () => node('esbuild.mjs')],
];

await using browser = await launchBrowser();
let stock: number[] | undefined;
console.log(
  `| ${flags.components} components, gzipped | All scripts | Those of the first page |\n|---|---|---|`,
);
for (const [name, folder, build] of builds) {
  await build();
  const directory = workspace.pathOf(folder);
  const scripts = filesAt(directory).filter((file) => file.endsWith('.js'));
  const sizes = [gzipped(scripts), gzipped(await test(browser, directory))];
  const reference = (stock ??= sizes);
  const excess = sizes.map((size, index) => size / reference[index] - 1);
  const cells = sizes.map((size, index) => {
    const difference = ` (${excess[index] < 0 ? '' : '+'}${(100 * excess[index]).toFixed(1)}%)`;
    return `${(size / 1000).toFixed(1)} kB${sizes === reference ? '' : difference}`;
  });
  console.log(`| ${name} | ${cells.join(' | ')} |`);
  if (excess[0] > MOST_EXCESS) process.exitCode = 1;
}
