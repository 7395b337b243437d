import path from 'node:path';
import {Program} from 'typescript/async';
import {shown} from '../../../tools/testing/build-result.ts';
import {tsconfig, Workspace} from '../../../tools/testing/workspace.ts';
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

  it('are asked again for the edited file alone, when only a body changes', async () => {
    const asks = ['getSemanticDiagnostics', 'getDeclarationEmit'].map((method) =>
      spyOn(Program.prototype, method).and.callThrough(),
    );
    project.write({'store.ts': store({body: 'const a: string = 1;'})});
    const {diagnostics} = await warm.build();
    expect(diagnostics.map(({code}) => code)).toEqual(['TS2322']);
    const asked = asks.flatMap((spy) => spy.calls.allArgs().flat(2));
    expect(asked.map((each) => path.basename(each))).toEqual(['store.ts', 'store.ts']);
  });

  it('follow a private member and an inferred type through a barrel', async () => {
    expect((await after({'store.ts': store({member: `''`})})).diagnostics).toContain('user.ts');
    expect((await after({'store.ts': store({inferred: `''`})})).diagnostics).toContain('view.ts');
  });

  it('follow what a global or a package takes from a source', async () => {
    expect((await after({'late.ts': `export const late = '';`})).diagnostics).toContain('apart.ts');
    expect((await after({'own.ts': `export const own = '';`})).diagnostics).toContain('buyer.ts');
  });

  it('move a note that points into an edited file', async () => {
    const call = {'user.ts': `import {Store} from './barrel'; new Store().take();`};
    expect((await after(call)).diagnostics).toContain('store.ts:6');
    expect((await after({'store.ts': store({body: '\n\n'})})).diagnostics).toContain('store.ts:8');
  });

  it('name a type by a module that has begun to export it', async () => {
    const {outputs} = await after({'short.ts': `export * from './deep/er/kind';`});
    expect(outputs.find(([name]) => name === 'out/made.d.ts')[2]).toContain('"./short"');
  });
});
