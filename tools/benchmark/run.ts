/**
 * Runs Trellis and its peers in turn, and prints a Markdown table. See docs/performance.md.
 *
 *   run.ts [--components 60,600,6000] [--project TSCONFIG] [--work cold,noCheck,warm,link]
 *          [--runs 3] [--tools trellis,ngc] [--edit COMPONENT.ts]
 */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {parseArgs} from 'node:util';
import {writeApplication} from './application.ts';
import {measure, median, type Measurement} from './measure.ts';
import {coldBuild, linking, ROOT, uncheckedBuild, warmBuild, type Work} from './works.ts';

const {values: flags} = parseArgs({
  options: {
    components: {type: 'string'},
    project: {type: 'string', multiple: true, default: []},
    work: {type: 'string', default: 'cold,noCheck,warm,link'},
    runs: {type: 'string', default: '3'},
    edit: {type: 'string'},
    tools: {type: 'string'},
  },
});
const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'trellis-benchmark-')));
const out = path.join(scratch, 'out');
const wanted = new Set(flags.work.split(','));

async function run(input: string, {titles, warm, commands}: Work): Promise<void> {
  const tools = Object.keys(commands).filter(
    (tool) => flags.tools?.split(',').includes(tool) ?? true,
  );
  const results = new Map<string, Measurement[]>(tools.map((tool) => [tool, []]));
  for (let round = 0; round < (warm ? 1 : Number(flags.runs)); round++) {
    for (const [tool, measurements] of results) {
      fs.rmSync(out, {recursive: true, force: true});
      measurements.push(await measure(process.execPath, commands[tool], scratch));
    }
  }
  for (const [index, title] of titles.entries()) {
    let own: number | undefined;
    for (const [tool, measurements] of results) {
      const seconds = median(
        measurements.map((each): number => (warm ? JSON.parse(each.output)[index] : each.seconds)),
      );
      const memory = Math.round(median(measurements.map((each) => each.mebibytes)));
      own ??= seconds;
      console.log(
        `| ${input} | ${title} | ${tool} | ${seconds.toFixed(3)} | ${(seconds / own).toFixed(1)} | ${memory} |`,
      );
    }
  }
}

try {
  const sizes =
    flags.components?.split(',') ?? (flags.project.length > 0 ? [] : ['60', '600', '6000']);
  const projects = [
    ...sizes.map((size) => [
      `${size} components`,
      writeApplication(path.join(scratch, size), Number(size), path.join(ROOT, 'node_modules')),
    ]),
    ...flags.project.map((tsconfig) => [
      path.basename(path.dirname(path.resolve(tsconfig))),
      path.resolve(tsconfig),
    ]),
  ];
  console.log(`${os.cpus().length} x ${os.cpus()[0].model}, Node ${process.version}\n`);
  console.log(
    '| Input | Work | Tool | Seconds | Times Trellis | Peak MiB |\n| --- | --- | --- | --: | --: | --: |',
  );
  for (const [name, tsconfig] of projects) {
    if (wanted.has('cold')) await run(name, coldBuild(tsconfig, out));
    if (wanted.has('noCheck')) await run(name, uncheckedBuild(tsconfig, out, scratch));
    if (wanted.has('warm')) await run(name, warmBuild(tsconfig, flags.edit));
  }
  if (wanted.has('link')) await run('Angular packages', linking(out, scratch));
} finally {
  fs.rmSync(scratch, {recursive: true, force: true});
}
