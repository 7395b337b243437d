// Angular's own packages are partial too, and the runtime links them with its compiler.
import '@angular/compiler';
import vm from 'node:vm';
import * as core from '@angular/core';
import {parseSync} from 'oxc-parser';
import {SourceText} from '../../1-foundations/text/source.ts';
import {linkFile, needsLinking} from './link.ts';

const IMPORT = `import * as i0 from '@angular/core';\n`;

const declare = (kind, fields, version = '22.3.3', minVersion = '12.0.0') =>
  `i0.ɵɵngDeclare${kind}({minVersion: "${minVersion}", version: "${version}", ngImport: i0, type: A, ${fields}})`;
const library = (member, declaration) => `${IMPORT}class A {}\nA.${member} = ${declaration};\n`;
const component = (fields, version) => library('ɵcmp', declare('Component', fields, version));

const link = (text, options) => linkFile(new SourceText('/nowhere/lib.mjs', text), options);

function linked(text, options) {
  const result = link(text, options);
  expect(result.diagnostics.map(({message}) => message)).toEqual([]);
  expect(result.text).not.toContain('ngDeclare');
  return result.text;
}

/** The class `A`, with its definitions made by the real runtime. */
function load(text, options, runtime = core) {
  const code = linked(text, options).replace(IMPORT.trim(), '');
  return vm.compileFunction(`${code}\nreturn A;`, ['i0'])(runtime);
}

/** The runtime warns when components are so alike that they get one id, as many here are. */
const tolerateTwins = () => void spyOn(console, 'warn');

/** Each diagnostic as its code and the text it marks. */
const problems = (text) =>
  link(text).diagnostics.map(({code, location: {start, end}}) => [code, text.slice(start, end)]);

describe('the defaults of a declaration', () => {
  beforeEach(tolerateTwins);

  it('make it standalone from 19 on', () => {
    const versions = ['12.2.0', '18.2.14', '19.0.0-rc.1', '19.0.0', '19.1.0-next.0', '22.3.3'];
    const expected = [false, false, false, true, true, true];
    const standalone = (member, kind, fields) =>
      versions.map((v) => load(library(member, declare(kind, fields, v)))[member].standalone);
    expect(standalone('ɵdir', 'Directive', 'selector: "a"')).toEqual(expected);
    expect(standalone('ɵcmp', 'Component', 'template: ""')).toEqual(expected);
    expect(standalone('ɵpipe', 'Pipe', 'name: "p"')).toEqual(expected);
  });

  it('make a component OnPush from 22 on, unless it says otherwise', () => {
    const onPush = (version, strategy) => {
      const field = strategy ? `changeDetection: i0.ChangeDetectionStrategy.${strategy}` : '';
      return load(component(`template: "", ${field}`, version)).ɵcmp.onPush;
    };
    expect([onPush('21.2.0'), onPush('22.0.0-next.0'), onPush('22.0.0')]).toEqual([
      false,
      true,
      true,
    ]);
    expect([onPush('12.0.0', 'OnPush'), onPush('22.0.0', 'Default')]).toEqual([true, false]);
    expect(onPush('22.0.0', 'Eager')).toBeFalse();
  });

  it('read blocks as text before 17, and @let before 18.1', () => {
    const block = 'template: "@if (a) {{{ a }}}"';
    expect(linked(component('template: "me@if.example }"', '16.2.0'))).toContain(
      '"me@if.example }"',
    );
    expect(linked(component(block, '17.0.0'))).toContain('ɵɵconditional(');
    expect(linked(component('template: "@let a = 1; {{a}}"', '18.1.0'))).not.toContain('@let');
    expect(linked(component('template: "@let a = 1; {{a}}"', '16.0.0'))).toContain('@let a = 1;');
  });

  it('let a safe read give null before 22, in templates and host bindings', () => {
    const fields = 'template: "{{a?.b}}", host: {properties: {"id": "c?.d"}}';
    const [before, since] = ['21.0.0', '22.0.0'].map((v) => linked(component(fields, v)));
    expect(before).toContain('ctx.a == null ? null : ctx.a.b');
    expect(before).toContain('ctx.c == null ? null : ctx.c.d');
    expect(since).toContain('ctx.a?.b');
    expect(since).toContain('ctx.c?.d');
  });
});

describe('the forms of earlier releases', () => {
  beforeEach(tolerateTwins);

  it('list components, directives and pipes apart, perhaps as forward references', () => {
    const fields = `template: "<b c>{{1 | d}}</b>", isStandalone: true,
      directives: [{type: C, selector: "[c]"}],
      pipes: {"d": i0.forwardRef(function () { return D; })},
      components: [{type: B, selector: "b"}]`;
    const {ɵcmp} = load(`${component(fields, '12.2.0')}class B {} class C {} class D {}`);
    expect(ɵcmp.dependencies().map(({name}) => name)).toEqual(['B', 'C', 'D']);
  });

  it('give inputs as a name, an array or an object', () => {
    const fields = `inputs: {a: "a", b: ["bee", "b"], c: ["c", "c", Number],
      d: {classPropertyName: "d", publicName: "dee", isSignal: true, isRequired: true, transformFunction: null}}`;
    expect({...load(library('ɵdir', declare('Directive', fields))).ɵdir.inputs}).toEqual({
      a: ['a', 0, null],
      bee: ['b', 0, null],
      c: ['c', 2, Number],
      dee: ['d', 1, null],
    });
  });

  it('get a warning for interpolation markers of their own', () => {
    const text = component('template: "[[a]]", interpolation: ["[[", "]]"]', '15.0.0');
    expect(problems(text)).toEqual([['TR4007', '["[[", "]]"]']]);
    expect(link(text).text).toContain('ɵɵdefineComponent');
  });
});

describe('a declaration from a later release', () => {
  const pipe = (version, minVersion) => declare('Pipe', 'name: "p"', version, minVersion);

  it('is linked when it says that this release is enough', () => {
    expect(load(library('ɵpipe', pipe('25.0.0', '22.3.3'))).ɵpipe.name).toBe('p');
  });

  it('is refused once, with both versions, when it says otherwise', () => {
    const text = `${library('ɵpipe', pipe('23.1.0', '22.10.0'))}${pipe('23.1.0', '22.10.0')};`;
    const result = link(text);
    expect(problems(text)).toEqual([['TR4004', '"22.10.0"']]);
    expect(result.diagnostics[0].message).toMatch(/lib\.mjs.*23\.1\.0.*22\.10\.0.*22\.3\.3/);
    expect(result.text).toBe(text);
  });

  it('is refused when its kind is unknown', () => {
    const declaration = declare('Gadget', '');
    expect(problems(library('ɵx', declaration))).toEqual([['TR4005', declaration]]);
  });
});

describe('a damaged declaration', () => {
  const cases = [
    ['template: html', 'TR4002', 'html'],
    ['template: `${a}`', 'TR4002', '`${a}`'],
    ['template: "", ...more', 'TR4002', '...more'],
    ['template: "", [key]: 1', 'TR4002', 'key'],
    ['template: "", isInline: "yes"', 'TR4002', '"yes"'],
    ['template: "", styles: ["a", , "b"]', 'TR4002', '["a", , "b"]'],
    ['template: "", inputs: {a: ["a"]}', 'TR4002', '["a"]'],
    [
      'template: "", encapsulation: i0.ViewEncapsulation.Native',
      'TR4002',
      'i0.ViewEncapsulation.Native',
    ],
    ['template: "", version: "latest"', 'TR4002', '"latest"'],
    ['template: "", type: x["a b"]', 'TR4002', 'x["a b"]'],
    ['template: "", queries: [{predicate: B}]', 'TR4003', '{predicate: B}'],
  ];
  for (const [fields, code, marked] of cases) {
    it(`is reported at ${marked}`, () =>
      expect(problems(component(fields))).toEqual([[code, marked]]));
  }

  it('has errors of its template and host bindings placed inside their strings', () => {
    const text = component('template: "\\u0041\\n<b></i>"');
    expect(problems(text)).toEqual([['NG5002', '</i>']]);
    const host = component('template: "", host: {listeners: {"click": "a b"}}');
    expect(problems(host).map(([code]) => code)).toEqual(['NG5001']);
  });

  it('does not hide the next, and leaves the file as it was', () => {
    const text = `${component('template: a')}${declare('Pipe', 'name: b')};${declare('Pipe', 'name: "c"')};`;
    expect(problems(text).map(([, marked]) => marked)).toEqual(['a', 'b']);
    expect(link(text).text).toBe(text);
  });

  it('is refused when it nests too deep for the parser, but not for brackets in its text', () => {
    const injector = (providers) => library('ɵinj', declare('Injector', `providers: ${providers}`));
    const open = '['.repeat(200_000);
    expect(problems(injector(open + ']'.repeat(open.length)))).toEqual([['TR4009', '[']]);
    expect(problems(injector(`["\\"${open}", \`\n${open}\` /* ${open} */] // ${open}\n`))).toEqual(
      [],
    );
  });

  it('is reported as a syntax error when the file does not parse', () => {
    expect(problems(`${component('template: ""')}}`)).toEqual([['TR4001', '}']]);
  });
});

describe('the code around declarations', () => {
  it('is never run', () => {
    const fields = 'providers: [globalThis.trellisRanThis = true]';
    expect(linked(library('ɵinj', declare('Injector', fields)))).toContain(fields);
    expect(globalThis.trellisRanThis).toBeUndefined();
  });

  it('is left alone where it only mentions one', () => {
    const call = declare('Pipe', 'name: "p"');
    const text = `// ${call}\nconst s = '${call}';\nexport const f = (d) => i0.ɵɵngDeclarePipe(d);`;
    expect(link(text)).toEqual({text, map: null, diagnostics: []});
    expect(needsLinking('export const a = 1;')).toBeFalse();
  });

  it('keeps its meaning when copied into a definition', () => {
    const provided = (fields) =>
      load(library('ɵprov', declare('Injectable', fields))).ɵprov.factory();
    expect(provided('useValue: (1, 2)')).toBe(2);
    expect(provided('useValue: Math.max(3, 4)')).toBe(4);
    expect(provided('useFactory: () => 5')).toBe(5);
    expect(provided('useFactory: null ?? (() => 6), deps: []')).toBe(6);
    expect(
      linked(library('ɵinj', declare('Injector', 'providers: /* @__PURE__ */ f()'))),
    ).toContain('providers: /* @__PURE__ */ f()');
  });

  it('may be minified', () => {
    const text = `${IMPORT}class A{static \\u0275pipe=(0,i0["\\u0275\\u0275ngDeclarePipe"])({"minVersion":\`14.0.0\`,version:"15.0.0",ngImport:i0,type:A,name:"p",pure:!1,isStandalone:!0})}`;
    expect(load(text).ɵpipe).toEqual(jasmine.objectContaining({pure: false, standalone: true}));
  });

  it('may leave out semicolons', () => {
    const metadata = declare('ClassMetadata', 'decorators: []');
    expect(load(`${IMPORT}class A {}\nA.size = 1\n${metadata}\n${metadata}`).size).toBe(1);
  });

  it('may hold declarations inside a declaration', () => {
    const inner = `class A {static ɵpipe = ${declare('Pipe', 'name: "inner"')}}`;
    const {ɵinj} = load(library('ɵinj', declare('Injector', `providers: [${inner}]`)));
    expect(ɵinj.providers[0].ɵpipe.name).toBe('inner');
  });
});

describe('shared constants', () => {
  beforeEach(tolerateTwins);

  const withConstants = declare(
    'Component',
    'template: "<ng-template><ng-content/></ng-template>"',
  );
  const topLevel = (text) => parseSync('a.js', text).program.body.map(({type}) => type);

  it('take no name that the file has', () => {
    const text = `${library('ɵcmp', withConstants)}const _c0 = 1, {A_ng_template_0_Template} = {};`;
    expect(load(text).ɵcmp.ngContentSelectors).toEqual(['*']);
  });

  it('stay inside the function of a UMD bundle, after its directives', () => {
    const text = linked(
      `(function (out, i0) { 'use strict'; function A() {} A.ɵcmp = ${withConstants}; out.A = A; out.self = this; })(out, core);`,
    );
    const out = {};
    vm.compileFunction(text, ['out', 'core'])(out, core);
    expect(topLevel(text)).toEqual(['ExpressionStatement']);
    expect([out.A.ɵcmp.ngContentSelectors, out.self]).toEqual([['*'], undefined]);
  });

  it('stay out of the global scope of a classic script', () => {
    const text = linked(`var i0 = ng.core; function A() {} A.ɵcmp = ${withConstants};`);
    expect(topLevel(text)).toEqual([
      'VariableDeclaration',
      'FunctionDeclaration',
      'ExpressionStatement',
    ]);
    expect(vm.runInNewContext(text, {ng: {core}}).ngContentSelectors[0]).toBe('*');
  });
});

describe('an NgModule', () => {
  const text = `${library('ɵmod', declare('NgModule', 'declarations: () => [B], exports: () => [B]'))}class B {}`;

  it('keeps its scope only for JIT', () => {
    expect(load(text).ɵmod.declarations).toEqual([]);
    expect(load(text, {jit: true}).ɵmod.declarations()[0].name).toBe('B');
  });

  it('is registered under its id', () => {
    const id = 'linked by the spec';
    const registering = {...core, ɵɵregisterNgModuleType: jasmine.createSpy()};
    const A = load(library('ɵmod', declare('NgModule', `id: "${id}"`)), {}, registering);
    expect(registering.ɵɵregisterNgModuleType).toHaveBeenCalledOnceWith(A, id);
    expect(A.ɵmod.id).toBe(id);
  });
});
