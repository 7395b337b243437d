import fs from 'node:fs';
import {globSync} from 'tinyglobby';
import {WorkerProcess} from '../../../../tools/checks/bazel/worker-process.ts';
import {launchBrowser, openTab} from '../../../../tools/testing/browser.ts';
import {Workspace} from '../../../../tools/testing/workspace.ts';
import {hash} from 'node:crypto';
import {startServer} from '../devserver/server.ts';

const packageOf = (name, more, files) =>
  Object.fromEntries(
    Object.entries({
      'package.json': JSON.stringify({name, version: '1.0.0', license: 'MIT', ...more}),
      LICENSE: `The terms of ${name}`,
      ...files,
    }).map(([file, text]) => [`node_modules/${name}/${file}`, text]),
  );

const FILES = {
  ...packageOf(
    'pure',
    {sideEffects: false},
    {'index.js': 'export const state = {}; export const unused = 1;'},
  ),
  ...packageOf('unused', {sideEffects: false}, {'index.js': 'export const nothing = 1;'}),
  ...packageOf(
    'old',
    {},
    {'index.js': `exports.saw = globalThis.early; exports.state = require('pure').state;`},
  ),
  ...packageOf(
    'eager',
    {},
    {
      'index.js': `import './look.css'; export default globalThis.early;`,
      'look.css': 'b { color: rgb(1, 2, 3) }',
      'icons/a.svg': '<svg/>',
    },
  ),
  'app/index.html': '<b>bold</b>',
  'app/early.js': `globalThis.early = 'early';`,
  'app/main.js': `import './early.js';
    import {saw, state as theirs} from 'old';
    import eager from 'eager';
    import {state} from 'pure';
    import {nothing} from 'unused';
    import words from './words.txt';
    import './own.css';
    const worker = new Worker(new URL('./sum.worker', import.meta.url));
    worker.onmessage = async ({data}) => {
      const {served} = await import('/served.js');
      globalThis.result = [saw, eager, state === theirs, words, VERSION, data, served].join();
    };`,
  'app/sum.worker.js': `import {unused} from 'pure'; postMessage(unused + 1);`,
  'app/words.txt': 'words',
  'app/own.css': 'b { font-size: 7px }',
  'app/files/served.js': `export const served = 'served';`,
};
const MANIFEST = {
  label: '//app',
  files: ['app/main.js', 'app/main.ts', 'app/sum.worker.js'],
  paths: {},
};
const FLAGS = {
  out: 'out',
  entry: 'app/main.ts',
  index: 'app/index.html',
  directory: 'app',
  production: 'False',
  manifest: 'manifest.json',
  asset: 'app/files/served.js',
  'assets-root': '',
  'asset-output': ['files\t/', 'node_modules/eager/icons\timg/kit'],
  external: '/served.js',
  define: JSON.stringify({VERSION: '"1.2"'}),
  loader: '.txt\ttext',
  'source-locale': 'en-US',
  'missing-translation': 'error',
};

describe('the bundler of ng_application', () => {
  let w, worker, browser;
  beforeAll(async () => {
    w = new Workspace({});
    worker = new WorkerProcess(w.root, undefined, `${import.meta.dirname}/main.ts`);
    browser = await launchBrowser();
  });
  afterAll(async () => {
    await Promise.all([worker[Symbol.asyncDispose](), browser.close()]);
    w[Symbol.dispose]();
  });

  /** As Bazel asks a worker. */
  function build(flags = {}, files = {}, manifest = {}) {
    const all = Object.entries({...FILES, ...files}).filter(([, text]) => text !== null);
    w.write({
      ...Object.fromEntries(all),
      'manifest.json': JSON.stringify({...MANIFEST, ...manifest}),
    });
    const named = {...FLAGS, input: all.map(([name]) => name), ...flags};
    fs.rmSync(w.pathOf(named.out), {recursive: true, force: true});
    return worker.handle({
      args: Object.entries(named).flatMap(([name, values]) =>
        [values].flat().map((value) => `--${name}=${value}`),
      ),
      digests: new Map(all.map(([name, text]) => [name, hash('sha256', text)])),
    });
  }
  const outputsIn = (folder) =>
    Object.fromEntries(
      globSync('**', {cwd: w.pathOf(folder)}).map((name) => [name, w.read(`${folder}/${name}`)]),
    );
  async function run() {
    const server = await startServer(w.pathOf('out'), 0);
    const page = await openTab(browser);
    try {
      const failure = page.waitForEvent('pageerror');
      await page.goto(server.url);
      const result = page.waitForFunction('globalThis.result').then((handle) => handle.jsonValue());
      const look = () =>
        ['color', 'fontSize'].map((key) => getComputedStyle(document.querySelector('b'))[key]);
      return [await Promise.race([result, failure]), ...(await page.evaluate(look))];
    } finally {
      await page.close();
      server.close();
    }
  }
  const SUCCESS = {exitCode: 0, output: ''};
  const RESULT = ['early,early,true,words,1.2,2,served', 'rgb(1, 2, 3)', '7px'];

  it('gives the same program with its packages bundled apart as in production', async () => {
    expect(await build()).toEqual(SUCCESS);
    expect(w.read('out/main.js')).not.toContain('exports.saw');
    expect(w.read('out/img/kit/a.svg')).toBe('<svg/>');
    expect(await run()).toEqual(RESULT);

    expect(await build({production: 'True', stats: 'True'})).toEqual(SUCCESS);
    expect(await run()).toEqual(RESULT);
    expect(w.read('out/3rdpartylicenses.txt').match(/(?<=terms of )\w+/g)).toEqual([
      'eager',
      'old',
      'pure',
    ]);
    expect(JSON.parse(w.read('out/stats.json')).inputs['app/early.js']).toBeDefined();
  });

  it('gives the same bytes after any edits as from a cold start', async () => {
    const edits = [
      {'app/early.js': `import './more.js';`, 'app/more.js': `globalThis.more = 1;`},
      {'app/main.js': `import 'eager';`},
      {'node_modules/pure/index.js': 'export const state = [], unused = 2;'},
      {'node_modules/eager/index.js': 'export default await 1;'},
      {},
    ];
    await build();
    for (const [index, files] of edits.entries()) {
      expect(await build({}, files)).toEqual(SUCCESS);
      await build({out: `cold${index}`}, files);
      expect(outputsIn('out'))
        .withContext(Object.keys(files).join())
        .toEqual(outputsIn(`cold${index}`));
    }
    const {exitCode, output} = await build({}, {'app/early.js': null});
    expect([exitCode, output]).toEqual([
      1,
      jasmine.stringContaining('Could not resolve "./early.js"'),
    ]);
  });

  it('changes its stamp for all but compiled scripts and style sheets', async () => {
    const stampAfter = async (files, flags) => {
      expect(await build({stamp: 'stamp', ...flags}, files)).toEqual(SUCCESS);
      return w.read('stamp');
    };
    const first = await stampAfter({});
    expect(
      await stampAfter({'app/main.js': `${FILES['app/main.js']} 1;`, 'app/own.css': 'i {}'}),
    ).toBe(first);
    for (const name of ['app/words.txt', 'app/early.js', 'app/index.html', 'app/files/served.js']) {
      expect(await stampAfter({[name]: ''}))
        .withContext(name)
        .not.toBe(first);
    }
    expect(await stampAfter({}, {define: '{"VERSION": "2"}'})).not.toBe(first);
  });

  it('publishes what component styles refer to, minifies them, and holds all to budgets', async () => {
    const style = `p[_ngcontent-%COMP%]  {  animation : _ngcontent-%COMP%_a ;  content : "%COMP%"  }`;
    const files = {
      'app/main.js': `console.log(i0.ɵɵdefineComponent({styles: [${JSON.stringify(style)}]}))`,
    };
    const manifest = {
      media: {'w-1.txt': 'app/words.txt'},
      unresolved: {'app/a.css:1:2': 'served.js'},
    };
    const within = (...budgets) =>
      build({production: 'True', budgets: JSON.stringify(budgets)}, files, manifest);
    expect(
      await within(
        {type: 'initial', maximumError: '1kB'},
        {type: 'anyComponentStyle', maximumWarning: '10b'},
      ),
    ).toEqual({
      exitCode: 0,
      output:
        'warning: The size of style 1 of app/main.ts is 49 bytes, over its budget of 10 bytes.\n',
    });
    expect(Object.values(outputsIn('out')).join()).toContain(
      'p[_ngcontent-%COMP%]{animation:_ngcontent-%COMP%_a;content:"%COMP%"}',
    );
    expect(w.read('out/media/w-1.txt')).toBe('words');
    expect(
      await within({type: 'bundle', name: 'main', baseline: '50b', maximumError: '10%'}),
    ).toEqual({
      exitCode: 1,
      output: jasmine.stringMatching(
        /^error: The size of the bundle main is \d+ bytes, over its budget of 55 bytes/,
      ),
    });
  });

  it('leaves no native await to Zone.js, however that is imported', async () => {
    const zone = packageOf('zone.js', {}, {'index.js': ''});
    const keepsAwait = async (flags, imports) => {
      const main = `${imports} globalThis.wait = async () => await 1;`;
      expect(await build(flags, {...zone, 'app/main.js': main})).toEqual(SUCCESS);
      return w.read('out/main.js').includes('await 1');
    };
    expect(await keepsAwait({}, '// import "zone.js"\n')).toBeTrue();
    expect(await keepsAwait({}, 'import "zone.js";')).toBeFalse();
    expect(await keepsAwait({polyfill: 'zone.js'}, '')).toBeFalse();
  });

  it("follows tsconfig's paths into packages and to assets", async () => {
    const paths = {
      '*': ['app/*', 'node_modules/*'],
      old: ['node_modules/absent', 'node_modules/pure/other.js'],
      '@texts/*': ['app/*'],
    };
    const files = {
      'node_modules/pure/other.js': `export {state} from './index.js';`,
      'app/main.js': `import {state as aliased} from 'old'; import {state} from 'pure';
        import words from '@texts/words.txt'; import 'own.css';
        globalThis.result = [aliased === state, words].join();`,
    };
    expect(await build({}, files, {paths})).toEqual(SUCCESS);
    expect(await run()).toEqual(['true,words', 'rgb(0, 0, 0)', '7px']);
  });

  it('names what it cannot make sense of', async () => {
    const faults = [
      [
        [{}, {}, {unresolved: {'app/a.css:1:2': 'none.png'}}],
        `app/a.css:1:2 - error: Cannot find 'none.png'`,
      ],
      [[{}, {'app/sum.worker.js': null}], `Cannot find the worker './sum.worker'`],
      [[{loader: 'txt\ttext'}], 'must be an extension'],
      [[{'asset-output': 'none\tx'}], '"none" is neither among the assets'],
      [[{'asset-output': 'files\t../x'}], 'outside of the application'],
      [[{production: 'True', budgets: '[{"type": "first"}]'}], 'not "first"'],
      [[{production: 'True', budgets: '[{"type": "all", "maximumError": "big"}]'}], 'not "big"'],
      [
        [{}, {'app/early.js': `import './raw.ts';`, 'app/raw.ts': '1;'}],
        'No target compiles app/raw.ts',
      ],
      [[{server: 'app/main.ts'}], 'needs @angular/platform-server'],
    ];
    for (const [input, message] of faults) {
      expect(await build(...input)).toEqual({
        exitCode: 1,
        output: jasmine.stringContaining(message),
      });
    }
  });
});
