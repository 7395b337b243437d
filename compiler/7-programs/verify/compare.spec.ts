import {SourceText} from '../../1-foundations/text/source.ts';
import {compareCode, compareReports, formatDifference} from './compare.ts';

const SOURCE = new SourceText('/a.ts', 'const mine = 1, yours = 2; export class A {}');
const file = (value, top = '') =>
  `import * as i0 from 'core'; ${top}\nexport class A { static ɵcmp = ${value}; }`;
const subjects = (a, b, path = 'a.js') =>
  compareCode(path, a, b, SOURCE).map(({subject}) => subject);

describe('the comparison of outputs', () => {
  const alike = {
    'quotes, keys and parentheses': [
      file(`({"a": ('x'), b: void 0})`),
      file('{a: `x`, b: undefined}'),
    ],
    'names of locals': [
      file('function f(a) { let b, c; if (a) b(c); }'),
      file('function (x) { let y; let z; if (x) { y(z); } }'),
    ],
    'the order of flags': [file('/a/ig'), file('/a/gi')],
    'a safe read or call of a safe read': [file('((a?.b)?.c)?.().d'), file('a?.b?.c?.().d')],
    'bodies of arrows': [file('(a) => a'), file('(b) => { return b; }')],
    'forms of import': [file('i0.x'), file('y', `import {x as y} from 'core';`)],
    'forms of export': [`export * as n from 'a';`, `import * as n_1 from 'a'; export {n_1 as n};`],
    'an unused import that only the reference keeps': [`import {a} from 'a';`, `import 'a';`],
    hoisting: [file('[_c0, _c0]', 'const _c0 = [1];'), file('[k, [1]]', 'let k = [1];')],
    'versions of declarations': [
      file('i0.ɵɵngDeclarePipe({version: "1"})'),
      file('i0.ɵɵngDeclarePipe({version: "2"})'),
    ],
  };
  for (const [name, [a, b]] of Object.entries(alike)) {
    it(`passes over ${name}`, () => expect(subjects(a, b)).toEqual([]));
  }

  const unlike = {
    'a number and a string': ['1', '"1"'],
    'swapped locals': ['(a, b) => a', '(a, b) => b'],
    'a local and a global': ['(a) => a', '(b) => a'],
    "the user's constants": ['mine', 'yours'],
    precedence: ['(a ?? 0) + b', 'a ?? (0 + b)'],
    'the reach of a safe read': ['(a?.b).c', 'a?.b.c'],
    'a flag': ['/a/g', '/a/gi'],
    'a safe call': ['a?.()', 'a()'],
    'a pure mark': ['/*@__PURE__*/ f()', 'f()'],
    operators: ['a == b', 'a === b'],
    'raw text of a tagged template': ['t`\\:`', 't`:`'],
    'a missing argument': ['f(1, 2)', 'f(1)'],
    'a hole': ['[, 1]', '[1]'],
    'a default of a parameter': ['(a = 1) => a', '(a = 2) => a'],
  };
  for (const [name, pair] of Object.entries(unlike)) {
    it(`notices ${name}`, () => {
      expect(subjects(...pair.map((value) => file(value, 'const mine = 1, yours = 1;')))).toEqual([
        'A.ɵcmp',
      ]);
    });
  }

  it('looks into hoisted code, and shows both sides', () => {
    const [a, b] = [1, 2].map((slot) =>
      file('{template: T}', `function T() {\n i0.text(${slot}); }`),
    );
    const [difference] = compareCode('/out/a.js', a, b, SOURCE);
    expect(formatDifference(difference, '/')).toBe(
      'out/a.js: A.ɵcmp\n  ngc:     function T() { i0.text(1); }  (line 1)\n  trellis: function T() { i0.text(2); }  (line 1)',
    );
  });

  const files = [
    [
      `ngDevMode && i0.ɵsetClassMetadata(A)`,
      `i0.ɵsetClassMetadata(A)`,
      'call of ɵsetClassMetadata',
    ],
    ['A.ɵfac = 1', 'A.ɵfac = 2', 'A.ɵfac'],
    ['class A { static { this.ɵfac = 1; } }', 'class A { static { this.ɵfac = 2; } }', 'A.ɵfac'],
    ['f(); g();', 'g(); f();', 'the place of call of f'],
    ['class A { a = f(); b = f(); }', 'class A { b = f(); a = f(); }', 'the place of A.a'],
    ['class A {} __decorate([d], A);', 'class A {}', 'call of __decorate'],
    ['class A { a; }', 'class A {}', 'A.a'],
    ['class A { static a() {} }', 'class A { a() {} }', 'A.a'],
    ['class A { #a; b() { this.#a; } }', `class A { #a; b() { this['#a']; } }`, 'A.b'],
    ['class A extends B {}', 'class A {}', 'A'],
    [
      'class A extends B { constructor() { super(...arguments); } }',
      'class A extends B { constructor(...a) { super(...a); } }',
      'A.constructor',
    ],
    ['export default class {}', 'export default class default_1 {}', 'a statement'],
    ['var __rest = (a) => a + 1;', 'var __rest = (a) => a + 2;', '__rest'],
    ['var mine = 1;', 'let mine = 1;', 'mine'],
    ['const _c0 = f();', '', '_c0'],
    ['const _c0 = [1]; f(_c0);', 'f(_c0); const _c0 = [1];', 'call of f'],
    [
      'f(() => { const mine = () => 1; return mine; })',
      'f(() => { const yours = () => 1; return yours; })',
      'call of f',
    ],
    [
      'f((a) => { for (const b of c) g(b); })',
      'f((a) => { for (const a of c) g(b); })',
      'call of f',
    ],
    ['f((a) => { { var a; } return a; })', 'f((a) => { { var b; } return b; })', 'call of f'],
    ['f({__proto__})', 'f({__proto__: __proto__})', 'call of f'],
    ['f(0)', 'f(-0)', 'call of f'],
    [`import(/* @vite-ignore */ a)`, 'import(a)', 'a statement'],
    [`import './a'; import './b';`, `import './b'; import './a';`, "the place of import of './a'"],
    [`import a from 'a' with {type: 'json'}; a;`, `import a from 'a'; a;`, "import of 'a'"],
    [`import 'a';`, `import {T} from 'a';`, "unused import of T from 'a'"],
    [`export {x as y} from './a'`, `export {z as y} from './a'`, 'export of y'],
    ['export {}; f();', 'f();', 'being a module'],
    [`'use strict'; f();`, 'f();', 'a statement'],
    ['#!/usr/bin/env node\n', '', '#!/usr/bin/env node'],
    [
      `const a_1 = __importDefault(require('a')); a_1.default;`,
      `const a_1 = require('a'); a_1.default;`,
      'a statement',
    ],
    [`import * as a from 'a';`, `import * as a from 'a'; import * as a from 'a';`, /^syntax error/],
    ['', '(', /^syntax error/],
  ];
  const typings = [
    [
      'export declare class A { static ɵcmp: D<A, true>; }',
      'export declare class A { static ɵcmp: D<A, false>; }',
      'A.ɵcmp',
    ],
    ['export declare class A { readonly a: 1; }', 'export declare class A { a: 1; }', 'A.a'],
    ['export declare class A { private a; }', 'export declare class A { a; }', 'A.a'],
    ['export declare abstract class A {}', 'export declare class A {}', 'A'],
    ['export declare function f(a?: 1): void;', 'export declare function f(a: 1): void;', 'f'],
    ['export interface I { a: 1 }', 'export interface I { a: 2 }', 'I'],
    [
      'export declare const a: 1; type T = 1; export {};',
      'export declare const a: 1; type T = 1;',
      'hiding what is not exported',
    ],
    [`export {a} from 'a';`, `export type {a} from 'a';`, 'export of a'],
    ['/// <reference types="node" />\n', '', '/// <reference types="node" />'],
  ];
  for (const [path, pairs] of Object.entries({'a.js': files, 'a.d.ts': typings})) {
    for (const [a, b, subject] of pairs) {
      it(`tells ${a} from ${b}`, () => {
        const expected = typeof subject === 'string' ? subject : jasmine.stringMatching(subject);
        expect(subjects(a, b, path)).toContain(expected);
      });
    }
  }

  it('reads a typed pattern as the names that it declares', () => {
    const pattern = 'export declare const [, a, {b: c}]: [1, 2, {b: 3}];';
    expect(subjects('export declare const a: 2, c: 3;', pattern, 'a.d.ts')).toEqual([]);
    expect(subjects('export declare const a: 1, c: 3;', pattern, 'a.d.ts')).toHaveSize(1);
  });

  it('passes over the spelling of types', () => {
    const a = `import * as i0 from 'core'; export declare const a: i0.Signal<'a' | (1)>;`;
    const b = `export declare const a: import("core").Signal<1 | "a">;`;
    expect(subjects(a, b, 'a.d.ts')).toEqual([]);
  });
});

describe('the comparison of diagnostics', () => {
  const report = (line, message) => ({
    code: 'NG1',
    severity: 'error',
    message,
    place: {path: '/a.ts', line, column: 1},
  });

  it('goes by place and code, whatever the wording', () => {
    expect(compareReports([report(1, 'a'), report(2, 'b')], [report(1, 'c')])).toEqual([
      {path: '/a.ts', subject: 'error NG1 at 2:1', expected: 'b', actual: null},
    ]);
  });

  it('counts one that is repeated', () => {
    const once = [report(1, 'a')];
    expect(compareReports(once, [...once, ...once])).toEqual([
      {path: '/a.ts', subject: 'error NG1 at 1:1', expected: null, actual: 'a'},
    ]);
  });
});
