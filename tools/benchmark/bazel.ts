/**
 * Times a clean Bazel build of one graph of targets, with the rules, with `ngc` as a persistent
 * worker, and with one `ngc` process an action. All check strict templates and emit JavaScript and
 * declarations.
 */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {parseArgs} from 'node:util';
import {findReferenceNgc} from '../../compiler/7-programs/verify/ngc.ts';
import {BazelWorkspace} from '../checks/bazel/bazel-workspace.ts';
import {REPOSITORY} from '../testing/workspace.ts';
import {writeApplication} from './application.ts';
import {median} from './measure.ts';

const {values} = parseArgs({
  options: {targets: {type: 'string', default: '100'}, runs: {type: 'string', default: '1'}},
});
const COMPONENTS_PER_TARGET = 4;
const PACKAGES = ['core', 'common', 'forms', 'router', 'material', 'cdk'];
const NGC_WORKER = path.join(REPOSITORY, 'tools/reference/benchmark/ngc-worker.ts');
const COMPILE_CACHE = path.join(os.tmpdir(), 'node-compile-cache');
const COMPILERS = ['trellis', 'ngc_worker', 'ngc'];
const json = JSON.stringify;

const WORKSPACE = `local_repository(name = "rules_trellis", path = ${json(REPOSITORY)})
load("@rules_trellis//rules:repositories.bzl", "npm_packages", "offline_bazel_4", "trellis_setup")
offline_bazel_4()
trellis_setup()
npm_packages(name = "npm", package_lock = "//:package-lock.json")
`;

/** ngc finds the packages above its sandbox, so it is spared the cost of having them as inputs. */
const ngcRule = (ngc: string): string => `
def _impl(ctx):
    below = depset(transitive = [dep[OutputGroupInfo].typings for dep in ctx.attr.deps])
    stems = [ctx.label.name + "/" + file.path[:-2] for file in ctx.files.srcs]
    typings = [ctx.actions.declare_file(stem + "d.ts") for stem in stems]
    outputs = typings + [ctx.actions.declare_file(stem + "js") for stem in stems]
    config = ctx.actions.declare_file(ctx.label.name + ".json")
    up = "../" * len(config.dirname.split("/"))
    ctx.actions.write(config, json.encode({
        "extends": up + "tsconfig.json",
        "files": [up + file.path for file in ctx.files.srcs],
        "include": [],
        "compilerOptions": {
            "rootDir": up,
            "rootDirs": [up] + {file.short_path.split("/")[0]: 1 for file in below.to_list()}.keys(),
            "outDir": ctx.label.name,
        },
    }))
    request = ctx.actions.args().add(config).use_param_file("@%s", use_always = True).set_param_file_format("multiline")
    ctx.actions.run(
        executable = ctx.file._node,
        tools = [ctx.file._node],
        arguments = [${json(NGC_WORKER)}, request] if ctx.attr.warm else [${json(ngc)}, "-p", config.path],
        mnemonic = "Ngc",
        execution_requirements = {"supports-workers": "1"} if ctx.attr.warm else {},
        env = {"NODE_COMPILE_CACHE": ${json(COMPILE_CACHE)}},
        inputs = depset([config, ctx.file.tsconfig] + ctx.files.srcs + ctx.files.assets, transitive = [below]),
        outputs = outputs,
    )
    return [DefaultInfo(files = depset(outputs)), OutputGroupInfo(typings = depset(typings, transitive = [below]))]

ngc_module = rule(implementation = _impl, attrs = {
    "srcs": attr.label_list(allow_files = True),
    "assets": attr.label_list(allow_files = True),
    "deps": attr.label_list(),
    "warm": attr.bool(),
    # Bazel starts a worker only from a file that it knows, and whose path has a slash.
    "_node": attr.label(default = "//:bin/node", allow_single_file = True),
    "tsconfig": attr.label(allow_single_file = True),
})
`;

/** Each feature of the application is a chain of targets, of which the first has the store. */
function buildFile(root: string): string {
  const calls: string[] = [];
  const names: string[] = [];
  for (const feature of fs
    .readdirSync(`${root}/src`)
    .filter((name) => name.startsWith('feature'))) {
    const views = fs
      .readdirSync(`${root}/src/${feature}`)
      .flatMap((name) => /^view(\d+)\.ts$/.exec(name)?.[1] ?? [])
      .sort((a, b) => Number(a) - Number(b))
      .map((id) => `src/${feature}/view${id}`);
    const chain: string[] = [];
    while (views.length > 0) {
      const own = views.splice(0, COMPONENTS_PER_TARGET);
      const srcs = [...own, ...(chain.length ? [] : [`src/${feature}/store`])].map(
        (stem) => `${stem}.ts`,
      );
      const assets = own.flatMap((stem) => [`${stem}.html`, `${stem}.css`]);
      const name = `${feature}_${chain.length}`;
      const call = (rule: string, prefix: string, packages: string[], more = ''): string =>
        `${rule}(name = "${prefix}${name}", srcs = ${json(srcs)}, assets = ${json(assets)}, ` +
        `tsconfig = "tsconfig.json", deps = ${json([...chain.map((each) => prefix + each), ...packages])}${more})`;
      calls.push(
        call(
          'ng_module',
          'trellis_',
          PACKAGES.map((each) => `@npm//@angular/${each}`),
        ),
        call('ngc_module', 'ngc_', []),
        call('ngc_module', 'ngc_worker_', [], ', warm = True'),
      );
      chain.push(name);
    }
    names.push(...chain);
  }
  for (const compiler of COMPILERS) {
    fs.writeFileSync(
      `${root}/${compiler}.targets`,
      names.map((name) => `//:${compiler}_${name}\n`).join(''),
    );
  }
  const loads =
    'load("@rules_trellis//rules:defs.bzl", "ng_module")\nload(":ngc.bzl", "ngc_module")';
  return [loads, 'exports_files(["bin/node"])', ...calls, ''].join('\n');
}

const ngc = findReferenceNgc();
if (!ngc) throw new Error('Run `npm ci` first.');
using workspace = new BazelWorkspace();
const packages = fs.realpathSync(path.join(REPOSITORY, 'node_modules'));
writeApplication(workspace.root, Number(values.targets) * COMPONENTS_PER_TARGET, packages);
workspace.write({
  WORKSPACE,
  '.bazelignore': 'node_modules\n',
  'package-lock.json': fs.readFileSync(path.join(REPOSITORY, 'package-lock.json')),
  'ngc.bzl': ngcRule(`${ngc.directory}/bundles/src/bin/ngc.js`),
  'BUILD.bazel': buildFile(workspace.root),
});
// The lock file names the packages of the repository's workspaces too.
fs.symlinkSync(path.join(REPOSITORY, 'tools'), workspace.pathOf('tools'));
fs.mkdirSync(workspace.pathOf('bin'));
fs.symlinkSync(process.execPath, workspace.pathOf('bin/node'));
workspace.succeed('build', '--nobuild', '//:all');

fs.mkdirSync(COMPILE_CACHE, {recursive: true});
const seconds: Record<string, number[]> = Object.fromEntries(COMPILERS.map((name) => [name, []]));
for (let run = 0; run < Number(values.runs); run++) {
  for (const [compiler, times] of Object.entries(seconds)) {
    // This also stops the workers, and drops the bundle that they run.
    workspace.succeed('clean');
    const start = performance.now();
    workspace.succeed(
      'build',
      `--sandbox_writable_path=${COMPILE_CACHE}`,
      `--target_pattern_file=${compiler}.targets`,
    );
    times.push((performance.now() - start) / 1000);
    console.log(`${compiler}: ${times[run].toFixed(1)} s`);
  }
}
for (const peer of COMPILERS.slice(1)) {
  const ratio = median(seconds[peer]) / median(seconds.trellis);
  console.log(
    `A clean build of ${values.targets} targets is ${ratio.toFixed(1)}x as fast as with ${peer}.`,
  );
}
