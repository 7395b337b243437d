import {SourceText} from '../../1-foundations/text/source.ts';
import {ParseCache} from '../../3-analysis/resolve/parse.ts';
import {surfaceOf} from './surface.ts';

const surface = (text, path = '/a.ts') =>
  surfaceOf(new ParseCache().factsOf(new SourceText(path, text)));
/** Whether the surface changes with what stands in the place of `HOLE`. */
const shows = (text) =>
  surface(text.replace('HOLE', '1')).digest !== surface(text.replace('HOLE', `'a'`)).digest;

describe('the surface of a file', () => {
  for (const text of [
    'export function f(): unknown { return HOLE; }',
    'export default function () { log(HOLE); if (a) return; [].map(() => { return 1; }); }',
    'export const f = (): unknown => HOLE;',
    'export class A { m() { log(HOLE); } }',
    'export class A { private get a(): unknown { return HOLE; } }',
    'export class A { f = (): unknown => { return HOLE; }; }',
    'export class A { a: unknown; b = 1; constructor() { this.a = HOLE; } }',
    '@D(HOLE) export class A { @M(HOLE) m(): void {} }',
    'export @D(HOLE) class A {}',
    'export class A { @P(HOLE) a = 1; }',
    'export class A { a: unknown = HOLE; }',
    'let other; export function f(): void { log(HOLE); }',
  ]) {
    it(`leaves out the body in ${text}`, () => expect(shows(text)).toBeFalse());
  }

  for (const text of [
    'export function f() { try { switch (a) { case 1: for (;;) return HOLE; } } finally {} }',
    'export function* f() { yield HOLE; }',
    'export const f = () => { log(HOLE); };',
    'export const o = {m() { log(HOLE); }};',
    'export function f(a = HOLE): void {}',
    'export class A { private a = HOLE; }',
    'export class A { private m() { return HOLE; } }',
    'export class A { a; constructor() { this.a = HOLE; } }',
    'export class A { static a; static { this.a = HOLE; } }',
    'let a: unknown; export function f(): void { a = HOLE; }',
    'if (b) { var a; } export function f(): void { \\u0061 = HOLE; }',
  ]) {
    it(`holds all of ${text}`, () => expect(shows(text)).toBeTrue());
  }

  it('names the modules that the code names, and none from comments or strings', () => {
    const {used} = surface(`
      import /* from 'no' */ 'a'; export * from '\\u0062'; import c = require('c');
      type D = import /**/ ('d').D; function f(): void { import(\`e\`); "import 'no'"; }
      declare module 'f' { import 'g'; } // import 'no'`);
    expect([...used.keys()].sort()).toEqual([...'abcdefg']);
  });

  it('passes on only the imports that its declarations name', () => {
    const file = (
      more,
    ) => `import {A, B${more}} from 'a'; import * as c from 'c'; import D from 'd';
      @Of(c) export class E extends A { m(): void { new B(); import('e'); } f = import('f'); } export {D};`;
    const {shown, used, digest} = surface(file(''));
    expect(Object.fromEntries(shown)).toEqual({a: ['A'], d: ['default'], f: ['*']});
    expect(Object.fromEntries(used)).toEqual({
      a: ['A', 'B'],
      c: ['*'],
      d: ['default'],
      e: ['*'],
      f: ['*'],
    });
    expect(surface(file(', Unnamed')).digest).toBe(digest);
    expect(surface(file('').replace('{A,', '{type A,')).digest).not.toBe(digest);
  });

  it('is global by its statements alone', () => {
    const isGlobal = (text, path) => surface(text, path).isGlobal;
    expect(isGlobal(`export const a = 'declare global {}'; // declare module 'a'`)).toBeFalse();
    expect(isGlobal('export {}; declare /**/ global {}')).toBeTrue();
    expect(isGlobal(`export {}; declare module './b' {}`)).toBeTrue();
    expect(isGlobal('export {}; export as namespace A;', '/a.d.ts')).toBeTrue();
    expect(isGlobal('const a = `\nexport {}`;')).toBeTrue();
    expect(isGlobal('export const = ;')).toBeTrue();
  });
});
