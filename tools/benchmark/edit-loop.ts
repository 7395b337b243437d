/**
 * Times the way from saving a template to the changed page, under `ibazel run` with ten components
 * a target, and under the stock `ng serve`.
 *
 *   edit-loop.ts [--components 300] [--edits 7] [--output-base DIRECTORY] [--verbose]
 */
import {parseArgs} from 'node:util';
import {freePort, type RunningProcess} from '../checks/angular-cli/cli-workspace.ts';
import {startIbazel} from '../checks/bazel/ibazel.ts';
import {launchBrowser, openTab} from '../testing/browser.ts';
import {median} from './measure.ts';
import {PipelineWorkspace} from './pipelines.ts';

const {values: flags} = parseArgs({
  options: {
    components: {type: 'string', default: '300'},
    edits: {type: 'string', default: '7'},
    'output-base': {type: 'string'},
    verbose: {type: 'boolean'},
  },
});
const EDITED = 'src/feature0/view2.html';
/** The first edits run code that is not yet optimised, in both servers. */
const WARM_UP_EDITS = 2;
/** After a server has said that it is done, as a person's typing would. */
const PAUSE_MS = 1000;

using workspace = new PipelineWorkspace(Number(flags.components), flags['output-base']);

/** Each edit adds a binding, so that types are checked again. It fails if the page was reloaded. */
async function timeEdits(start: (port: number) => RunningProcess, done: string): Promise<number> {
  const port = await freePort();
  const original = workspace.read(EDITED);
  await using server = start(port);
  await server.printed(`127.0.0.1:${port}`);
  await using browser = await launchBrowser();
  const page = await openTab(browser);
  await page.goto(`http://127.0.0.1:${port}/feature0/view2`);
  await page.getByText('View 2: One').waitFor();
  const seconds: number[] = [];
  for (let edit = -WARM_UP_EDITS; edit < Number(flags.edits); edit++) {
    if (edit === 0) await page.fill('#typed', 'kept');
    await page.waitForTimeout(PAUSE_MS);
    const [saved, printed] = [performance.now(), server.output.length];
    workspace.write({[EDITED]: `${original}<b [title]="'edit' + ${edit}"></b>`});
    await page.waitForFunction(`document.querySelector('b[title="edit${edit}"]')`);
    if (edit >= 0) seconds.push((performance.now() - saved) / 1000);
    await server.printed(done, printed);
  }
  if ((await page.inputValue('#typed')) !== 'kept') throw new Error('The page was reloaded.');
  if (flags.verbose) console.error(server.output, seconds);
  workspace.write({[EDITED]: original});
  return median(seconds);
}

workspace.bazel('build', '//:serve');
const underBazel = await timeEdits(
  (port) => startIbazel(workspace.root, [workspace.bazelPath], '//:serve', port),
  'Build completed',
);
workspace.bazel('shutdown');
const stock = await timeEdits(
  (port) => workspace.start('ngc', ['serve', '--host=127.0.0.1', `--port=${port}`]),
  'Application bundle generation complete',
);
console.log(
  `| ${flags.components} components | \`ng serve\` | \`ibazel run\` | Faster |\n|---|---|---|---|`,
);
const cells = [stock, underBazel].map((time) => `${time.toFixed(2)} s`);
console.log(
  `| Saved template to changed page | ${cells.join(' | ')} | ${(stock / underBazel).toFixed(1)}× |`,
);
