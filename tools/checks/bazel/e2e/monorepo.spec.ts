/** A pnpm workspace beside a second module and rules_js, under Bazel's own contracts. Needs no network. */
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import {LocalRegistry} from '../../../testing/registry.ts';
import {bazelMajor, BazelWorkspace, WITH_PNPM} from '../bazel-workspace.ts';
import {PUBLISHED} from '../monorepo/published.ts';
import {RULES_JS, THROUGH_RULES_JS} from '../monorepo/rules-js.ts';
import {setUpMonorepo} from '../monorepo/set-up.ts';
import {EXPECTED} from '../monorepo/sources.ts';

jasmine.DEFAULT_TIMEOUT_INTERVAL = 900_000;

/** Bazel 7's own rules do not load under these, whatever is built. */
const UNUSABLE_PREVIEWS = [
  'incompatible_no_rule_outputs_param',
  'incompatible_stop_exporting_language_modules',
];

describe('a monorepo', () => {
  const isModern = bazelMajor() >= 7;
  let registry, workspace;
  const printedBy = (script) =>
    JSON.parse(execFileSync(process.execPath, ['--no-warnings', workspace.pathOf(script)]));
  const expectRightVersions = () => {
    expect(workspace.succeed('test', '//whole:all')).toContain('1 test passes');
    expectRightBundle();
  };
  const expectRightBundle = () => {
    expect(printedBy('bazel-bin/whole/app.dist/main.js')).toEqual(EXPECTED);
    expect(workspace.read('bazel-bin/whole/app.dist/styles.css')).toContain('order: 12');
  };

  beforeAll(async () => {
    registry = await LocalRegistry.start(PUBLISHED);
    workspace = new BazelWorkspace();
    setUpMonorepo(workspace, registry);
    workspace.vendorRelease();
    if (isModern) workspace.write(RULES_JS);
  });
  afterAll(() => {
    workspace[Symbol.dispose]();
    registry[Symbol.dispose]();
  });

  it('has one pool of workers, whatever the transitions', () => {
    const targets = ['//greeting', '//greeting:package', '//flavour:greeting'];
    workspace.succeed('build', ...targets, '--worker_max_instances=Trellis=1');
    expect(workspace.workers()).toHaveSize(1);
  });

  it('gives each dependent its own version: in types, tests, bundles and Sass', () => {
    expectRightVersions();
  });

  it('builds nothing again for another memory bound, and keeps to it', () => {
    const build = (megabytes) =>
      workspace.succeed(
        'build',
        '//root',
        '--subcommands',
        `--@rules_trellis//rules:worker_memory_mb=${megabytes}`,
      );
    build(1400);
    expect(build(10)).not.toMatch(/Compiling|Checking/);
    const children = () =>
      workspace
        .workers()
        .map((pid) => fs.readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8'));
    expect(children()).not.toContain('');
    using _ = workspace.edit('root/index.ts', 'export', 'export const more = 1; export');
    expect(build(10)).toContain('Compiling');
    expect(children()).toContain('');
  });

  it("refuses the root's label for a package that a folder has another version of", () => {
    using _ = workspace.edit('site/BUILD.bazel', '@npm//site/node_modules/shape', '@npm//shape');
    expect(workspace.fail('build', '//site')).toContain(
      'In deps, use "@npm//site/node_modules/shape".',
    );
  });

  it("names a folder's own label for a missing dependency", () => {
    using _ = workspace.edit('site/BUILD.bazel', '"@npm//site/node_modules/shape",', '');
    expect(workspace.fail('build', '//site')).toContain(
      'Add "@npm//site/node_modules/shape" to the deps',
    );
  });

  it("does not give a module a package that only another's lock file has", () => {
    using _ = workspace.edit('modules/lib/BUILD.bazel', '"@npm//state"', '"@npm//plugin"');
    expect(workspace.fail('build', '@lib//:lib')).toContain(
      isModern
        ? 'only the lock file of another Bazel module has'
        : "no such package '@lib_npm//plugin'",
    );
  });

  it("follows an edit to a workspace package's package.json", () => {
    using _ = workspace.edit('packages/kit/package.json', './src/index.ts', './dist/index.js');
    expect(workspace.fail('build', '//site')).toContain('Have packages/kit/package.json lead');
  });

  it('depends on targets of rules_js, and they on it', () => {
    if (!isModern) pending('rules_js needs a later Bazel.');
    expect(workspace.succeed('test', '//mixed:all')).toContain('1 test passes');
    expect(JSON.parse(workspace.read('bazel-bin/mixed/run.json'))).toEqual(THROUGH_RULES_JS);
    expect(printedBy('bazel-bin/mixed/app/main.js')).toEqual(THROUGH_RULES_JS);
    using _ = workspace.edit(
      'mixed/BUILD.bazel',
      '":node_modules/wheel", ":node_modules/cart"',
      '":node_modules/wheel"',
    );
    expect(workspace.fail('build', '//mixed:high')).toContain(
      'Add "//mixed:node_modules/cart" to the deps',
    );
  });

  it("uses the user's own installation when there is one", () => {
    execFileSync('pnpm', ['install', '--frozen-lockfile'], {cwd: workspace.root, env: WITH_PNPM});
    workspace.write({'pnpm-lock.yaml': `${workspace.read('pnpm-lock.yaml')}\n`});
    expectRightVersions();
    const installations = fs.globSync('external/*/_install/pnpm-lock.yaml', {
      cwd: workspace.outputBase,
    });
    expect(installations).toEqual([]);
  });

  it('builds with repositories beside the execution root, and every flag that previews a later Bazel', () => {
    const offered = workspace
      .succeed('help', 'build')
      .matchAll(/--\[no\](incompatible_\w+) \(a boolean; default: "false"\)/g);
    const previews = Array.from(isModern ? offered : [], ([, name]) => name).filter(
      (name) => !UNUSABLE_PREVIEWS.includes(name),
    );
    if (isModern) expect(previews).toContain('incompatible_auto_exec_groups');
    const flags = [
      'experimental_sibling_repository_layout',
      ...previews,
      ...(isModern ? ['noenable_workspace'] : []),
    ].map((name) => `--${name}`);
    // Bazel 4 then puts another repository's outputs among the main one's runfiles.
    workspace.succeed('test', ...flags, '--', '//...', ...(isModern ? [] : ['-//whole:test']));
    expectRightBundle();
  });

  it('names a lock file of another kind', () => {
    workspace.write({'yarn.lock': '# yarn lockfile v1\n'});
    using _module = workspace.edit('MODULE.bazel', 'pnpm-lock.yaml', 'yarn.lock');
    using _workspace = workspace.edit('WORKSPACE', 'pnpm-lock.yaml', 'yarn.lock');
    expect(workspace.fail('build', '//root')).toContain("//:yarn.lock is Yarn's lock file.");
  });
});
