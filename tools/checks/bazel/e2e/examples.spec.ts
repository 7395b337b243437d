/** The examples, built in fresh checkouts under each way of running an action. */
import {execFileSync} from 'node:child_process';
import {hash} from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import {build} from 'esbuild';
import {startServer} from '../../../../rules/private/programs/devserver/server.ts';
import {filesAt} from '../../../../rules/private/programs/action.ts';
import {Ngc} from '../../../../compiler/7-programs/verify/ngc.ts';
import {launchBrowser, openTab} from '../../../testing/browser.ts';
import {tsconfig, Workspace} from '../../../testing/workspace.ts';
import {bazelMajor, BazelWorkspace} from '../bazel-workspace.ts';
import {readExecutionLog, replay} from '../replay.ts';
import {startCacheServer} from './cache-server.ts';
import {checkEditLoop} from './edit-loop.ts';

jasmine.DEFAULT_TIMEOUT_INTERVAL = 900_000;

const TARGETS = ['//examples/app', '//examples/app:production', '//examples/ui:package'];

/** Builds, and returns how the actions ran and a digest of each output. */
function buildIn(workspace, ...flags) {
  const output = workspace.succeed('build', ...TARGETS, ...flags);
  const [, summary] = /\d+ processes: (.*)\./.exec(output);
  const bin = workspace.pathOf('bazel-bin/examples');
  return {
    runners: summary.split(', ').map((each) => each.replace(/^\d+ /, '')),
    digests: Object.fromEntries(
      filesAt(bin)
        .filter((file) => !file.endsWith('.params'))
        .map((file) => [path.relative(bin, file), hash('sha256', fs.readFileSync(file))]),
    ),
  };
}

describe('the examples', () => {
  let cache, first, second, built;
  beforeAll(async () => {
    cache = await startCacheServer();
    [first, second] = [new BazelWorkspace(), new BazelWorkspace()];
    for (const each of [first, second]) each.checkOut();
    built = buildIn(first, '--worker_sandboxing', `--remote_cache=${cache.url}`);
  });
  afterAll(async () => {
    first[Symbol.dispose]();
    second[Symbol.dispose]();
    await cache.stop();
  });

  it('build with sandboxed workers', () => {
    expect(built.runners).toContain('worker');
    expect(Object.keys(built.digests)).toContain('app/production/fr/index.html');
  });

  it('come whole from a remote cache in a checkout at another path', () => {
    const {runners, digests} = buildIn(second, `--remote_cache=${cache.url}`);
    expect(runners.filter((runner) => runner !== 'internal')).toEqual(['remote cache hit']);
    expect(digests).toEqual(built.digests);
  });

  it('build to the same bytes there with no workers, sandbox or cache', () => {
    second.succeed('clean');
    const {runners, digests} = buildIn(second, '--spawn_strategy=local');
    expect(runners.sort()).toEqual(['internal', 'local']);
    expect(digests).toEqual(built.digests);
  });

  it('give the same bytes when each action is run among copies of its inputs alone', () => {
    const log = second.pathOf('../execution.json');
    second.succeed('clean');
    buildIn(
      second,
      '--spawn_strategy=local',
      '--materialize_param_files',
      `--execution_log_json_file=${log}`,
    );
    const actions = readExecutionLog(log);
    const execroot = path.dirname(fs.realpathSync(second.pathOf('bazel-out')));
    const compilation = actions.find(({mnemonic}) => mnemonic === 'Trellis');
    const inputs = compilation.inputs.filter((input) => !input.path.startsWith('examples/'));
    expect(replay([{...compilation, inputs}], execroot)).toHaveSize(1);
    expect(replay(actions, execroot)).toEqual([]);
  });

  it('build to the same bytes in the hermetic sandbox', () => {
    if (bazelMajor() < 7) pending('Bazel 4 has no hermetic sandbox.');
    const {output} = second.bazel('build', '//examples/money', '--spawn_strategy=linux-sandbox');
    if (output.includes('no strategy with that identifier'))
      pending('Linux refuses the sandbox here.');
    // Node needs the C and C++ libraries, and the kernel the loader that is among them.
    const system = ['/lib', '/lib64', '/usr/lib'].filter((folder) => fs.existsSync(folder));
    second.succeed('clean');
    const {runners, digests} = buildIn(
      second,
      '--spawn_strategy=linux-sandbox',
      '--experimental_use_hermetic_linux_sandbox',
      ...system.map((folder) => `--sandbox_add_mount_pair=${folder}`),
    );
    expect(runners.sort()).toEqual(['internal', 'linux-sandbox']);
    expect(digests).toEqual(built.digests);
  });

  it('keep their state in a page under ibazel, through edits and an error', async () => {
    await expectAsync(checkEditLoop(second.root, second.outputBase)).toBeResolved();
  });

  it("give a package that ngc and Angular's linker build into a working page", async () => {
    using project = new Workspace({
      'package.json': '{}',
      'tsconfig.json': tsconfig({skipLibCheck: false}, {strictTemplates: true}),
      'site/index.html': '<app-root></app-root><script type="module" src="main.js"></script>',
      'main.ts': `import {Component} from '@angular/core';
        import {bootstrapApplication} from '@angular/platform-browser';
        import {ShareList} from '@example/ui';
        import {sharesOf} from '@example/ui/testing';
        @Component({selector: 'app-root', imports: [ShareList], template: '<ui-share-list [cents]="301" />'})
        class App {}
        document.title = sharesOf.name;
        bootstrapApplication(App);`,
    });
    const npm = (...args) => execFileSync('npm', [...args, '--silent'], {cwd: project.root});
    const tarball = npm('pack', fs.realpathSync(first.pathOf('bazel-bin/examples/ui/package')));
    // Angular itself is found above the project.
    npm('install', `./${tarball.toString().trim()}`, '--legacy-peer-deps', '--no-audit');

    const ngc = new Ngc();
    const browser = await launchBrowser();
    const server = await startServer(project.pathOf('site'), 0);
    try {
      const {reports, outputs} = await ngc.compile({project: project.root});
      expect(reports).toEqual([]);
      const link = async ({path}) => {
        const text = fs.readFileSync(path, 'utf8');
        if (!text.includes('ɵɵngDeclare')) return undefined;
        const linked = await ngc.link({path, text, jit: false});
        expect(linked.reports).toEqual([]);
        return {contents: linked.text};
      };
      await build({
        stdin: {contents: outputs[0].text, resolveDir: project.root},
        outfile: project.pathOf('site/main.js'),
        bundle: true,
        format: 'esm',
        plugins: [{name: 'link', setup: ({onLoad}) => onLoad({filter: /\.mjs$/}, link)}],
      });
      const page = await openTab(browser);
      await page.goto(server.url);
      await page.getByText('1.51').waitFor();
      expect(await page.getByRole('button').allTextContents()).toEqual(['1.51', '1.50']);
      expect(await page.title()).toBe('sharesOf');
    } finally {
      server.close();
      await Promise.all([browser.close(), ngc.close()]);
    }
  });
});
