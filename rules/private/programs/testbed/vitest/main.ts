/** The runner of Vitest's specs. It starts the user's own Vitest on the bundle. */
import fs from 'node:fs';
import path from 'node:path';
import type {BrowserConfigOptions, TestModule, TestUserConfig} from 'vitest/node';
import type {Flags} from '../../../../../compiler/7-programs/worker/flag-file.ts';
import {placeOf} from '../../../../../compiler/7-programs/worker/layout.ts';
import {runAction, temporaryDirectory} from '../../action.ts';
import {coverageReport} from '../../coverage/lcov.ts';
import {copyFiles, layOutRunfiles} from '../../runfiles.ts';
import {failedRun, hasFailed} from '../../test/outcome.ts';
import {beginTest} from '../../test/protocol.ts';
import {nothingMatches, shardOf, type SpecSelection} from '../../test/selection.ts';
import {SPEC_TIMEOUT_MS} from '../../test/timeout.ts';
import {launchOptions, pageEnvironment, VIEWPORT} from '../browser.ts';
import {OWN_FOLDER} from '../layout.ts';
import {outcomesOf} from './outcomes.ts';
import {UserPackages} from './user-packages.ts';

await runAction(async (flags) => {
  const test = beginTest();
  const {filter, seed} = test.selection;
  const report = coverageReport(flags);
  const root = layOutRunfiles(flags);
  copyFiles(flags.one('bundle'), root);
  const specs = ownFiles(flags.all('spec').map(placeOf), test.selection);
  if (specs.length === 0) test.finish([]);

  // Vitest then fails on a snapshot that is missing, which it would otherwise write and pass.
  process.env.CI = 'true';
  process.env.NO_COLOR ??= '1';
  const packages = new UserPackages(root, flags.one('directory'));
  const {startVitest}: typeof import('vitest/node') = await packages.load('vitest', 'vitest/node');
  const host = flags.optional('browser') ? await inChromium(flags, packages) : inJsdom(packages);
  let ran: readonly TestModule[] = [];
  let unhandled: readonly {readonly message: string}[] = [];
  const options: TestUserConfig = {
    ...host,
    include: specs.map((spec) => escapeGlob(spec.replace(/\.[cm]js$/, '.js'))),
    exclude: [],
    setupFiles: setUpFilesIn(path.join(root, OWN_FOLDER)),
    // These three are the Angular CLI's.
    globals: true,
    isolate: false,
    sequence: {setupFiles: 'list', ...(seed !== null && {shuffle: true, seed: Number(seed)})},
    fileParallelism: false,
    css: true,
    allowOnly: false,
    testNamePattern: filter || undefined,
    testTimeout: SPEC_TIMEOUT_MS,
    hookTimeout: SPEC_TIMEOUT_MS,
    resolveSnapshotPath: (file, extension) =>
      path.join(path.dirname(file), '__snapshots__', `${path.parse(file).name}.ts${extension}`),
    reporters: ['default', {onTestRunEnd: (...results) => void ([ran, unhandled] = results)}],
  };
  process.chdir(root);
  // At any other level, Vite warns of each source of a map that is not on the disk.
  const config = {test: options, cacheDir: temporaryDirectory(), logLevel: 'error'} as const;
  const vitest = await startVitest('test', [], {root, config: false, watch: false}, config);
  await vitest.close();

  const outcomes = [
    ...outcomesOf(ran, filter),
    ...unhandled.map(({message}) => failedRun(message)),
  ];
  if (outcomes.length === 0) test.abort(filter ? nothingMatches(filter) : 'No specs found');
  if (process.exitCode && !outcomes.some(hasFailed)) test.abort('Vitest reports a failure.');
  report(...ran.map((module) => module.meta().trellisHits ?? {}));
  test.finish(outcomes);
});

/** Only a process that sees every file can tell that a filter matches nothing. */
function ownFiles(specs: readonly string[], selection: SpecSelection): readonly string[] {
  if (!selection.filter) return shardOf(specs, selection);
  return selection.shard === 0 ? specs : [];
}

function escapeGlob(text: string): string {
  return text.replace(/[()[\]{}*?!+@|\\]/g, '\\$&');
}

function setUpFilesIn(folder: string): string[] {
  return fs
    .readdirSync(folder)
    .filter((name) => name.startsWith('set-up-') && name.endsWith('.js'))
    .sort((a, b) => a.localeCompare(b, 'en', {numeric: true}))
    .map((name) => path.join(folder, name));
}

function inJsdom(packages: UserPackages): TestUserConfig {
  packages.expect('jsdom');
  return {environment: 'jsdom', provide: {trellisEnvironment: null}};
}

async function inChromium(flags: Flags, packages: UserPackages): Promise<TestUserConfig> {
  const {playwright}: {playwright(options: object): BrowserConfigOptions['provider']} =
    await packages.load('@vitest/browser-playwright');
  return {
    provide: {trellisEnvironment: pageEnvironment(flags)},
    browser: {
      enabled: true,
      headless: true,
      provider: playwright({launchOptions: launchOptions(flags)}),
      instances: [{browser: 'chromium'}],
      viewport: VIEWPORT,
      screenshotFailures: false,
      connectTimeout: SPEC_TIMEOUT_MS,
    },
  };
}
