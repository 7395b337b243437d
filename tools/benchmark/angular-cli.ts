/**
 * Times the Angular CLI with ngc and with Trellis on one generated application: a production build
 * with no cache, and the way from saving a template to the changed page, also under Vite.
 * Run `npm run build` first. It installs a workspace, unless `$TRELLIS_NG_WORKSPACES/ng22` is one.
 *
 *   angular-cli.ts [--components 300] [--runs 3] [--edits 7] [--release 22]
 */
import fs from 'node:fs';
import path from 'node:path';
import {pathToFileURL} from 'node:url';
import {parseArgs} from 'node:util';
import {CliWorkspace, freePort, RunningProcess} from '../checks/angular-cli/cli-workspace.ts';
import {launchBrowser, openTab} from '../testing/browser.ts';
import {REPOSITORY} from '../testing/workspace.ts';
import {writeApplication} from './application.ts';
import {median} from './measure.ts';

const {values: flags} = parseArgs({
  options: {
    components: {type: 'string', default: '300'},
    runs: {type: 'string', default: '3'},
    edits: {type: 'string', default: '7'},
    release: {type: 'string', default: '22'},
  },
});
const EDITED = 'src/feature0/view0.html';
/** The first edits run code that is not yet optimised, in every server. */
const WARM_UP_EDITS = 2;
/** Lets a server finish what it does after sending an update, as a person's typing would. */
const PAUSE_MS = 1000;

const MAIN = `import {Component} from '@angular/core';
import {bootstrapApplication} from '@angular/platform-browser';
import {provideRouter, RouterOutlet} from '@angular/router';
import type {Entry0} from './feature0/store';
import {View0} from './feature0/view0';
import {routes} from './routes';

@Component({
  selector: 'app-root',
  imports: [RouterOutlet, View0],
  template: '<input id="typed" /><app-view0 [entry]="entry" /><router-outlet />',
})
export class App {
  readonly entry: Entry0 = {id: 1, name: 'One', price: 1, due: new Date(0), status: 'open', tags: []};
}
bootstrapApplication(App, {providers: [provideRouter(routes)]});
`;

/** The application of the other benchmarks, with Sass, in a new workspace without a server. */
function writeWorkspace(workspace: CliWorkspace): void {
  const page = workspace.read('src/index.html');
  const generated = workspace.pathOf('generated');
  writeApplication(generated, Number(flags.components), workspace.pathOf('node_modules'));
  fs.rmSync(workspace.pathOf('src'), {recursive: true});
  fs.renameSync(path.join(generated, 'src'), workspace.pathOf('src'));
  fs.rmSync(generated, {recursive: true});
  const names = fs.readdirSync(workspace.pathOf('src'), {recursive: true, encoding: 'utf8'});
  for (const stem of names.flatMap((name) =>
    name.endsWith('.css') ? `src/${name.slice(0, -4)}` : [],
  )) {
    fs.renameSync(workspace.pathOf(`${stem}.css`), workspace.pathOf(`${stem}.scss`));
    workspace.edit(`${stem}.ts`, `.css'`, `.scss'`);
  }
  workspace.removeServer();
  const configuration = JSON.parse(workspace.read('angular.json'));
  const {build} = configuration.projects[workspace.name].architect;
  delete build.configurations.production.budgets;
  const plugin = JSON.stringify(pathToFileURL(path.join(REPOSITORY, 'dist/vite.js')));
  workspace.write({
    'angular.json': JSON.stringify(configuration),
    'src/main.ts': MAIN,
    'src/styles.scss': '',
    'src/index.html': page,
    'index.html': page.replace(
      '</body>',
      '<script type="module" src="/src/main.ts"></script></body>',
    ),
    'vite.config.mjs': `import {trellis} from ${plugin};\nexport default {cacheDir: '.vite', plugins: [trellis()]};`,
  });
}

async function timeBuilds(workspace: CliWorkspace): Promise<Record<'ngc' | 'trellis', number>> {
  const seconds = {ngc: new Array<number>(), trellis: new Array<number>()};
  for (let run = 0; run < Number(flags.runs); run++) {
    for (const compiler of ['ngc', 'trellis'] as const) {
      fs.rmSync(workspace.pathOf('.angular'), {recursive: true, force: true});
      const start = performance.now();
      await workspace.run(compiler, ['build']);
      seconds[compiler].push((performance.now() - start) / 1000);
    }
  }
  return {ngc: median(seconds.ngc), trellis: median(seconds.trellis)};
}

/** Each edit adds a binding, so that types are checked again. It fails if the page was reloaded. */
async function timeEdits(
  workspace: CliWorkspace,
  start: (args: string[]) => RunningProcess,
): Promise<number> {
  const port = await freePort();
  const original = workspace.read(EDITED);
  await using browser = await launchBrowser();
  await using server = start(['--host=127.0.0.1', `--port=${port}`]);
  await server.printed(`127.0.0.1:${port}`);
  const page = await openTab(browser);
  await page.goto(`http://127.0.0.1:${port}/`);
  await page.getByText('View 0: One').waitFor();
  const seconds: number[] = [];
  for (let edit = -WARM_UP_EDITS; edit < Number(flags.edits); edit++) {
    if (edit === 0) await page.fill('#typed', 'kept');
    await page.waitForTimeout(PAUSE_MS);
    const saved = performance.now();
    workspace.write({[EDITED]: `${original}<b [title]="'edit' + ${edit}"></b>`});
    await page.waitForFunction(`document.querySelector('b[title="edit${edit}"]')`);
    if (edit >= 0) seconds.push((performance.now() - saved) / 1000);
  }
  if ((await page.inputValue('#typed')) !== 'kept') throw new Error('The page was reloaded.');
  await page.close();
  workspace.write({[EDITED]: original});
  return median(seconds);
}

function printRow(work: string, ngc: number, trellis: number): void {
  const ratio = (ngc / trellis).toFixed(1);
  console.log(`| ${work} | ${ngc.toFixed(2)} s | ${trellis.toFixed(2)} s | ${ratio}× |`);
}

using workspace = new CliWorkspace(flags.release);
writeWorkspace(workspace);
console.log(`| ${flags.components} components | Stock CLI | Trellis | Faster |\n|---|---|---|---|`);
if (Number(flags.runs) > 0) {
  const {ngc, trellis} = await timeBuilds(workspace);
  printRow('Cold `ng build`', ngc, trellis);
}
if (Number(flags.edits) > 0) {
  const serve = (compiler: 'ngc' | 'trellis'): Promise<number> =>
    timeEdits(workspace, (args) => workspace.start(compiler, ['serve', ...args]));
  const stock = await serve('ngc');
  printRow('Saved template to changed page, `ng serve`', stock, await serve('trellis'));
  const vite = path.join(REPOSITORY, 'node_modules/vite/bin/vite.js');
  const underVite = await timeEdits(
    workspace,
    (args) => new RunningProcess([vite, ...args], workspace.root),
  );
  printRow('The same under the Vite plugin', stock, underVite);
}
