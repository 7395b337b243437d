import {Program} from 'typescript/async';
import {execute} from '../../../compliance/execute.ts';
import {shown} from '../../../tools/testing/build-result.ts';
import {NativeProgram} from '../../1-foundations/typescript/program.ts';
import {Session} from '../../6-driver/session.ts';
import {MAJORS, tsconfig, Workspace} from '../../../tools/testing/workspace.ts';
import {createCompilation} from '../../7-programs/api/index.ts';
import {Ngc} from '../../7-programs/verify/ngc.ts';
import {Trellis} from '../../7-programs/verify/trellis.ts';
import {optionsAllowFastLowering} from './fast/options.ts';

const LIBRARY = `console.log('loaded');
  export interface Shape {} export const enum Flag { On = 4, close = 5 } export const BASE = 10;
  export class Box {} export default Shape; export interface as {}
  export {BASE as Both}; export type Both = 1; export type After = 1; export {BASE as After};`;

const SHARED = {
  'ambient.d.ts': 'declare const // spaced\n enum Global { A = 7 }',
  'log.ts': 'export const log = (...all: unknown[]): any => void console.log(all[1]);',
};

const DELEGATES = String.raw`/constructor\(\) \{\s*super\(\.\.\.arguments\)/`;
const CORE = "import {Directive, Input, Injectable} from '@angular/core';";

/** Who must lower each program, its text, and what it prints. `./types.js` is a library of its own. */
const PROGRAMS = {
  importedConstEnum: ['TypeScript', "import {Flag} from './types.js'; console.log(Flag.On);", '4'],
  constEnumThroughVariable: [
    'TypeScript',
    "import * as all from './types.js'; const same = all; console.log(same.Flag['On']);",
    'loaded|4',
  ],
  globalConstEnum: ['TypeScript', 'console.log(Global.A);', '7'],
  namesakeOfConstMember: [
    'oxc',
    'enum E {On = 1} const file = {close: () => 2}; console.log(E.On, file.close());',
    '1 2',
  ],
  reexportedType: ['oxc', "export {Shape, Box} from './types.js';", 'loaded'],
  reexportedTypesAlone: ['oxc', "export {Shape as A, default as B} from './types.js';", ''],
  importedThenExportedType: ['oxc', "import {Shape} from './types.js'; export {Shape};", ''],
  reexportedTypeAndValue: [
    'oxc',
    "import * as self from './main.js'; export {Both, After} from './types.js'; console.log(Object.keys(self).join());",
    'loaded|After,Both',
  ],
  reexportedTypeCalledAs: ['TypeScript', "export {as} from './types.js';", ''],
  reexportedTypeBesideOddCode: [
    'TypeScript',
    "export {Shape} from './types.js'; export const f = (a: 1) => a && (a && a);",
    '',
  ],
  typeBesideValue: [
    'TypeScript',
    "import {Shape} from './types.js'; const Shape = 1; console.log(Shape);",
    '1',
  ],
  classUsedAsType: ['oxc', "import {Box} from './types.js'; export let box: Box;", ''],
  keyOfInterface: [
    'TypeScript',
    "import {BASE} from './types.js'; interface I { [BASE /**/]; }",
    'loaded',
  ],
  ambientTypes: [
    'oxc',
    "import {Box} from './types.js'; declare global { interface I { a: Box } var b: Box; }",
    '',
  ],
  ambientClass: [
    'TypeScript',
    "import {Box} from './types.js'; declare namespace N { class A extends Box {} }",
    '',
  ],
  emptyImport: ['TypeScript', "import {} from './types.js';", ''],
  exportedGlobal: [
    'TypeScript',
    "import self from './main.js'; declare const JSON: object; export default JSON; console.log(typeof self);",
    'object',
  ],

  enums: [
    'oxc',
    "enum E {A = -0, B, C = B << 3 | 1, 'd-e' = `x` + C} console.log(E.A, E[9], E['d-e']);",
    '0 C x9',
  ],
  enumBeforeItsDeclaration: [
    'oxc',
    'const read = () => E; console.log(read()); export enum E { A }',
    'undefined',
  ],
  enumFromConstant: [
    'TypeScript',
    "import {BASE} from './types.js'; enum E { A = BASE, B } console.log(E.B);",
    'loaded|11',
  ],
  powerInEnum: [
    'TypeScript',
    "import {BASE} from './types.js'; enum E { A = 2.1, B = BASE ** E.A, C = 10 ** A } console.log(E.B === 10 ** E.A, E.C === E.B);",
    'loaded|true true',
  ],
  mergedEnum: ['TypeScript', 'enum E { A } enum E { B = 5 } console.log(E.A, E.B);', '0 5'],
  namespaces: ['TypeScript', 'namespace N { export let a = 1; a++; } console.log(N.a);', '2'],

  fields: [
    'oxc',
    `class Base { set a(value: number) { console.log('setter'); } }
    class Derived extends Base { a = 1; b?: 1; declare c: 1; #p = 2; f = this.#p; constructor(public d: 1) { super(); } }
    console.log(Object.keys(new Derived(1)).join());`,
    {defined: 'd,a,b,f', assigned: 'setter|d,f'},
  ],
  inheritedConstructor: [
    'oxc',
    `${CORE} @Directive() export class A extends Object { a = 1; }
    const B = class extends A { b = 1 }; console.log([A, B].filter((each) => ${DELEGATES}.test(String(each))).length);`,
    {defined: '0', assigned: '2'},
  ],
  inheritedConstructorInMetadata: [
    {defined: 'oxc', assigned: 'TypeScript'},
    `${CORE}
    @Injectable({providedIn: 'root', useValue: class extends Object { a = 1 }}) export class A {}
    console.log(${DELEGATES}.test((A as any).ɵprov.factory()));`,
    {defined: 'false', assigned: 'true'},
  ],
  commentLikeConstructor: [
    'TypeScript',
    "class A extends Object { m() {} // no constructor()\n } console.log(String(A).includes('constructor('));",
    'true',
  ],
  superInTry: [
    'TypeScript',
    'class A extends Object { constructor(public a: 1) { try { super(); } finally {} } } console.log(new A(1).a);',
    '1',
  ],
  autoAccessor: ['TypeScript', 'class A { accessor x = 1; } console.log(new A().x);', '1'],
  decoratedAbstractMember: [
    'TypeScript',
    `${CORE} import {log} from '../log.js'; @Directive() export abstract class A { @log @Input() abstract open: 1; }`,
    'open',
  ],
  decoratedDeclaredMember: [
    'TypeScript',
    "import {log} from '../log.js'; class A { @log declare open: 1; }",
    'open',
  ],
  memberAfterOpenAccessor: [
    'TypeScript',
    `${CORE} @Directive() export class A { accessor a = 1\n @Input() ['b'] = 2 } console.log(new A().a);`,
    '1',
  ],

  defaultWithValue: [
    'TypeScript',
    "import self from './main.js'; export default abstract /* class */ class<T> { static a = 1 } console.log(self.name);",
    'default_1',
  ],
  defaultWithStaticAccessor: [
    'TypeScript',
    "import self from './main.js'; export default class { static accessor a = 1 } console.log(self.a);",
    '1',
  ],
  defaultWithoutValue: [
    'TypeScript',
    "import self from './main.js'; export default class { static a?: 1; static {} } console.log(self.name);",
    'default',
  ],
  shorthandOfOwnClass: [
    'TypeScript',
    `const keep = (made: any) => made;
    @keep class A { static m() { return {A, again: A}; } } console.log(Object.keys(A.m()).join());`,
    'A,again',
  ],

  keysLikeOwnClass: [
    'TypeScript',
    `${CORE} const keep = (made: any) => made;
    @keep @Directive() export class A { @Input() A = 1; static m() { const {A: a} = {A: 2}; return [a, A]; } }
    @keep @Injectable({providedIn: 'root', useValue: {B: 3}}) export class B {}
    console.log(new A().A, A.m()[0], Object.keys((A as any).ɵdir.inputs)[0], (B as any).ɵprov.factory().B);`,
    '1 2 A 3',
  ],

  parenthesizedTarget: ['TypeScript', 'let f; (f) = () => {}; console.log(f.name.length);', '0'],
  closingScriptTag: [
    'TypeScript',
    'console.log(String.raw`</script>`, /[</script]/.source);',
    '</script> [</script]',
  ],
  disposal: [
    'TypeScript',
    "{ using r = {[Symbol.dispose]() { console.log('disposed'); }}; }",
    'disposed',
  ],

  textLikeStandIn: [
    'oxc',
    `${CORE} @Directive({host: {'[title]': '"ɵ$0 _0000000000000000_0"'}}) export class A {} console.log('ɵ$0');`,
    'ɵ$0',
  ],
  textLikeMarks: [
    'oxc',
    `import {Component} from '@angular/core'; import {BASE} from './types.js';
    @Component({template: 'a' + BASE}) export class A {}
    function ɵɵtrellisKeepImport(text: string) { console.log(text); }
    ɵɵtrellisKeepImport('ɵɵtrellisKeepImport(1);');`,
    'loaded|ɵɵtrellisKeepImport(1);',
  ],
  namesLikeMarks: [
    'TypeScript',
    `${CORE} const keep = (made: any) => made; @keep @Directive() export class A {}
    const A\\u200c\\u200d\\u200d\\u200c = 'A\u200c\u200d\u200d\u200c'; console.log(A\\u200c\\u200d\\u200d\\u200c.length);`,
    '5',
  ],
  textLikeInlineMap: [
    'TypeScript',
    `${CORE} @Directive() export class A {} namespace N { export const a = 1; }
    console.log('//# source' + 'MappingURL', '//# sourceMappingURL=data:application/json;base64,'.length);`,
    '//# sourceMappingURL 50',
  ],
  escapedAlias: [
    'oxc',
    `${CORE} const \\u00690 = 1; @Directive() export class A {} console.log(\\u00690);`,
    '1',
  ],
};

/** oxc prints it with the other quotes. */
const WITNESS = "void 'witness';";

describe('lowering', () => {
  let compiler;
  beforeAll(() => (compiler = process.env.TRELLIS_COMPILER === 'ngc' ? new Ngc() : new Trellis()));
  afterAll(() => compiler.close());

  for (const fields of ['defined', 'assigned']) {
    it(`gives ngc's program, by the fast path where that is known to, with fields ${fields}`, async () => {
      const names = Object.keys(PROGRAMS);
      using project = new Workspace({
        ...SHARED,
        'tsconfig.json': tsconfig({noCheck: true, useDefineForClassFields: fields === 'defined'}),
      });
      for (const [name, [, text]] of Object.entries(PROGRAMS)) {
        project.write({
          [`${name}/main.ts`]: `${text}\n${WITNESS} export {};`,
          [`${name}/types.ts`]: LIBRARY,
        });
      }
      const {reports, outputs} = await compiler.compile({project: project.root});
      expect(reports).toEqual([]);
      const files = new Map(
        outputs.map((file) => [file.path.slice(project.pathOf('out/').length), file]),
      );
      files.set('all.mjs', {
        text: `const print = console.log, {format} = await import('node:util');
          for (const name of ${JSON.stringify(names)}) {
            const lines = [];
            console.log = (...all) => lines.push(format(...all));
            await import('./' + name + '/main.js').catch((error) => lines.push(error));
            print(lines.join('|'));
          }`,
      });
      const {lines, failure} = await execute(project.root, files, ['all.mjs']);
      const byName = (valueOf) =>
        Object.fromEntries(names.map((name, index) => [name, valueOf(name, index)]));
      const column = (index) =>
        byName((name) => PROGRAMS[name][index][fields] ?? PROGRAMS[name][index]);
      expect(failure).toBeNull();
      expect(byName((_, index) => lines[index])).toEqual(column(2));
      if (compiler.name === 'ngc') return;
      const lowererOf = (name) =>
        files.get(`${name}/main.js`).text.includes(WITNESS) ? 'TypeScript' : 'oxc';
      expect(byName(lowererOf)).toEqual(column(0));
    });
  }

  async function lowered(files, options, angularOptions) {
    using project = new Workspace({
      ...files,
      'tsconfig.json': tsconfig({noCheck: true, ...options}, angularOptions),
    });
    const {reports, outputs} = await compiler.compile({project: project.root});
    expect(reports).toEqual([]);
    return outputs.find(({path}) => path.endsWith('/a.js')).text;
  }

  it('loads a module whose types alone are passed on, under verbatimModuleSyntax', async () => {
    const files = {'a.ts': "export {type B} from './b.js';", 'b.ts': 'export interface B {}'};
    expect(await lowered(files, {verbatimModuleSyntax: true})).toContain('./b.js');
  });

  it('lowers a rest assignment in a default without a clash of names, for ES2017', async () => {
    const text = `let rest; const f = async function (a = (<any>({...rest} = {b: 1}))) { return a; };
      f().then((a) => console.log(a.b, rest.b));`;
    using project = new Workspace({});
    const files = new Map([['a.js', {text: await lowered({'a.ts': text}, {target: 'es2017'})}]]);
    expect(await execute(project.root, files, ['a.js'])).toEqual({lines: ['1 1'], failure: null});
  });

  it('lowers the private members of an anonymous default class, for ES2019', async () => {
    for (const members of ['@d a = 1; #p = 1', '@d #p() {}', '@d accessor a = 1']) {
      const text = `import self from './a.js'; const d = (..._: any[]): any => {};
        export default class { ${members} } console.log(self.name);`;
      using project = new Workspace({});
      const options = {target: 'es2019', experimentalDecorators: false};
      const files = new Map([['a.js', {text: await lowered({'a.ts': text}, options)}]]);
      expect((await execute(project.root, files, ['a.js'])).lines).toEqual(['default_1']);
    }
  });

  it('leaves a decorated default class with a static accessor its name', async () => {
    const text = `import self from './a.js'; const d = (..._: any[]): any => {};
      @d export default class { static accessor a = 1 } console.log(self.name);`;
    using project = new Workspace({});
    const code = await lowered({'a.ts': text}, {experimentalDecorators: false});
    const {lines} = await execute(project.root, new Map([['a.js', {text: code}]]), ['a.js']);
    expect(lines).toEqual(['default']);
  });

  it('leaves nothing of a file of types under module: preserve', async () => {
    const files = {'a.ts': 'export interface A {} export {};'};
    expect((await lowered(files)).trim()).toBe('');
    expect((await lowered(files, {module: 'es2022'})).trim()).toBe('export {};');
  });

  it('loads @angular/core in its turn, though nothing is left of the decorators', async () => {
    const files = {'a.ts': `${CORE} import './b.js'; @Directive() export class A {}`, 'b.ts': ''};
    expect(await lowered(files, {}, {supportTestBed: false})).toMatch(/@angular\/core[^]*b\.js/);
  });

  it('keeps a name of @angular/core that only a dropped decorator used, and so its turn', async () => {
    const files = {
      'a.ts': `import {Injectable} from '@angular/core'; import {b} from './b.js';
        export function make() { @Injectable() class A { b = b; } return A; }`,
      'b.ts': 'export const b = 1;',
    };
    expect(await lowered(files)).toMatch(/^import {\s*Injectable\b[^]*b\.js/);
  });

  it("injects a class into itself by its name, and not by TypeScript's alias", async () => {
    const text = `import {Directive, Inject} from '@angular/core';
      @Directive() export class A { #own = A; constructor(@Inject(A) parent: unknown) {} }`;
    expect(await lowered({'a.ts': text}, {target: 'es2020'})).toMatch(/ɵɵdirectiveInject\(A *\)/);
  });

  it('gives a class no alias for the sake of its decorators, as ngc does', async () => {
    const text = `const d = (..._: unknown[]): any => () => {};
      @d(() => A) export class A { static id = 1; @d(A.id, {A}, (A: 1) => A) a = 1; m(@d(A) b: 1) {} }`;
    const code = await lowered({'a.ts': text}, {module: 'es2022'});
    expect(code).not.toContain('A_1');
    using project = new Workspace({});
    expect(
      (await execute(project.root, new Map([['a.js', {text: code}]]), ['a.js'])).failure,
    ).toBeNull();
  });

  it("loads what an NgModule's scope names before what its injector does, as ngc does", async () => {
    const code = await lowered({
      'pipe.ts': `import {Pipe} from '@angular/core'; @Pipe({name: 'p'}) export class P { transform() {} }`,
      'module.ts': `import {NgModule} from '@angular/core'; @NgModule({}) export class M {}`,
      'all.ts': `import {P} from './pipe.js'; import {M} from './module.js'; export const ALL = [P, M];`,
      'a.ts': `import {NgModule} from '@angular/core'; import {ALL} from './all.js';
        @NgModule({imports: [...ALL]}) export class A {}`,
    });
    expect(code).toMatch(/from "\.\/pipe[^]*from "\.\/module/);
  });

  it("makes a field of any declared one in Angular 21's classes, as its ngc does", async () => {
    const files = {
      'a.ts': `${CORE} @Directive() export class A { declare bare: 1; } export class B { declare plain: 1; }`,
      'tsconfig.json': tsconfig({noCheck: true}),
    };
    using project = new Workspace(files, 'project', MAJORS[1]);
    const {outputs} = await compiler.compile({project: project.root});
    expect(outputs[0].text.match(/bare|plain/g)).toEqual(['bare']);
  });

  it('loads a late import before a re-export without class metadata too, as ngc does', async () => {
    const files = {
      'a.ts': `${CORE} export {b} from './b.js'; import './c.js'; @Directive() export class A {}`,
      'b.ts': 'export const b = 1;',
      'c.ts': 'export {};',
    };
    expect(await lowered(files, {}, {supportTestBed: false})).toMatch(/c\.js[^]*b\.js/);
  });

  it('loads a late import-require before other code, as ngc does', async () => {
    const files = {
      'a.ts': `${CORE} first(); import b = require('./b.js'); b.last(); @Directive() export class A {}`,
      'b.ts': 'export function last() {}',
    };
    expect(await lowered(files, {module: 'commonjs'})).toMatch(/b\.js[^]*first\(\)/);
  });

  it('emits a declared field that had a decorator, and drops a type that a template function shadows', async () => {
    const code = await lowered({
      'other.ts': 'export class ctx {}',
      'a.ts': `import {Component, Input} from '@angular/core'; import {ctx} from './other';
        @Component({selector: 'a-b', template: '<p [title]="bound">{{bound}}</p>'})
        export class A { @Input() /* declare */ declare readonly bound: 1; declare unbound: ctx; }`,
    });
    expect(code).toMatch(/\sbound;/);
    expect(code).not.toContain('unbound');
    expect(code).not.toContain('./other');
    expect(code).toContain('import * as i0 from "@angular/core";');
  });
});

describe('the fast path', () => {
  async function scriptsOf(project, lowerWithTypeScript) {
    const compilation = createCompilation({
      project: project.root,
      angularCompilerOptions: {lowerWithTypeScript},
    });
    const {outputs} = await compilation.emit().finally(compilation.close);
    return new Map(
      outputs.map(({path, text}) => [path.slice(project.pathOf('out/').length), text]),
    );
  }

  for (const options of [{}, {emitDecoratorMetadata: true, useDefineForClassFields: false}]) {
    it(`has TypeScript lower a file alone as it does in the program, with ${JSON.stringify(options)}`, async () => {
      using project = new Workspace({
        ...SHARED,
        'tsconfig.json': tsconfig({noCheck: true, sourceMap: true, ...options}),
        'data.json': '{"a":[1,2],\n"b":1e3}',
        'types.ts': LIBRARY,
        'data.ts': `import data from './data.json'; import {log} from './log.js';
          import {Box, Shape} from './types.js'; export class A { @log m(a: Box, b: Shape) { data; } }`,
      });
      for (const [name, [, text]] of Object.entries(PROGRAMS)) {
        project.write({
          [`${name}/main.ts`]: `${text}\n${WITNESS} export {};`,
          [`${name}/types.ts`]: LIBRARY,
        });
      }
      const emit = spyOn(Program.prototype, 'getJavaScriptEmit').and.callThrough();
      const [fast, slow] = [await scriptsOf(project, false), await scriptsOf(project, true)];
      const names = [...fast.keys()].filter((name) => fast.get(name).includes(WITNESS));
      const compared = [...names, 'data.js'].flatMap((name) => [name, `${name}.map`]);
      for (const name of [...compared, 'data.json'])
        expect(fast.get(name)).withContext(name).toBe(slow.get(name));

      const [inProgram] = emit.calls.first().args;
      const isAlone = (name) => !inProgram.includes(project.pathOf(name));
      expect(['data.json', 'disposal/main.ts', 'superInTry/main.ts'].every(isAlone)).toBeTrue();
      expect(isAlone('data.ts')).toBe(!options.emitDecoratorMetadata);
    });
  }

  for (const maps of ['sourceMap', 'inlineSourceMap', 'declaration']) {
    it(`leaves the rest to the program that checks templates, with ${maps}`, async () => {
      const page = (name) => `import {Component} from '@angular/core';
        import {Box, Flag} from './types.js'; import {log} from './log.js';
        @Component({template: '{{on}}'}) ${name} { on = Flag.On; @log m(box: Box) {} }
        export const text = '//# source' + 'MappingURL=a.trellis-lowered.js';`;
      using project = new Workspace({
        ...SHARED,
        'tsconfig.json': tsconfig({
          [maps]: true,
          emitDecoratorMetadata: true,
          lib: ['es2022', 'dom'],
        }),
        'types.ts': LIBRARY,
        'a b.ts': page('export class A'),
        'b.mts': page('class B'),
        'plain.ts': "import {Flag} from './types.js'; export const on = Flag.On;",
      });
      const load = spyOn(NativeProgram.prototype, 'with').and.callThrough();
      const [once, warm] = [new Session({oneShot: true}), new Session()];
      const build = async (session) => {
        load.calls.reset();
        const result = await session.compilation({project: project.root}).build();
        return [shown(result, project.root), load.calls.count()];
      };
      try {
        const [expected, loads] = await build(warm);
        expect([expected.diagnostics, loads]).toEqual(['', 2]);
        expect(await build(once)).toEqual([expected, 1]);
        // A second copy of this would be seen by all files.
        project.write({'b.mts': `${page('class B')} declare global { const ONCE: 1 }`});
        expect(await build(once)).toEqual([(await build(warm))[0], 2]);
      } finally {
        await Promise.all([once.close(), warm.close()]);
      }
    });
  }

  it('is not taken under an option that it does not know', () => {
    expect(
      optionsAllowFastLowering({strict: true, removeComments: false, mapRoot: undefined}),
    ).toBe(true);
    expect(optionsAllowFastLowering({removeComments: true})).toBe(false);
    expect(optionsAllowFastLowering({anOptionOfTomorrow: false})).toBe(false);
  });
});

describe('a JavaScript source', () => {
  it('has its Angular classes compiled', async () => {
    using project = new Workspace({
      'tsconfig.json': tsconfig({allowJs: true, declaration: true}),
      'a.js':
        "import {Directive} from '@angular/core'; @Directive({selector: 'b'}) export class A {}",
    });
    const compilation = createCompilation({project: project.root});
    const {diagnostics, outputs} = await compilation.emit().finally(compilation.close);
    expect(diagnostics).toEqual([]);
    expect(outputs.map(({text}) => text)).toEqual([
      jasmine.stringContaining('ɵɵdefineDirective'),
      jasmine.stringContaining('static ɵdir'),
    ]);
  });
});
