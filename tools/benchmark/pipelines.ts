/** The generated application in one workspace that the Angular CLI, Bazel, Vite and esbuild can all build. */
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {pathToFileURL} from 'node:url';
import {CliWorkspace} from '../checks/angular-cli/cli-workspace.ts';
import {REPOSITORY} from '../testing/workspace.ts';
import {writeApplication} from './application.ts';

const COMPONENTS_PER_TARGET = 10;
const PACKAGES = ['common', 'core', 'forms', 'material', 'platform-browser', 'router'];
const json = JSON.stringify;
const inRepository = (name: string): string => json(pathToFileURL(path.join(REPOSITORY, name)));

const MAIN = `import {Component} from '@angular/core';
import {bootstrapApplication} from '@angular/platform-browser';
import {provideRouter, RouterLink, RouterOutlet, withComponentInputBinding} from '@angular/router';
import {routes} from './routes';

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet],
  template: '<input id="typed" /><a routerLink="/feature0/view2">Open</a><router-outlet />',
})
export class App {}

const entry = {id: 1, name: 'One', price: 1, due: new Date(0), status: 'open', tags: []};
bootstrapApplication(App, {
  providers: [provideRouter([{path: '', data: {entry}, children: routes}], withComponentInputBinding())],
});
`;

const PAGE =
  '<!doctype html><html><head><meta charset="utf-8"><base href="/"><link rel="icon" href="data:,"></head><body><app-root></app-root></body></html>';

const WORKSPACE = `local_repository(name = "rules_trellis", path = ${json(REPOSITORY)})
load("@rules_trellis//rules:repositories.bzl", "npm_packages", "offline_bazel_4", "trellis_setup")
offline_bazel_4()
trellis_setup()
npm_packages(name = "npm", package_lock = "//:package-lock.json")
`;

const ESBUILD = `import fs from 'node:fs';
import {build} from ${inRepository('node_modules/esbuild/lib/main.js')};
import {trellis} from ${inRepository('dist/esbuild.js')};
const options = {bundle: true, minify: true, splitting: true, format: 'esm', target: 'es2022'};
await build({...options, entryPoints: ['src/main.ts'], outdir: 'dist/esbuild', plugins: [trellis()]});
fs.writeFileSync('dist/esbuild/index.html', fs.readFileSync('index.html', 'utf8').replace('/src/main.ts', 'main.js'));
`;

/** Not tools/bazel, whose checks would count in every edit, nor the Bazelisk in node_modules. */
function findBazel(): string {
  const found = (process.env.PATH ?? '')
    .split(path.delimiter)
    .map((folder) => path.join(folder, 'bazel'))
    .find((file) => !file.includes('node_modules') && fs.existsSync(file));
  if (!found) throw new Error('Install Bazel, so that `bazel` is on the PATH.');
  return found;
}

export class PipelineWorkspace extends CliWorkspace {
  readonly bazelPath: string = findBazel();
  readonly #keepsOutputs: boolean;

  /** An `outputBase` is kept, so that the next run need not build the rules' tools again. */
  constructor(components: number, outputBase: string | undefined) {
    super('22');
    this.#keepsOutputs = outputBase !== undefined;
    const generated = this.pathOf('generated');
    writeApplication(generated, components, this.pathOf('node_modules'));
    fs.rmSync(this.pathOf('src'), {recursive: true});
    fs.renameSync(path.join(generated, 'src'), this.pathOf('src'));
    fs.rmSync(generated, {recursive: true});

    const configuration = JSON.parse(this.read('angular.json'));
    const {build} = configuration.projects[this.name].architect;
    for (const name of ['server', 'ssr', 'outputMode', 'styles', 'assets'])
      delete build.options[name];
    delete build.configurations.production.budgets;
    build.options.outputPath = {base: 'dist/cli', browser: ''};
    this.write({
      'angular.json': json(configuration),
      'src/main.ts': MAIN,
      'src/index.html': PAGE,
      'index.html': PAGE.replace('</body>', '<script type="module" src="/src/main.ts"></script>$&'),
      'vite.config.mjs': `import {trellis} from ${inRepository('dist/vite.js')};
        export default {cacheDir: '.vite', publicDir: false, build: {outDir: 'dist/vite'}, plugins: [trellis()]};`,
      'esbuild.mjs': ESBUILD,
      WORKSPACE,
      '.bazelignore': 'node_modules\n.angular\ndist\n',
      '.bazelrc': `startup --output_base=${outputBase ?? `${this.root}.output`}\nimport ${REPOSITORY}/tools/debian.bazelrc\n`,
      'BUILD.bazel': this.#buildFile(),
    });
  }

  bazel(...args: string[]): void {
    execFileSync(this.bazelPath, args, {cwd: this.root, stdio: ['ignore', 'ignore', 'pipe']});
  }

  override [Symbol.dispose](): void {
    this.bazel(...(this.#keepsOutputs ? ['shutdown'] : ['clean', '--expunge']));
    super[Symbol.dispose]();
  }

  /** Each feature is a chain of targets. The first has its store, and the last its routes. */
  #buildFile(): string {
    const calls = [
      'load("@rules_trellis//rules:defs.bzl", "ng_application", "ng_devserver", "ng_module")',
    ];
    const declare = (
      name: string,
      stems: readonly string[],
      views: readonly string[],
      deps: readonly string[],
    ): void => {
      const srcs = [...stems, ...views].map((stem) => `${stem}.ts`);
      const assets = views.flatMap((stem) => [`${stem}.html`, `${stem}.css`]);
      const all = [...deps, ...PACKAGES.map((each) => `@npm//@angular/${each}`)];
      calls.push(
        `ng_module(name = "${name}", srcs = ${json(srcs)}, assets = ${json(assets)}, tsconfig = "tsconfig.json", deps = ${json(all)})`,
      );
    };
    const targets = fs
      .readdirSync(this.pathOf('src'))
      .filter((name) => name.startsWith('feature'))
      .flatMap((feature) => {
        const views = fs
          .readdirSync(this.pathOf(`src/${feature}`))
          .flatMap((name) => /^view(\d+)\.ts$/.exec(name)?.[1] ?? [])
          .sort((a, b) => Number(a) - Number(b))
          .map((id) => `src/${feature}/view${id}`);
        const chain: string[] = [];
        while (views.length > 0) {
          const own = views.splice(0, COMPONENTS_PER_TARGET);
          const others = [
            ...(chain.length === 0 ? ['store'] : []),
            ...(views.length === 0 ? ['routes'] : []),
          ];
          declare(
            `${feature}_${chain.length}`,
            others.map((stem) => `src/${feature}/${stem}`),
            own,
            chain,
          );
          chain.push(`:${feature}_${chain.length}`);
        }
        return chain;
      });
    declare('main', ['src/main', 'src/routes'], [], targets);
    const shared = 'entry_point = "src/main.ts", index_html = "src/index.html", deps = [":main"]';
    return [
      ...calls,
      `ng_application(name = "development", ${shared})`,
      `ng_application(name = "production", production = True, ${shared})`,
      'ng_devserver(name = "serve", application = ":development")\n',
    ].join('\n');
  }
}
