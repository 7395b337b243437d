import fs from 'node:fs';
import {TestRunfiles} from '../../../../tools/testing/test-runfiles.ts';

const runSpecs = (w, variables = {}, flags = {}) =>
  w.start(
    'test/main.ts',
    {file: w.scripts, spec: w.find('p/**/*.spec.js'), manifest: 'target.manifest', ...flags},
    variables,
  );

describe('jasmine_node_test', () => {
  describe('under the test protocol', () => {
    const NAMES = [...'abcdefgh'];
    let w;
    const namesRun = async (variables) => Object.keys((await runSpecs(w, variables)).specs);
    beforeAll(() => {
      const specs = NAMES.map((name) => `it('${name}', () => expect(1).toBe(1));`);
      w = new TestRunfiles({'p/a.spec.js': specs.join('\n')});
    });
    afterAll(() => w[Symbol.dispose]());

    it('keeps the order of declaration, or takes one from TEST_RANDOM_SEED', async () => {
      const seeds = ['', '1', '1', '2'];
      const [declared, one, again, two] = await Promise.all(
        seeds.map((seed) => namesRun({TEST_RANDOM_SEED: seed})),
      );
      expect(declared).toEqual(NAMES);
      expect(one).toEqual(again);
      expect(one).not.toEqual(two);
      expect(two.toSorted()).toEqual(NAMES);
    });

    it('fails on a filter that matches nothing, and not on a shard that gets nothing', async () => {
      const shard = {TEST_TOTAL_SHARDS: '2', TEST_SHARD_INDEX: '1'};
      const none = await runSpecs(w, {...shard, TESTBRIDGE_TEST_ONLY: 'z'});
      expect(none.output).toContain('Nothing matches --test_filter=z');
      expect(none.status).toBe(1);
      const elsewhere = await runSpecs(w, {...shard, TESTBRIDGE_TEST_ONLY: 'a'});
      expect([elsewhere.status, elsewhere.specs]).toEqual([0, {}]);
    });
  });

  it('lays a rejection on its spec, even the last', async () => {
    using w = new TestRunfiles({
      'p/a.spec.js': `it('first', () => void Promise.reject(new Error('one')));
        it('sound', () => {});
        it('last', () => void Promise.reject(new Error('two')));
        afterAll(() => void Promise.reject(new Error('three')));`,
    });
    const {status, specs} = await runSpecs(w);
    expect(specs).toEqual({
      first: jasmine.stringContaining('one'),
      sound: '',
      last: jasmine.stringContaining('two'),
      'outside any spec': jasmine.stringContaining('three'),
    });
    expect(status).toBe(1);
  });

  it("keeps run bits, and finds another repository's files by both of their paths", async () => {
    using w = new TestRunfiles({
      'p/tool.sh': '#!/bin/sh\necho hi\n',
      '../other/note.txt': 'noted',
      'p/a.spec.js': `import {execFileSync} from 'node:child_process';
        import fs from 'node:fs';
        it('runs', () => expect(String(execFileSync('p/tool.sh'))).toBe('hi\\n'));
        for (const folder of ['..', 'external']) {
          it(folder, () => expect(fs.readFileSync(folder + '/other/note.txt', 'utf8')).toBe('noted'));
        }`,
    });
    fs.chmodSync(w.pathOf('p/tool.sh'), 0o555);
    const file = [...w.scripts, 'p/tool.sh', '../other/note.txt'];
    expect((await runSpecs(w, {}, {file})).specs).toEqual({runs: '', '..': '', external: ''});
  });

  describe('loads', () => {
    const PACKAGES = {
      'opaque/package.json': '{"main": "main.js"}',
      'opaque/main.js': `const make = () => ({sum: (a, b) => a + b, sawFlag: globalThis.flag});
        module.exports = make();`,
      'opaque/deep/index.js': 'module.exports = () => "folder";',
      'opaque/file.js': 'module.exports = () => "file";',
      'opaque/late.js': 'module.exports = Object.fromEntries([["sawFlag", globalThis.flag]]);',
      'opaque/data.json': '{"size": 3}',
      'transpiled/package.json': '{}',
      'transpiled/index.js': `Object.defineProperty(exports, '__esModule', {value: true});
        exports.default = 'main'; exports.other = 'other';`,
      'for-bundlers/package.json': '{"module": "esm/index.js"}',
      'for-bundlers/esm/index.js': `export * from './inner';`,
      'for-bundlers/esm/inner.js': `import {sum} from 'opaque'; export const three = sum(1, 2);`,
      'import-only/package.json': '{"type": "module", "exports": {"import": "./a.js"}}',
      'import-only/a.js': 'export const only = 1;',
    };
    const LIBRARY = {
      'p/flag.js': 'globalThis.flag = "set"; export {};',
      'p/common.js':
        '"use strict"; exports.__esModule = true; exports.default = 1; exports.two = 2;',
      'p/modern.js': 'export let count = 0; export const raise = () => count++;',
      'p/passed-on.js': `export {sum as add} from 'opaque'; export * from './common';`,
      'p/data.json': '{"name": "data"}',
    };
    /** The imports of a spec, an expression over them, and its value. The first runs first. */
    const CASES = {
      'CommonJS in its turn': [
        `import './flag'; import {sawFlag} from 'opaque'; import * as late from 'opaque/late';`,
        '[sawFlag, late.sawFlag]',
        ['set', 'set'],
      ],
      'names that only running shows': [`import {sum} from 'opaque';`, 'sum(1, 2)', 3],
      'a namespace of them': [
        `import all, * as ns from 'opaque';`,
        '[ns.sum === all.sum, Object.keys(ns).sort()]',
        [true, ['default', 'sawFlag', 'sum']],
      ],
      'them by import()': ['export {};', `(await import('opaque')).sum(2, 2)`, 4],
      'them by re-export': [`import {add, two} from './passed-on';`, 'add(two, 1)', 3],
      'a transpiled default': [
        `import main, {other} from 'transpiled'; import one from './common';`,
        '[main, other, one]',
        ['main', 'other', 1],
      ],
      'deep imports': [
        `import file from 'opaque/file'; import folder from 'opaque/deep';`,
        '[file(), folder()]',
        ['file', 'folder'],
      ],
      JSON: [
        `import data, {name} from './data.json'; import {size} from 'opaque/data.json';
         import again from './data.json' with {type: 'json'};`,
        '[name, size, data === again]',
        ['data', 3, true],
      ],
      'a package for bundlers': [`import {three} from 'for-bundlers';`, 'three', 3],
      'a live namespace': [`import * as m from './modern';`, '(m.raise(), m.count > 0)', true],
      'require in a module': [
        `export {}; const {sum} = require('opaque');`,
        `[sum(1, 1), __dirname.endsWith('/p')]`,
        [2, true],
      ],
      'a module with its own __dirname': [`export const __dirname = 'own';`, '__dirname', 'own'],
      'a script that awaits': ['const one = await 1;', 'one', 1],
      'a CommonJS spec': [
        `const common = require('./common'), modern = require('./modern');`,
        `[common.two, typeof modern.raise, require('import-only').only, require('@lib/common').two]`,
        [2, 'function', 1, 2],
      ],
      'package.json imports': [
        `import {two} from '#own/common'; import {sum} from '#sum';`,
        'sum(two, 1)',
        3,
      ],
      'paths into a package': [`import file from 'aliased';`, 'file()', 'file'],
      'a style sheet, as nothing': [`import './look.css'; import 'opaque/look.scss';`, '1', 1],
      "Angular's packages": [
        `import {HttpParams} from '@angular/common/http';`,
        `String(new HttpParams().set('a', 1))`,
        'a=1',
      ],
    };
    const inPackages = Object.fromEntries(
      Object.entries(PACKAGES).map(([name, text]) => [`node_modules/${name}`, text]),
    );
    const packages = Object.keys(inPackages)
      .filter((name) => name.endsWith('package.json'))
      .map((name) => name.replace('/package.json', ''));
    const specOf = (name, [imports, expression, value]) =>
      `${imports}\nit("${name}", async () => expect(${expression}).toEqual(${JSON.stringify(value)}));`;

    let run;
    beforeAll(async () => {
      const specs = Object.entries(CASES).map(([name, each], index) => [
        `p/${10 + index}.spec.js`,
        specOf(name, each),
      ]);
      using w = new TestRunfiles(
        {...inPackages, ...LIBRARY, ...Object.fromEntries(specs)},
        {
          paths: {'@lib/*': ['p/*'], aliased: ['node_modules/opaque/file']},
          scopes: {p: {imports: {'#own/*': './*.js', '#sum': 'opaque'}}},
        },
      );
      run = await runSpecs(w, {}, {package: packages});
    });
    for (const name of Object.keys(CASES)) {
      it(name, () => expect(run.specs[name]).withContext(run.output).toBe(''));
    }

    it("a default import as Node does, where the tsconfig's `module` says so", async () => {
      const spec = specOf('node', [`import all from 'transpiled';`, 'all.default', 'main']);
      using w = new TestRunfiles({...inPackages, 'p/a.spec.js': spec}, {followsNode: true});
      expect((await runSpecs(w, {}, {package: packages})).specs).toEqual({node: ''});
    });
  });
});
