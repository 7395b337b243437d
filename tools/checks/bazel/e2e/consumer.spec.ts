/** examples/consumer, built from a release archive as a user would, then broken and repaired. Needs no network. */
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import readline from 'node:readline';
import {childrenOf} from '../../../../compiler/7-programs/worker/memory.ts';
import {launchBrowser, openTab} from '../../../testing/browser.ts';
import {LocalRegistry} from '../../../testing/registry.ts';
import {BazelWorkspace} from '../bazel-workspace.ts';
import {survivors} from '../worker-process.ts';

jasmine.DEFAULT_TIMEOUT_INTERVAL = 900_000;

/** Gives the example's lock files the digests that its packages have in the registry. */
async function lockTo(registry, workspace) {
  const {packages} = JSON.parse(workspace.read('package-lock.json'));
  for (const [location, {version, integrity}] of Object.entries(packages).slice(1)) {
    const served = await registry.integrityOf(location.replace('node_modules/', ''), version);
    workspace.edit('package-lock.json', integrity, served);
    workspace.edit('pnpm-lock.yaml', integrity, served);
  }
  workspace.write({'.npmrc': registry.npmrc});
}

describe('a workspace that uses the release archive', () => {
  let registry, workspace;
  const actionsOf = (...args) =>
    Array.from(
      workspace.succeed(...args, '--subcommands').matchAll(/\[action '(\w+) @*([^']+)'/g),
      ([, verb, label]) => `${verb} ${label}`,
    ).sort();

  beforeAll(async () => {
    registry = await LocalRegistry.start();
    workspace = new BazelWorkspace();
    workspace.copy('examples/consumer');
    workspace.vendorRelease();
    await lockTo(registry, workspace);
  });
  afterAll(() => {
    workspace[Symbol.dispose]();
    registry[Symbol.dispose]();
  });

  it('builds and passes its tests with no flags', () => {
    expect(workspace.succeed('test', '//...')).toContain('4 tests pass');
    expect(workspace.read('bazel-bin/app/app/main.js')).toContain('color: teal');
    expect(fs.existsSync(workspace.pathOf('node_modules'))).toBe(false);
  });

  it('serves a second build from the same worker, and leaves dependents alone', () => {
    const build = () => actionsOf('build', '//app:sources', '//greeting');
    build();
    const before = workspace.workers();
    const processes = before.flatMap(childrenOf);
    expect(before.length).toBeGreaterThan(0);

    using _ = workspace.edit('greeting/greeting.html', 'Hello', 'Good day');
    expect(build()).toEqual(['Checking //greeting:greeting', 'Compiling //greeting:greeting']);
    expect(workspace.read('bazel-bin/greeting/index.js')).toContain('Good day');
    expect(workspace.workers()).toEqual(before);
    expect(before.flatMap(childrenOf)).toEqual(processes);
  });

  it('rebuilds dependents when a declaration changes, and links no package again', () => {
    workspace.succeed('build', '//app');
    using _ = workspace.edit('greeting/index.ts', 'readonly name', 'size = 1; readonly name');
    const actions = actionsOf('build', '//app');
    expect(actions).toContain('Compiling //app:sources');
    expect(actions.filter((action) => action.startsWith('Linking'))).toEqual([]);
  });

  it("fails on a type error in a dependency's template", () => {
    using _ = workspace.edit('greeting/greeting.html', 'name()', 'nome()');
    expect(workspace.fail('build', '//app')).toContain(
      'greeting/greeting.html:1:14 - error TS2339',
    );
    expect(workspace.fail('build', '//app:serve')).toContain('TS2339');
    expect(workspace.fail('test', '//greeting:test')).toContain('TS2339');
  });

  it('prints the label that an import needs', () => {
    using _ = workspace.edit('app/BUILD.bazel', '"@npm//@angular/core",', '');
    expect(workspace.fail('build', '//app')).toContain(
      'Add "@npm//@angular/core" to the deps of //app:sources.',
    );
  });

  it('shows where Sass is wrong', () => {
    using _ = workspace.edit('greeting/greeting.scss', 'color: $ink', 'color: $inc');
    expect(workspace.fail('build', '//greeting')).toContain('greeting/greeting.scss:4:10');
  });

  it('refuses to package an import that package.json does not declare', () => {
    using _ = workspace.edit('greeting/package.json', '@angular/core', 'other');
    expect(workspace.fail('build', '//greeting:package')).toContain('Add "@angular/core" to the');
  });

  it('fails on a damaged golden, with the command that repairs it', () => {
    const golden = 'test_cases/badge/GOLDEN_PARTIAL.js';
    const sound = workspace.read(golden);
    workspace.edit(golden, 'app-badge', 'app-bodge');
    expect(workspace.fail('test', '//:golden_partial', '--test_output=errors')).toContain(
      'bazel run //:golden.update -- test_cases/badge',
    );
    workspace.succeed('run', '//:golden.update', '--', 'test_cases/badge');
    expect(workspace.read(golden)).toBe(sound);
  });

  it('fails on a wrong expected file', () => {
    using _ = workspace.edit('test_cases/badge/badge.js', ' new', ' old');
    const output = workspace.fail('test', '//:golden');
    expect(output).toMatch(/golden_full +FAILED/);
    expect(output).toMatch(/golden_linked +FAILED/);
    expect(output).toMatch(/golden_partial .*PASSED/);
  });

  it('shards and filters specs, and reports each in JUnit XML', () => {
    const reported = () =>
      [1, 2].map((shard) => {
        const xml = workspace.read(`bazel-testlogs/greeting/test/shard_${shard}_of_2/test.xml`);
        return Array.from(xml.matchAll(/<testcase [^>]* name="([^"]*)"/g), ([, name]) => name);
      });
    workspace.succeed('test', '//greeting:test');
    expect(reported()).toEqual([['Greeting greets the world'], ['Greeting greets by name']]);

    using _ = workspace.edit('greeting/greeting.spec.ts', 'Hello, world', 'Hello, <moon>');
    workspace.fail('test', '//greeting:test');
    expect(workspace.read('bazel-testlogs/greeting/test/shard_1_of_2/test.xml')).toMatch(
      /<failure message="[^"]*&lt;moon&gt;/,
    );
    workspace.succeed('test', '//greeting:test', '--test_filter=by n.me');
    expect(reported()).toEqual([['Greeting greets by name'], []]);
  });

  it('fails a test that has a focused spec', () => {
    using _ = workspace.edit('greeting/greeting.spec.ts', " it('greets by", " fit('greets by");
    expect(workspace.fail('test', '//greeting:test', '--test_output=errors')).toContain('fit()');
  });

  it('takes the compilation mode from a build setting', () => {
    const flag = '--@rules_trellis//rules:compilation_mode';
    workspace.succeed('build', '//greeting', '//app', `${flag}=partial`);
    expect(/ɵɵngDeclare\w+\(\{/.test(workspace.read('bazel-bin/app/app/main.js'))).toBe(false);
    expect(workspace.read('bazel-bin/greeting/index.js')).toContain('ɵɵngDeclareComponent');
    expect(workspace.fail('build', '//greeting', `${flag}=fast`)).toContain('one of full, partial');
  });

  it('reloads the page when ibazel reports a build', async () => {
    const script = workspace.pathOf('../serve.sh');
    workspace.succeed('run', `--script_path=${script}`, '//app:serve');
    const server = spawn(script, ['--port=0'], {
      env: {...process.env, IBAZEL_NOTIFY_CHANGES: 'y'},
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    const browser = await launchBrowser();
    try {
      const [line] = await once(readline.createInterface(server.stdout), 'line');
      const page = await openTab(browser);
      const listening = page.waitForResponse(/__trellis__/);
      await page.goto(line.replace('Serving on ', ''));
      await page.getByText('Hello, Bazel').waitFor();
      await listening;

      using _ = workspace.edit('greeting/greeting.html', 'Hello', 'Welcome');
      workspace.succeed('build', '//app:serve');
      server.stdin.write('IBAZEL_BUILD_STARTED\nIBAZEL_BUILD_COMPLETED SUCCESS\n');
      expect(await page.getByText('Welcome').textContent()).toBe('Welcome, Bazel');
    } finally {
      server.kill();
      await browser.close();
    }
  });

  it('builds and passes its tests from pnpm-lock.yaml', () => {
    workspace.edit('MODULE.bazel', 'package-lock.json', 'pnpm-lock.yaml');
    workspace.edit('WORKSPACE', 'package-lock.json', 'pnpm-lock.yaml');
    expect(workspace.succeed('test', '//...')).toContain('4 tests pass');
    const scripts = fs.globSync('bazel-bin/app/app/*.js', {cwd: workspace.root});
    const isFromStore = (name) => workspace.read(name).includes('.pnpm/@angular+core');
    expect(scripts.some(isFromStore)).toBe(true);
    expect(fs.existsSync(workspace.pathOf('node_modules'))).toBe(false);
  });

  it('leaves no process behind when Bazel shuts down', async () => {
    using _ = workspace.edit('greeting/greeting.html', 'Hello', 'Goodbye');
    workspace.succeed('build', '//greeting');
    const processes = workspace.workers().flatMap((pid) => [pid, ...childrenOf(pid)]);
    expect(processes.length).toBeGreaterThan(2);
    workspace.succeed('shutdown');
    expect(await survivors(processes)).toEqual([]);
  });
});
