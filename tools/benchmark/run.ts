/**
 * Runs Trellis and its peers in turn, and prints a Markdown table. See docs/performance.md.
 *
 *   run.ts [--components 60,600,6000] [--project TSCONFIG]...
 *          [--work cold,noCheck,warm,cache,threads,link] [--runs 3] [--edits 9]
 *          [--tools trellis,ngc] [--threads 1,default,8] [--shared FILE.ts] [--angular-build DIR]
 */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {parseArgs} from 'node:util';
import {writeApplication} from './application.ts';
import {measure, median, type Measurement} from './measure.ts';
import {surveyProject} from './subject.ts';
import * as works from './works.ts';

const {values: flags} = parseArgs({
  options: {
    components: {type: 'string'},
    project: {type: 'string', multiple: true, default: []},
    work: {type: 'string', default: 'cold,noCheck,warm,cache,threads,link'},
    runs: {type: 'string', default: '3'},
    edits: {type: 'string', default: '9'},
    tools: {type: 'string'},
    threads: {type: 'string', default: '1,default,8'},
    shared: {type: 'string'},
    'angular-build': {type: 'string'},
  },
});
const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'trellis-benchmark-')));
const out = path.join(scratch, 'out');
const wanted = new Set(flags.work.split(','));
// Trellis turns Node's compile cache on by itself. It outlasts the run, and so is warm for all tools.
process.env['NODE_COMPILE_CACHE'] ??= path.join(os.tmpdir(), 'node-compile-cache');

async function run(input: string, {titles, warm, commands, cwd, setUp}: works.Work): Promise<void> {
  const tools = Object.keys(commands).filter(
    (tool) => flags.tools?.split(',').some((name) => tool.startsWith(name)) ?? true,
  );
  const results = new Map<string, Measurement[]>(tools.map((tool) => [tool, []]));
  const time = (command: works.TimedCommand): Promise<Measurement> =>
    measure(process.execPath, command.args, command.cwd ?? cwd);
  for (const command of setUp ?? []) await time(command);
  for (let round = 0; round < (warm ? 1 : Number(flags.runs)); round++) {
    for (const [tool, measurements] of results) {
      fs.rmSync(out, {recursive: true, force: true});
      commands[tool].prepare?.(round);
      try {
        measurements.push(await time(commands[tool]));
      } catch (error) {
        // A peer may refuse a project, as TypeScript 7 does one with `baseUrl`. That is no time.
        if (tool.startsWith('trellis')) throw error;
        console.error(String(error).slice(0, 600));
        results.delete(tool);
      }
    }
  }
  for (const [index, title] of titles.entries()) {
    let first: number | undefined;
    for (const [tool, measurements] of results) {
      const typical = (figure: (each: Measurement) => number): number =>
        median(measurements.map(figure));
      const seconds = typical((each) => (warm ? JSON.parse(each.output)[index] : each.seconds));
      first ??= seconds;
      const processor = warm
        ? ['', '']
        : [
            typical((each) => each.processorSeconds),
            typical((each) => each.busiestThreadSeconds),
          ].map((each) => each.toFixed(2));
      const memory = Math.round(typical((each) => each.mebibytes));
      const cells = [
        input,
        title,
        tool,
        seconds.toFixed(3),
        (seconds / first).toFixed(2),
        memory,
        ...processor,
      ];
      console.log(`| ${cells.join(' | ')} |`);
    }
  }
}

try {
  const hasOtherWork = flags.project.length > 0 || flags.work === 'link';
  const sizes = flags.components?.split(',') ?? (hasOtherWork ? [] : ['60', '600', '6000']);
  const packages = path.join(works.ROOT, 'node_modules');
  const projects = [
    ...sizes.map((size) => [
      `${size} components`,
      writeApplication(path.join(scratch, size), Number(size), packages),
    ]),
    ...flags.project.map((tsconfig) => [
      path.basename(path.dirname(path.resolve(tsconfig))),
      path.resolve(tsconfig),
    ]),
  ];
  console.log(`${os.cpus().length} x ${os.cpus()[0].model}, Node ${process.version}\n`);
  console.log(
    '| Input | Work | Tool | Seconds | Times the first | Peak MiB | Processor seconds | Busiest thread |',
  );
  console.log('| --- | --- | --- | --: | --: | --: | --: | --: |');
  for (const [name, tsconfig] of projects) {
    const project = await surveyProject(name, tsconfig, flags.shared);
    if (wanted.has('cold')) await run(name, works.coldBuild(project, out));
    if (wanted.has('noCheck')) await run(name, works.uncheckedBuild(project, out, scratch));
    if (wanted.has('warm')) await run(name, works.warmBuild(project, Number(flags.edits)));
    if (wanted.has('cache')) await run(name, works.cachedBuild(project, out, scratch));
    if (wanted.has('threads'))
      await run(name, works.threadedBuild(project, out, flags.threads.split(',')));
  }
  if (wanted.has('link'))
    await run('Angular packages', works.linking(out, scratch, flags['angular-build']));
} finally {
  fs.rmSync(scratch, {recursive: true, force: true});
}
