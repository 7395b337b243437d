import {MemoryProgram} from '../../../tools/testing/memory-program.ts';
import {DiagnosticError} from '../../1-foundations/diagnostics/diagnostic.ts';
import {LIMITS} from '../../1-foundations/text/limits.ts';
import {ParseCache} from './parse.ts';
import {Resolver} from './resolver.ts';

const CORE = {
  'node_modules/@angular/core/index.d.ts': `
    export declare function forwardRef(thunk: () => unknown): any;
    export interface ModuleWithProviders<T> { ngModule: T }`,
};

/** Evaluates the last statement of `source`. */
function evaluated(source, others = {}, calls = undefined) {
  const program = new MemoryProgram({...CORE, ...others, 'main.ts': source});
  const resolver = new Resolver(program, new ParseCache());
  const {file, program: tree} = resolver.factsOf('/main.ts');
  const node = tree.body.at(-1).expression;
  const value = resolver.evaluate(file, node, calls);
  return {value, notes: () => resolver.explain(value, {file, node})};
}

function plain(value) {
  switch (value?.kind) {
    case undefined:
      return value;
    case 'array':
      return value.elements.map(plain);
    case 'object':
      return Object.fromEntries([...value.fields].map(([name, field]) => [name, plain(field)]));
    case 'reference':
      return `&${value.declaration.name}${value.owner ? ` of ${value.owner.specifier}` : ''}`;
    case 'enumMember':
      return `${value.owner.name}.${value.name}=${plain(value.value)}`;
    case 'moduleWithProviders':
      return {configures: plain(value.ngModule)};
    case 'dynamic':
      return value.cause?.kind === 'dynamic' ? plain(value.cause) : `?${value.reason}`;
    default:
      return value.kind;
  }
}

const valueOf = (...args) => plain(evaluated(...args).value);
const quoted = ({location: {file, start, end}}) => `${file.path}: ${file.text.slice(start, end)}`;

describe('static evaluation', () => {
  const values = {
    'const a = "x", b = `${a}-${1 + 2}`; b': 'x-3',
    'const {a: [, b], c} = {a: [1, 2], c: 3}; [b, c]': [2, 3],
    'const a = [1], o = {k: 1}; ({...o, ["l"]: [...a, 2], a})': {k: 1, l: [1, 2], a: [1]},
    'enum E {A, B = "b"} [E.A, E.B, `${E.B}`]': ['E.A=0', 'E.B=b', 'b'],
    'function f(a, b = a + 1, ...c) { return [a, b, c]; } [f(1), f(1, 5, 6)]': [
      [1, 2, []],
      [1, 5, [6]],
    ],
    'class C { static x = "s"; static f() { return C.x + "t"; } } C.f()': 'st',
    '[[1].concat([2], 3).slice(), "a".concat("b", 1), [7, 8].length]': [[1, 2, 3], 'ab1', 2],
    'const o = {a: null}; [o.a || "d", o.b, !o ? 1 : 2, (o as any)!.a]': ['d', undefined, 2, null],
    'declare const x: readonly ["a", 1]; x': ['a', 1],
    'const a = 1; function f(a) { return a; } [f(2), a]': [2, 1],
    'const a = null; a ?? 1': '?unsupportedSyntax',
    'const f = () => 1; f()': '?unsupportedSyntax',
    'function f() { const a = 1; return a; } f()': '?complexFunction',
    'declare function f(): string; [1, f()]': [1, '?externalReference'],
    missing: '?unknownIdentifier',
  };
  for (const [source, expected] of Object.entries(values)) {
    it(`gives the value of ${source}`, () => expect(valueOf(source)).toEqual(expected));
  }

  it('applies operators as JavaScript does', () => {
    const operands = ['0', '2', '-1.5', '""', '"2"', '"a"', 'true', 'false', 'null', 'undefined'];
    const operators = '+ - * / % ** & | ^ << >> >>> < <= > >= == != === !== && ||'.split(' ');
    const list = operators.flatMap((operator) =>
      operands.flatMap((a) => operands.map((b) => `(${a}) ${operator} (${b})`)),
    );
    expect(valueOf(`[${list}]`)).toEqual(new Function(`return [${list}]`)());
  });

  it('follows every form of import and re-export', () => {
    const files = {
      'a.ts': 'export const A = "a"; const hidden = "h"; export {hidden as H}; export default "d";',
      'b.ts': 'export * from "./a"; export * as all from "./a"; export {default as D} from "./a";',
      'dir/index.ts': 'export * from "../b"; export * from "./index"; export const A = "own";',
    };
    const source = `import d, {H as h} from "./a"; import * as ns from "./dir"; import {all} from "./b";
      [d, h, ns.A, ns.H, ns.D, all.A, ns.default]`;
    expect(valueOf(source, files)).toEqual(['d', 'h', 'own', 'h', 'd', 'a', undefined]);
  });

  it('credits a class to the last package on the way to it', () => {
    const files = {
      'node_modules/inner/index.d.ts': 'export declare class B {}',
      'node_modules/outer/a.d.ts': 'export declare class A {}',
      'node_modules/outer/index.d.ts': `import {A} from "./a"; import * as i from "inner";
        export declare const ALL: readonly [typeof A, typeof i.B]; export {B} from "inner";`,
    };
    expect(valueOf('import {ALL, B} from "outer"; [...ALL, B]', files)).toEqual([
      '&A of outer',
      '&B of inner',
      '&B of outer',
    ]);
  });

  it('sees through forwardRef only when asked', () => {
    const source = 'import {forwardRef as f} from "@angular/core"; class A {} f(() => A)';
    expect(valueOf(source, {}, 'forwardRef')).toBe('&A');
    expect(valueOf(source)).toBe('?externalReference');
  });

  describe('of ModuleWithProviders', () => {
    const library = {
      'node_modules/lib/index.d.ts': `import * as i0 from "@angular/core";
        export declare class M {
          static forRoot(): i0.ModuleWithProviders<M>;
          static loose(): i0.ModuleWithProviders;
        }`,
    };
    const call = (name) => valueOf(`import {M} from "lib"; M.${name}()`, library, 'modules');

    it('reads the NgModule from the return type', () => {
      expect(call('forRoot')).toEqual({configures: '&M of lib'});
    });

    it('rejects a type without an argument', () => {
      expect(() => call('loose')).toThrowMatching(
        (error) => error instanceof DiagnosticError && error.diagnostic.code === 'NG6005',
      );
    });
  });

  it('explains a failure by the chain of expressions that led to it', () => {
    const files = {'env.ts': 'declare const env: {name: string}; export const NAME = env.name;'};
    const {notes} = evaluated('import {NAME} from "./env"; const S = `a-${NAME}`; S', files);
    expect(notes().map(quoted)).toEqual([
      '/main.ts: `a-${NAME}`',
      '/env.ts: env.name',
      '/env.ts: env',
    ]);
  });

  it('points at a variable that has no initializer', () => {
    expect(evaluated('let s; s = "a"; s').notes().map(quoted)).toEqual(['/main.ts: s']);
  });

  it('does not run its input', () => {
    expect(valueOf('function f() { return (globalThis.ran = true); } f()')).toMatch(/^\?/);
    expect(globalThis.ran).toBeUndefined();
  });

  describe('limits', () => {
    const chain = (length, link) =>
      `const c0 = "v";${Array.from({length}, (_, i) => link(`c${i + 1}`, `c${i}`)).join('')} c${length}`;
    const constant = (name, previous) => `const ${name} = ${previous};`;

    it('allow a long chain of constants', () => {
      expect(valueOf(chain(LIMITS.evaluationDepth - 1, constant))).toBe('v');
    });

    it('allow a sum of many terms', () => {
      expect(valueOf(Array(2000).fill('1').join('+'))).toBe(2000);
    });

    const excessive = {
      'a longer chain': chain(5000, constant),
      'a chain of calls': chain(
        5000,
        (a, b) => `const ${a} = f${a}(); function f${a}() { return {k: [${b}]}; }`,
      ),
      'a constant that names itself': 'const a = [b], b = [a]; a',
      'endless recursion': 'function f(n) { return f(n + 1); } f(0)',
      'arrays that double': chain(60, (a, b) => `const ${a} = [${b}, ${b}];`),
      'arguments that double': `function d(x) { return x + x; } ${'d('.repeat(60)}"a"${')'.repeat(60)}`,
      'deep nesting': `${'!'.repeat(2000)}1`,
    };
    for (const [what, source] of Object.entries(excessive)) {
      it(`end ${what} at the expression`, () => {
        const {value} = evaluated(source);
        expect([value.reason, value.node.end]).toEqual(['tooDeep', source.length]);
      });
    }

    it('do not bound a chain of re-exports', () => {
      const link = (i) =>
        i % 2 ? `export {x} from "./f${i}";` : `import {x as y} from "./f${i}"; export {y as x};`;
      const files = Object.fromEntries(
        Array.from({length: 1000}, (_, i) => [`f${i + 1}.ts`, link(i)]),
      );
      files['f0.ts'] = 'export const x = "end";';
      expect(valueOf('import {x} from "./f1000"; x', files)).toBe('end');
    });

    it('end ambient modules that export one another', () => {
      const stars = 'export * from "a"; export * from "b";';
      const files = {'ambient.d.ts': `declare module "a" {${stars}} declare module "b" {${stars}}`};
      expect(valueOf('import {x} from "a"; x', files)).toBe('?unknownIdentifier');
    });

    it('end re-exports that go in a circle, even at the end of a long chain', () => {
      const files = {'a.ts': 'export {x} from "./b";', 'b.ts': 'export {x} from "./a";'};
      const source = `import {x} from "./a"; ${chain(490, (a, b) => `const ${a} = [${b}];`)}`;
      expect(valueOf(source.replace('"v"', 'x'), files).flat(Infinity)).toEqual([
        '?unknownIdentifier',
      ]);
    });
  });
});
