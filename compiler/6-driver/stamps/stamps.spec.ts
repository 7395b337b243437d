import fs from 'node:fs';
import path from 'node:path';
import {Program} from 'typescript/async';
import {shown} from '../../../tools/testing/build-result.ts';
import {tsconfig, Workspace} from '../../../tools/testing/workspace.ts';
import {RecordingView} from '../../1-foundations/typescript/view.ts';
import {FastLowering} from '../../5-generation/emit/fast/lowering.ts';
import {Session} from '../session.ts';

const store = ({body = '', member = '1', inferred = '1'} = {}) => `
  export class Store {
    run(): void { ${body} }
    private secret = ${member};
    guess() { return ${inferred}; }
    take(required: number): void {}
  }`;

const FILES = {
  'tsconfig.json': tsconfig({declaration: true, lib: ['es2022'], paths: {own: ['./own.ts']}}),
  'store.ts': store(),
  'barrel.ts': `export * from './store';`,
  'user.ts': `import {Store} from './barrel';
    export const secret: number = new Store()['secret'], guess = new Store().guess();`,
  'view.ts': `import {Component} from '@angular/core'; import {Store} from './barrel';
    @Component({template: '{{store.guess().toFixed()}}'}) export class View { store = new Store(); }`,
  'apart.ts': 'export const apart: number = LATE;',
  'globals.d.ts': `declare const LATE: typeof import('./late').late;`,
  'late.ts': 'export const late = 1;',
  'own.ts': 'export const own = 1;',
  'node_modules/kit/index.d.ts': `export {own as kit} from /**/ 'own';`,
  'buyer.ts': `import {kit} from 'kit'; export const bought: number = kit;`,
  'deep/er/kind.ts': 'export class Kind { kind = 1; }',
  'maker.ts': `import {Kind} from './deep/er/kind'; export const make = () => new Kind();`,
  'made.ts': `import {make} from './maker'; export const made = make();`,
  'short.ts': 'export {};',
  'all.ts': `export * from './barrel'; export * from './late2'; export {Type as Sort} from './sort';`,
  'sort.ts': 'export class Type { kind = 1; }',
  'late2.ts': 'export const other = 1;',
  'picker.ts': `import {other, Sort} from './all'; export const picked: number = other + new Sort().kind;`,
  'hider.ts': `import {Store} from './store'; export function hide(): void { new Store().run(); }`,
  'seeker.ts': `import {hide} from './hider'; hide();`,
  'x-first.ts': 'export {};',
  'x1.ts': 'export const one = {one: 1};',
  'x2.ts': 'export const two = {two: 2};',
  'x3.ts': `import {one} from './x1'; import {two} from './x2'; export const either = LATE ? one : two;`,
};

describe("TypeScript's answers in a warm build", () => {
  const session = new Session();
  let project, warm;
  beforeAll(async () => {
    project = new Workspace(FILES);
    warm = session.compilation({project: project.root});
    expect((await warm.build()).diagnostics).toEqual([]);
  });
  afterEach(async () => {
    project.write(FILES);
    await warm.build();
  });
  afterAll(async () => {
    await session.close();
    project[Symbol.dispose]();
  });

  /** Gives what a warm build shows, once that is known to be what a cold one does. */
  async function after(files) {
    project.write(files);
    const result = shown(await warm.build({allErrors: true}), project.root);
    const cold = session.compilation({project: project.root});
    expect(result).toEqual(shown(await cold.build({allErrors: true}), project.root));
    await cold.dispose();
    return result;
  }

  /** The files that TypeScript checked, and those whose typings it wrote. */
  async function askedAfter(files) {
    const spies = ['getSemanticDiagnostics', 'getDeclarationEmit'].map((method) =>
      spyOn(Program.prototype, method).and.callThrough(),
    );
    project.write(files);
    const {diagnostics} = await warm.build();
    const [checked, typed] = spies.map((spy) =>
      spy.calls
        .allArgs()
        .flat(2)
        .map((each) => path.basename(each ?? 'all'))
        .sort(),
    );
    return {checked, typed, codes: diagnostics.map(({code}) => code)};
  }

  it('are asked again for the edited file alone, when only a body changes', async () => {
    expect(await askedAfter({'store.ts': store({body: 'const a: string = 1;'})})).toEqual({
      checked: ['store.ts'],
      typed: [],
      codes: ['TS2322'],
    });
  });

  it('stop at a file that hides the type in a body, and at the other names of a barrel', async () => {
    const {checked} = await askedAfter({'store.ts': store({member: '2'})});
    expect(checked).toEqual(
      ['all', 'barrel', 'hider', 'store', 'user', 'view.trellis-check', 'view'].map(
        (name) => `${name}.ts`,
      ),
    );
  });

  it('leave the other files alone when an import changes the order of some', async () => {
    const {checked} = await askedAfter({'x-first.ts': `import './x2';`});
    expect(checked).toContain('x3.ts');
    expect(checked.filter((name) => !name.startsWith('x'))).toEqual([]);
  });

  it('follow the order of the files into a union', async () => {
    const typingsOf = ({outputs}) => outputs.find(([name]) => name === 'out/x3.d.ts')[2];
    const before = typingsOf(await after({}));
    expect(typingsOf(await after({'x-first.ts': `import './x2';`}))).not.toBe(before);
  });

  it('follow a name that comes to be hidden, missing, ambiguous or only a type', async () => {
    const all = FILES['all.ts'];
    for (const files of [
      {'all.ts': `${all} export const other = '';`},
      {'all.ts': all.replace('Sort', 'Sorts')},
      {'all.ts': all.replace('export {', 'export type {')},
      {'all.ts': all.replace(`* from './late2'`, `type * from './late2'`)},
      {'all.ts': all, 'barrel.ts': `${FILES['barrel.ts']} export const other = '';`},
      {
        'barrel.ts': FILES['barrel.ts'],
        'late2.ts': 'const other = 1; export const others = other;',
      },
    ]) {
      expect((await after(files)).diagnostics).toContain('picker.ts');
    }
  });

  it('come without a new load of the program when several files keep their imports', async () => {
    // Whatever earlier edits have left for the program of the check code is done first.
    await after({'store.ts': store({member: '3'})});
    const asks = spyOn(RecordingView.prototype, 'realpath').and.callThrough();
    project.write({'store.ts': store({member: `''`}), 'late2.ts': `export const other = '';`});
    const {diagnostics} = await warm.build();
    expect(diagnostics.map(({location}) => path.basename(location.file.path))).toEqual([
      'picker.ts',
      'user.ts',
    ]);
    expect(asks).not.toHaveBeenCalled();
  });

  it('leave the other files alone when one comes or goes', async () => {
    const compiled = spyOn(FastLowering.prototype, 'survey').and.callThrough();
    const {checked} = await askedAfter({'new/one.ts': `export {Type} from '../sort';`});
    expect([checked, compiled.calls.count()]).toEqual([['one.ts'], 1]);
    await after({
      'user.ts': `/// <reference path="./new/one.ts" />\n${FILES['user.ts']}`,
      'short.ts': `export * from './new/one';`,
    });
    project.remove('new/one.ts');
    expect((await after({})).diagnostics.match(/^\S+\.ts(?=:)/gm)).toEqual(['short.ts', 'user.ts']);
  });

  it('move the error about a file outside rootDir to its next import', async () => {
    const importing = `import '../far'; export {};`;
    using other = new Workspace({
      'tsconfig.json': JSON.stringify({
        ...JSON.parse(tsconfig({rootDir: 'src', lib: ['es2022']})),
        include: ['src'],
      }),
      'far.ts': 'export {};',
      'src/a.ts': importing,
      'src/b.ts': importing,
    });
    const compilation = session.compilation({project: other.root});
    const places = async () =>
      (await compilation.build()).diagnostics.map(({location}) =>
        path.basename(location.file.path),
      );
    expect(await places()).toEqual(['a.ts']);
    other.write({'src/a.ts': 'export {};'});
    expect(await places()).toEqual(['b.ts']);
    await compilation.dispose();
  });

  it('follow a private member and an inferred type through a barrel', async () => {
    expect((await after({'store.ts': store({member: `''`})})).diagnostics).toContain('user.ts');
    expect((await after({'store.ts': store({inferred: `''`})})).diagnostics).toContain('view.ts');
  });

  it('follow what a global or a package takes from a source', async () => {
    expect((await after({'late.ts': `export const late = '';`})).diagnostics).toContain('apart.ts');
    expect((await after({'own.ts': `export const own = '';`})).diagnostics).toContain('buyer.ts');
  });

  it('follow what a package takes from a source through a link', async () => {
    project.write({
      'shared/index.ts': 'export const shared = 1;',
      'node_modules/kit/index.d.ts': `/** Not from 'nowhere'. */ export {shared as kit} from '@own/shared';`,
      'node_modules/@own/readme': '',
    });
    fs.symlinkSync(
      project.pathOf('shared'),
      project.pathOf('node_modules/@own/shared'),
      'junction',
    );
    expect((await after({})).diagnostics).toBe('');
    const {diagnostics} = await after({'shared/index.ts': `export const shared = '';`});
    expect(diagnostics).toContain('buyer.ts');
    for (const name of ['node_modules/@own', 'shared']) project.remove(name);
  });

  it('move a note that points into an edited file', async () => {
    const call = {'user.ts': `import {Store} from './barrel'; new Store().take();`};
    expect((await after(call)).diagnostics).toContain('store.ts:6');
    expect((await after({'store.ts': store({body: '\n\n'})})).diagnostics).toContain('store.ts:8');
  });

  it('name a directory by its index once a file has its name', async () => {
    const typingsOf = ({outputs}) => outputs.find(([name]) => name === 'out/made.d.ts')[2];
    const moved = {
      'folder/index.ts': 'export class Inner { kind = 1; }',
      'maker.ts': `import {Inner} from './folder/index'; export const make = () => new Inner();`,
    };
    expect(typingsOf(await after(moved))).toContain('"./folder"');
    expect(typingsOf(await after({'folder.ts': 'export {};'}))).toContain('"./folder/index"');
    for (const name of ['folder.ts', 'folder/index.ts']) project.remove(name);
  });

  it('name a type by a module that has begun to export it', async () => {
    const {outputs} = await after({'short.ts': `export * from './deep/er/kind';`});
    expect(outputs.find(([name]) => name === 'out/made.d.ts')[2]).toContain('"./short"');
  });
});
