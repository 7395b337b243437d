import {execFileSync} from 'node:child_process';
import {tsconfig, Workspace} from '../../../tools/testing/workspace.ts';
import {createCompilation} from '../../7-programs/api/index.ts';

const LIBRARY = {
  'types.ts': `console.log('types loaded');
    export interface Shape {} export const enum Flag { On = 4 } export const BASE = 10;
    export class Box {} export default Shape;`,
  'ambient.d.ts': 'declare const /* spaced */ enum Global { A = 7 }',
  'renamed.ts': "export {Flag as Switch} from './types.js';",
  'twice.ts': "export {Switch\n  as Lever} from './renamed.js';",
};

/** Programs that a lowering without types gets wrong, and some that it gets right. */
const PROGRAMS = {
  importedConstEnum: "import {Flag} from './types.js'; console.log(Flag.On);",
  renamedConstEnum: "import {Switch} from './renamed.js'; console.log(Switch.On);",
  twiceRenamedConstEnum: "import {Lever} from './twice.js'; console.log(Lever.On);",
  globalConstEnum: 'export {}; console.log(Global.A);',
  reexportedType: "export {Shape, Box} from './types.js';",
  importedThenExportedType: "import {Shape} from './types.js'; export {Shape};",
  classUsedAsType: "import {Box} from './types.js'; export let box: Box; console.log('done');",
  keyOfInterface: "import {BASE} from './types.js'; export interface State { [BASE]?: 1 }",
  emptyImport: "import {} from './types.js'; console.log('done');",
  enumFromConstant: "import {BASE} from './types.js'; enum E { A = BASE, B } console.log(E);",
  mergedEnum: 'export enum E { A, B } export enum E { C = 5, D } console.log(E);',
  namespaces: 'export namespace N { export let a = 1; a++; } console.log(N);',
  fields: `class Base { set a(value: number) { console.log('setter'); } }
    export class Derived extends Base {
      b?: number; declare c: number; static s = 1; #p = 2;
      constructor(public d: number, private e = 3) { super(); }
      f = this.#p;
    }
    console.log(new Derived(1), Derived.s);`,
  autoAccessor: 'export class A { accessor x = 1; } console.log(new A().x);',
  decorators: `const log = (...args: unknown[]): any => void console.log(args.length);
    @log export class A { @log m(@log p: number) {} }`,
  enumBeforeItsDeclaration: `const read = () => E; console.log(read()); export enum E { A } console.log(E);`,
  variableLikeAnEnum: `try { console.log((() => f)()); } catch { console.log('too early'); }
    export let f = function (f) { return f; };`,
  exportedGlobal: `import self from './exportedGlobal.js';
    declare const Math: object; export default Math; console.log(self);`,
  closingScriptTag: 'export {}; console.log(String.raw`</script>`);',
  superInTry: `export class A extends Object { constructor(public a: number) { try { super(); } finally {} } }
    console.log(new A(1));`,
  disposal: `export {}; { using r = {[Symbol.dispose]() { console.log('disposed'); }}; }`,
};

async function behaviour(compilerOptions, lowerWithTypeScript) {
  const names = Object.keys(PROGRAMS);
  using project = new Workspace({
    ...LIBRARY,
    ...Object.fromEntries(names.map((name) => [`${name}.ts`, PROGRAMS[name]])),
    'tsconfig.json': tsconfig(compilerOptions, {lowerWithTypeScript}),
    'package.json': '{"type": "module"}',
  });
  const compilation = createCompilation({project: project.root});
  const {diagnostics, outputs} = await compilation.emit({check: false}).finally(compilation.close);
  expect(diagnostics).toEqual([]);
  project.write(
    Object.fromEntries(outputs.map(({path, text}) => [path.slice(project.root.length), text])),
  );
  const run = (name) =>
    execFileSync(process.execPath, [project.pathOf(`out/${name}.js`)], {encoding: 'utf8'});
  return {
    printed: Object.fromEntries(names.map((name) => [name, run(name)])),
    fields: project.read('out/fields.js'),
  };
}

describe('lowering', () => {
  for (const options of [{}, {useDefineForClassFields: false}]) {
    it(`behaves as TypeScript's own, with ${JSON.stringify(options)}`, async () => {
      const [fast, exact] = [await behaviour(options, false), await behaviour(options, true)];
      expect(fast.printed).toEqual(exact.printed);
      expect(fast.printed.globalConstEnum).toBe('7\n');
      expect(fast.printed.keyOfInterface).toBe('types loaded\n');
      expect(fast.fields).withContext('oxc has its own formatting').not.toBe(exact.fields);
    });
  }

  it('loads a module whose types alone are passed on, under verbatimModuleSyntax', () => {
    using project = new Workspace({
      'tsconfig.json': tsconfig({verbatimModuleSyntax: true}),
      'a.ts': "export {type B} from './b.js';",
      'b.ts': 'export interface B {}',
    });
    expect(project.run().stderr).toBe('');
    expect(project.read('out/a.js')).toContain('./b.js');
  });

  describe('of generated code', () => {
    async function lowered(members, imports = '') {
      using project = new Workspace({
        'other.ts': 'export class ctx {}',
        'a.ts': `import {Component} from '@angular/core'; ${imports}
          @Component({selector: 'a-b', template: '<p [title]="title">{{title}}</p>'})
          export class A { title = ''; ${members} }`,
      });
      const compilation = createCompilation({project: project.root});
      const {diagnostics, outputs} = await compilation.emit().finally(compilation.close);
      expect(diagnostics).toEqual([]);
      return outputs.find(({path}) => path.endsWith('/a.js')).text;
    }

    for (const text of ['ɵ$0', 'ɵ$1 ɵ$1', 'ɵ$99']) {
      it(`leaves the user's '${text}' alone, though it looks like a stand-in`, async () => {
        const code = await lowered(`note = '${text}';`);
        expect(code).toContain(`note = "${text}"`);
        expect(code).toContain('ɵɵtextInterpolate(ctx.title)');
      });
    }

    it('emits a declared field that had a decorator, as ngc does', async () => {
      const code = await lowered(
        '@Input() /* declare */ declare readonly bound: 1; declare other: 1;',
        "import {Input} from '@angular/core';",
      );
      expect(code).toMatch(/\sbound;/);
      expect(code).not.toContain('other');
    });

    it('drops an import of a type whose name a template function uses', async () => {
      const code = await lowered('other?: ctx;', "import {ctx} from './other';");
      expect(code).not.toContain('./other');
      expect(code).toContain('import * as i0 from "@angular/core";');
    });
  });
});

describe('a JavaScript source', () => {
  it('has its Angular classes compiled', () => {
    using project = new Workspace({
      'tsconfig.json': tsconfig({allowJs: true, declaration: true}),
      'a.js':
        "import {Directive} from '@angular/core'; @Directive({selector: 'b'}) export class A {}",
    });
    expect(project.run().stderr).toBe('');
    expect(project.read('out/a.js')).toContain('ɵɵdefineDirective');
    expect(project.read('out/a.d.ts')).toContain('static ɵdir');
  });
});
