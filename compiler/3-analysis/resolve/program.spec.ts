import {tsconfig, Workspace} from '../../../tools/testing/workspace.ts';
import {Session} from '../../6-driver/session.ts';

const CORE = "import {Component, Directive, Injectable} from '@angular/core';\n";
const TIP = `import * as i0 from '@angular/core';
export declare class Tip {
  static ɵdir: i0.ɵɵDirectiveDeclaration<Tip, '[tip]', never, {}, {}, never, never, true, never>;
}\n`;

describe('the files of a real program', () => {
  let session;
  beforeAll(() => (session = new Session()));
  afterAll(() => session.close());

  async function build(files, options) {
    using workspace = new Workspace({'tsconfig.json': tsconfig(options), ...files});
    const compilation = session.compilation({project: workspace.root});
    const {diagnostics, outputs} = await compilation.build();
    await compilation.dispose();
    const nameOf = (path) => path.slice(workspace.root.length + 1);
    return {
      said: diagnostics.map(({code, location}) => `${code} ${nameOf(location.file.path)}`),
      written: Object.fromEntries(outputs.map(({path, text}) => [nameOf(path), text])),
    };
  }

  it('are judged by what they are, whatever their paths and texts look like', async () => {
    const {said, written} = await build(
      {
        'typescript-kit/lib.dom.d.ts': `${TIP}export declare const KIT: readonly [typeof Tip];`,
        'commented.d.ts': "/*\nexport const no = 1;\n*/\ndeclare const A: 'a';",
        'nested.d.ts': "declare namespace N {\nexport const b: 1;\n}\ndeclare const B: 'b';",
        'aliased.d.ts': "import M = N;\ndeclare const C: 'c';",
        'spaced.d.ts': "export {};\ndeclare global /* all */ { const D = 'd'; }",
        'ambient.d.ts': "declare  module /* any */ 'e-*' { export const E = 'e'; }",
        'escaped.d.ts': "declare const \\u0046F: 'f';",
        'view.js': 'export const view = (a, b, c) => [<p>{a}</p>, a < b > c];',
        'view.mjs': 'export default <p />;',
        'app.ts': `${CORE}import {KIT} from './typescript-kit/lib.dom'; import {E} from 'e-x';
          @Component({selector: A + B + C + D + E + FF, imports: [KIT], template: '<i tip></i>'})
          export class App {}`,
      },
      {allowJs: true, jsx: 'preserve'},
    );
    expect(said).toEqual([]);
    expect(written['out/app.js']).toMatch(/\[\["abcdef"\]\][^]*dependencies: \[\S*Tip\]/);
    expect(written['out/view.js']).toContain('<p>{a}</p>');
  });

  it('include typings that cannot be parsed, which are named where they matter', async () => {
    const kit = {
      'kit/index.d.ts': "export * from './tip';",
      'kit/tip.d.ts': `${TIP}export interface Odd { size: number = 1 }`,
    };
    const using = (code) => ({...kit, 'app.ts': `${CORE}import {Tip} from './kit';\n${code}`});
    const said = async (code) => (await build(using(code))).said;
    expect(await said('@Injectable() export class App { tip?: Tip }')).toEqual([]);
    expect(await said("@Component({imports: [Tip], template: ''}) export class App {}")).toEqual([
      'TR3003 kit/tip.d.ts',
      'NG1010 app.ts',
    ]);
    expect(await said('@Directive() export class App extends Tip {}')).toEqual([
      'TR3003 kit/tip.d.ts',
    ]);
  });
});
