/** Files for a tangled project whose types, places and texts reach one another's results. */
import type {Genes} from './genes.ts';

/** They have no errors unless `faults` are asked for. */
export function typedFiles(genes: Genes, faults = false): Record<string, string> {
  const rarely = (name: string, usual: string, other: string): string =>
    genes.chance(name, 4) && faults ? other : usual;
  const value = (name: string): string => rarely(name, String(genes.number(name, 9)), `'text'`);
  const lines = (name: string): string => '\n'.repeat(genes.number(`lines ${name}`, 3));
  const optional = (path: string, text: string): Record<string, string> =>
    genes.chance(`has ${path}`, 3) ? {[path]: text} : {};
  return {
    'src/store.ts': `export class Store {
      run(): void { const local: number = ${value('body')};${lines('body')} }
      private secret = ${value('private member')};
      guess() { return ${value('inferred')}; }
      take(${rarely('required', 'one?: number', 'one: number')}): void {}
    }
    export const enum Level { low = ${genes.number('constant member', 9)} }`,
    'src/deep/er/kind.ts': 'export class Kind { kind = 1; }',
    'src/maker.ts': `import {Kind} from './deep/er/kind'; export const make = () => new Kind();`,
    'src/short.ts': genes.pick('short way', ['export {};', `export * from './deep/er/kind';`]),
    'src/late.ts': `export const late = ${value('behind a global')};`,
    'src/globals.d.ts': `declare const LATE: typeof import('./late').late;`,
    'src/shadow/index.ts': 'export const shadow = 1;',
    ...optional('src/shadow.ts', `export const shadow = 'nearer';`),
    ...optional('src/extra.ts', `export {}; declare global { interface Number { extra: 1 } }`),
    'node_modules/parts/package.json': JSON.stringify({
      types: genes.pick('manifest', ['one.d.ts', 'two.d.ts']),
    }),
    'node_modules/parts/one.d.ts': `export declare const part: ${genes.number('package', 9)};`,
    'node_modules/parts/two.d.ts': `export declare const part: 'two';`,
    'src/user.ts': `import {part} from 'parts'; import {make} from './maker';
      import {shadow} from './shadow'; import {Level, Store} from './store';
      export const secret: number = new Store()['secret'], late: number = LATE;
      export const made = make(), level = [Level.low], found = {part, shadow} as const;
      new Store().take();`,
    'src/a-first.ts': genes.pick('first import', [
      'export {};',
      `import './two';`,
      `import './seeker';`,
    ]),
    ...optional('src/more/added.ts', `export {Shape as Added} from '../one';`),
    'src/wisher.ts': rarely('wish', 'export {};', `export {Added} from './more/added';`),
    'src/one.ts': `export const one = {one: ${value('one')}}; export class Shape { side = ${value('side')}; }`,
    'src/two.ts': `${rarely('exported', 'export', 'export {};')} const two = {two: 2};`,
    'src/inner.ts': `export ${rarely('star', '*', 'type *')} from './two'; export {Shape as Form} from './one';
      ${genes.pick('inner', ['', `export * from './one';`, `export * from './outer';`])}`,
    'src/outer.ts': `export * from './inner'; export * as all from './one';
      ${genes.pick('outer', [`export {one} from './one';`, 'export const one = {one: 0, own: 1};'])}`,
    'src/hider.ts': `import {Form} from './outer';
      export function hide()${genes.pick('hidden', [': {side: any}', ''])} { return new Form(); }
      export class Holder { form${genes.pick('held', [': {side: any}', ''])} = new Form(); }`,
    'src/seeker.ts': `import {hide, Holder} from './hider'; import {all, one, two} from './outer';
      export const sides: number[] = [hide().side, new Holder().form.side, all.one.one];
      export const either = LATE ? one : two, found = hide();`,
    'src/page.ts': `import {Component, signal} from '@angular/core'; import {Store} from './store';
      ${lines('page')}@Component({templateUrl: './page.html', styleUrl: './page.scss'})
      export class Page { store = new Store(); count = signal(1); }`,
    'src/page.html': `${lines('template')}{{store.guess().toFixed()}}
      {{${genes.pick('read', ['count()', 'count() + 1', 'count', 'count()', 'store.guess()'])}}}`,
    'src/page.css': `b {order: ${genes.number('style', 9)}}`,
    ...optional('src/page.scss', 'b {order: -1}'),
  };
}
