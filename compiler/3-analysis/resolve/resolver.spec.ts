import {MemoryProgram} from '../../../tools/testing/memory-program.ts';
import {ParseCache} from './parse.ts';
import {Resolver} from './resolver.ts';
import {referenceTo} from './values.ts';

function open(texts, language = {}) {
  const program = new MemoryProgram(texts, {}, language);
  return {program, resolver: new Resolver(program, new ParseCache())};
}

function lastValue(resolver, path) {
  const {file, program} = resolver.factsOf(path);
  return resolver.evaluate(file, program.body.at(-1).expression);
}

function spelled(expression) {
  if (expression.kind === 'import') return `${expression.module}#${expression.name}`;
  return expression.kind === 'name'
    ? expression.name
    : `${spelled(expression.object)}.${expression.name}`;
}

describe('a reference in generated code', () => {
  /** How `from` names the class that the last statement of main.ts evaluates to. */
  function referral(texts, from, {use = 'value', language = {}} = {}) {
    const {resolver, program} = open({[from]: '', ...texts}, language);
    const file = program.read(`/${from}`);
    const reference = lastValue(resolver, '/main.ts');
    try {
      return spelled(
        resolver.refer(reference, file, file.locate({start: 0, end: 0}), use).expression,
      );
    } catch ({diagnostic}) {
      return `${diagnostic.code} ${diagnostic.message}`;
    }
  }
  const aliased = {'lib/a.ts': 'export class A {}', 'main.ts': 'import {A as B} from "./lib/a"; B'};

  it('reuses the name that the file has for it', () => {
    expect(referral(aliased, 'main.ts')).toBe('B');
    const main = 'import * as ns from "./lib/a"; ns.A';
    expect(referral({...aliased, 'main.ts': main}, 'main.ts')).toBe('ns.A');
  });

  it('imports it anew for typings and for other files', () => {
    expect(referral(aliased, 'main.ts', {use: 'type'})).toBe('./lib/a#A');
    expect(referral(aliased, 'app/other.ts')).toBe('../lib/a#A');
  });

  it('imports a default export', () => {
    const texts = {'a.ts': 'export default class A {}', 'main.ts': 'import A from "./a"; A'};
    expect(referral(texts, 'other.ts')).toBe('./a#default');
  });

  it("goes through a package's entry point, under a private alias if need be", () => {
    const entry = 'import {A} from "./deep/a"; export declare const IT: typeof A;';
    const texts = (more) => ({
      'node_modules/lib/deep/a.d.ts': 'export declare class A {}',
      'node_modules/lib/index.d.ts': entry + more,
      'main.ts': 'import {IT} from "lib"; IT',
    });
    expect(referral(texts('export {A as ɵa};'), 'other.ts')).toBe('lib#ɵa');
    expect(referral(texts('export {A, A as ɵa};'), 'other.ts')).toBe('lib#A');
    expect(referral(texts(''), 'other.ts')).toMatch(/^NG3004 .*'lib' does not export it/);
  });

  it('finds a member of what a package assigns to its exports', () => {
    const texts = {
      'node_modules/lib/index.d.ts': 'declare namespace L { class A {} } export = L;',
      'main.ts': 'import {A} from "lib"; A',
    };
    expect(referral(texts, 'other.ts')).toBe('lib#A');
  });

  it('lays rootDirs over one another', () => {
    const texts = {'gen/x/a.ts': 'export class A {}', 'main.ts': 'import {A} from "./gen/x/a"; A'};
    const within = (...rootDirs) => ({language: {hasRootDirs: true, rootDirs}});
    expect(referral(texts, 'src/x/b.ts', within('/src', '/gen'))).toBe('./a#A');
    expect(referral(texts, 'src/x/b.ts', within('/src'))).toMatch(/^NG3004 .*outside 'rootDirs'/);
  });
});

describe('an injection token', () => {
  function tokenOf(prelude, type) {
    const {resolver} = open({
      'lib.ts': 'export class S {} export interface I {} export const enum E {A}',
      'globals.d.ts': `declare class G {} declare namespace maps { class A {} }
        declare module "virtual:*" { class V {} } declare module "*" { interface V {} }`,
      'more.d.ts': 'declare namespace maps { class B {} }',
      'node_modules/kit/index.d.ts': 'export declare class K {}',
      'added.ts': 'export {}; declare module "kit" { class Added {} }',
      'types.ts': 'export type {S} from "./lib";',
      'main.ts': `${prelude}; class C<T> { constructor(p: ${type}) {} }`,
    });
    const owner = resolver.classesOf('/main.ts').at(-1);
    const {token, reason} = resolver.tokenOf(owner, owner.node.body.body[0].value.params[0]);
    return token ? spelled(token) : reason;
  }

  it('is the class that the type names', () => {
    expect(tokenOf('import {S as R} from "./lib"', 'R | null')).toBe('R');
    expect(tokenOf('import * as lib from "./lib"', 'lib.S')).toBe('lib.S');
    expect(tokenOf('namespace n { export class S {} }', 'n.S')).toBe('n.S');
    expect(tokenOf('', 'globalThis.G')).toBe('globalThis.G');
    expect(tokenOf('import {S} from "./types"', 'S')).toBe('./types#S');
  });

  it('is found in ambient declarations, wherever their parts are', () => {
    expect([tokenOf('', 'maps.A'), tokenOf('', 'maps.B')]).toEqual(['maps.A', 'maps.B']);
    expect(tokenOf('import {V} from "virtual:x"', 'V')).toBe('V');
    expect(tokenOf('import {V} from "other"', 'V')).toMatch(/does not exist at run time/);
    expect(tokenOf('import {Added} from "kit"', 'Added')).toBe('Added');
  });

  it('is missing for what does not exist at run time', () => {
    expect(tokenOf('import {I} from "./lib"', 'I')).toMatch(/does not exist at run time/);
    expect(tokenOf('import {E} from "./lib"', 'E')).toMatch(/does not exist at run time/);
    expect(tokenOf('class T {}', 'T')).toMatch(/does not exist at run time/);
    expect(tokenOf('import type {S} from "./lib"', 'S')).toMatch(/import type/);
    expect(tokenOf('', 'string')).toMatch(/name of a class/);
  });
});

describe('the classes of a file', () => {
  it('are found at any depth, and not in comments or strings', () => {
    const {resolver} = open({
      'main.ts': `// class No {}
        @dec() export class A { m() { class B {} } } const s = "class Nor {}", e = class Never {};
        export default /* x */ class/**/C {} namespace n { @dec() class D {} }`,
    });
    expect(resolver.classesOf('/main.ts').map(({name}) => name)).toEqual(['A', 'B', 'C', 'D']);
  });
});

describe('after an edit', () => {
  const texts = {
    'a.ts': 'export class A {}',
    'b.ts': 'export class A {}',
    'index.ts': 'export * from "./a";',
    'main.ts': 'import {A} from "./index"; A',
  };

  function watch() {
    const {program, resolver} = open(texts);
    let runs = 0;
    const pathOf = program.queries.derived(() => {
      runs++;
      return lastValue(resolver, '/main.ts').declaration?.path;
    });
    return (edit) => {
      program.write(edit);
      return [pathOf(null), runs];
    };
  }

  it('those who only name a class are not disturbed by its body or its neighbours', () => {
    const after = watch();
    expect(after({})).toEqual(['/a.ts', 1]);
    expect(after({'a.ts': 'export const z = 1; export class A { x = 1 }'})).toEqual(['/a.ts', 1]);
  });

  it('a name follows a changed re-export, and is lost with its file', () => {
    const after = watch();
    after({});
    expect(after({'index.ts': 'export * from "./b";'})[0]).toBe('/b.ts');
    expect(after({'b.ts': null})[0]).toBeUndefined();
  });

  it('a class is imported under its new alias', () => {
    const {program, resolver} = open(texts);
    const reference = referenceTo(resolver.classesOf('/a.ts')[0]);
    const name = () => spelled(resolver.tryRefer(reference, program.read('/b.ts')).expression);
    expect(name()).toBe('./a#A');
    program.write({'a.ts': 'class A {} export {A as Z};'});
    expect(name()).toBe('./a#Z');
  });
});
