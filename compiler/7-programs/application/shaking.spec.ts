import vm from 'node:vm';
import {build} from 'esbuild';
import {Workspace} from '../../../tools/testing/workspace.ts';
import {loadingScripts, preparing} from './esbuild-scripts.ts';

const CORE = `export class InjectionToken { constructor(name) { log('token ' + name); } }
export const define = (name) => (log('defined ' + name), name);`;

/** Runs the production bundle of `main`, which may import `library`, and gives what it logs. */
async function logOf(library, main = '') {
  using w = new Workspace({
    'node_modules/@angular/core/index.js': CORE,
    'library.js': `import {InjectionToken, define} from '@angular/core';\n${library}`,
    'main.js': `import * as library from './library.js';\n${main}`,
  });
  const {outputFiles} = await build({
    entryPoints: [w.pathOf('main.js')],
    bundle: true,
    write: false,
    logLevel: 'silent',
    plugins: [loadingScripts([preparing({production: true, jit: false})])],
  });
  const log = [];
  vm.runInNewContext(outputFiles[0].text, {log: (entry) => log.push(entry)});
  return {log, code: outputFiles[0].text};
}

describe('a production bundle', () => {
  const CLASSES = {
    'static fields': `export class A { static size = {a: [1]}; static ɵcmp = define('A'); }`,
    'static blocks': `export class A { static { this.ɵcmp = define('A'); } }`,
    'later assignments': `class A {}\nA.ɵfac = () => 1\nA.ɵcmp = define('A')\nexport {A};`,
    'a class expression': `let A = class A { static ɵcmp = define('A'); }; export {A};`,
    'a default export': `export default class A { static ɵcmp = define('A'); } export {A};`,
  };
  for (const [form, library] of Object.entries(CLASSES)) {
    it(`has a definition in ${form} only if the class is used`, async () => {
      expect((await logOf(library)).log).toEqual([]);
      expect((await logOf(library, 'log(library.A.ɵcmp)')).log).toEqual(['defined A', 'A']);
    });
  }

  it('keeps an unused class whose own code has an effect', async () => {
    const kept = [
      `class A { static ɵcmp = define('A'); static x = log('ran'); }`,
      `class A { static ɵcmp = define('A'); static { log('ran'); } }`,
      `class A { static ɵcmp = define('A'); [log('ran')]() {} }`,
      `class A extends (log('ran'), Object) { static ɵcmp = define('A'); }`,
      `class A { static ɵcmp = define('A'); static x = {[log('ran')]: 1}; }`,
      `class A { static ɵcmp = define('A'); } A.x = log('ran');`,
      `let A = class { static ɵcmp = define('A'); }; A = log('ran', A);`,
    ];
    for (const library of kept) {
      expect((await logOf(library)).log)
        .withContext(library)
        .toContain('ran');
    }
  });

  it('has a token only if it is used, and keeps the effects of its arguments', async () => {
    const library = `export const A = new InjectionToken('A'), B = new InjectionToken(log('ran'));`;
    const {log} = await logOf(library);
    expect([log.includes('ran'), log.includes('token A')]).toEqual([true, false]);
    expect((await logOf(library, 'log(!library.A)')).log).toContain('token A');
  });

  it('has an enum only if it is used, with the members that are merged into it', async () => {
    const filled = (member) => `(function (E) { ${member} })(E || (E = {}));`;
    const library = `export var E;\n${filled(`E[E["First"] = -1] = "First"; E["B"] = "b"`)}`;
    expect((await logOf(library)).code).not.toContain('First');
    const merged = `${library}\n${filled('E["C"] = 3;')}`;
    const {log} = await logOf(merged, 'log(JSON.stringify(library.E))');
    expect(log).toEqual(['{"First":-1,"-1":"First","B":"b","C":3}']);
    expect((await logOf(`var E; ${filled(`E[E["A"] = log('ran')] = "A";`)}`)).log).toEqual(['ran']);
  });
});
