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
    'bodies of arrows': [file('(a) => a'), file('(b) => { return b; }')],
    'forms of import': [file('i0.x'), file('y', `import {x as y} from 'core';`)],
    'forms of export': [`export * as n from 'a';`, `import * as n_1 from 'a'; export {n_1 as n};`],
    hoisting: [file('[_c0, _c0]', 'const _c0 = [1];'), file('[k, [1]]', 'const k = [1];')],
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

  it('notices guards, imports, exports, assigned members, typings and broken syntax', () => {
    const call = 'i0.ɵsetClassMetadata(A)';
    expect(subjects(`ngDevMode && ${call}`, call)).toEqual(['calls of ɵsetClassMetadata']);
    expect(subjects(`import './a'; export {x as y} from './a'`, `import './b'`)).toEqual([
      "import of './a'",
      'export of y',
      "import of './b'",
    ]);
    expect(subjects('A.ɵfac = 1', 'A.ɵfac = 2')).toEqual(['A.ɵfac']);
    const typings = (flag) => `export declare class A { static ɵcmp: D<A, ${flag}>; }`;
    expect(subjects(typings(true), typings(false), 'a.d.ts')).toEqual(['A.ɵcmp']);
    expect(subjects('', '(')[0]).toMatch(/^syntax error/);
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
});
