import fs from 'node:fs';
import {tsconfig, Workspace} from '../../../tools/testing/workspace.ts';
import {Session} from '../../6-driver/session.ts';
import {LIMITS} from '../../1-foundations/text/limits.ts';

const CORE = `import * as i0 from '@angular/core';\n`;
const compiledModule = (name, exports) =>
  `export declare class ${name} {
    static ɵmod: i0.ɵɵNgModuleDeclaration<${name}, never, never, [${exports.map((each) => `typeof ${each}`)}]>;
  }`;
const compiledDirective = (name, selector) =>
  `export declare class ${name} {
    static ɵdir: i0.ɵɵDirectiveDeclaration<${name}, "${selector}", never, {}, {}, never, never, true, never>;
  }`;
const page = (name, module) =>
  `${CORE}import {${name}} from '${module}';
  @i0.Component({template: '<b tip></b>', imports: [${name}]}) export class Page {}`;

describe('scopes', () => {
  const session = new Session();
  afterAll(() => session.close());

  async function build(files, prepare = (_workspace) => {}) {
    const config = JSON.stringify({...JSON.parse(tsconfig()), files: ['main.ts']});
    using workspace = new Workspace({...files, 'tsconfig.json': config});
    prepare(workspace);
    const compilation = session.compilation({project: workspace.pathOf('tsconfig.json')});
    const {diagnostics, outputs} = await compilation.build({check: false});
    await compilation.dispose();
    return {diagnostics, script: outputs.find(({path}) => path.endsWith('main.js'))?.text};
  }

  it('reach the dependency of a package that is installed through links', async () => {
    const store = 'node_modules/.pnpm';
    const {script} = await build(
      {
        [`${store}/tips@1/node_modules/tips/index.d.ts`]: CORE + compiledDirective('Tip', '[tip]'),
        [`${store}/kit@1/node_modules/kit/index.d.ts`]: `${CORE}import * as i1 from 'tips';
          ${compiledModule('Kit', ['i1.Tip'])}`,
        'main.ts': page('Kit', 'kit'),
      },
      (workspace) => {
        const link = (target, name) =>
          fs.symlinkSync(workspace.pathOf(target), workspace.pathOf(name), 'junction');
        link(`${store}/kit@1/node_modules/kit`, 'node_modules/kit');
        link(`${store}/tips@1/node_modules/tips`, `${store}/kit@1/node_modules/tips`);
      },
    );
    const [, namespace] = /dependencies: \[Kit, (\w+)\.Tip\]/.exec(script);
    expect(script).toMatch(`import \\* as ${namespace} from ["']tips["']`);
  });

  it('take two copies of a package for one, if they are of one version', async () => {
    const copy = (folder, version) => ({
      [`${folder}/tips/package.json`]: JSON.stringify({name: 'tips', version}),
      [`${folder}/tips/index.d.ts`]: CORE + compiledDirective('Tip', '[tip]'),
    });
    const codesWith = async (version) => {
      const {diagnostics} = await build({
        ...copy('node_modules', '1.0.0'),
        ...copy('node_modules/kit/node_modules', version),
        'node_modules/kit/index.d.ts': `${CORE}import * as i1 from 'tips';
          ${compiledModule('Kit', ['i1.Tip'])}`,
        'main.ts': `${CORE}import {Kit} from 'kit'; import {Tip} from 'tips';
          @i0.NgModule({imports: [Kit], exports: [Tip]}) export class M {}`,
      });
      return diagnostics.map(({code}) => code);
    };
    expect(await codesWith('1.0.0')).toEqual([]);
    expect(await codesWith('2.0.0')).toEqual(['NG6004']);
  });

  describe('of a package without definitions', () => {
    const files = {
      'node_modules/@old/tips/index.d.ts': `export * from './lib/module';`,
      'node_modules/@old/tips/lib/module.d.ts': 'export declare class Tips {}',
      'main.ts': `${page('Tips', '@old/tips')} @i0.NgModule({imports: [Tips]}) export class M {}`,
    };
    const lines = ({diagnostics}) => diagnostics.map(({code, message}) => `${code} ${message}`);

    it('name the package if it was built for View Engine', async () => {
      const flat = {'node_modules/@old/tips/index.metadata.json': '{}'};
      const beside = {'node_modules/@old/tips/lib/module.metadata.json': '{}'};
      for (const marker of [flat, beside]) {
        expect(lines(await build({...files, ...marker}))).toEqual([
          jasmine.stringMatching(/^NG2012 .*'@old\/tips'.*View Engine/),
          jasmine.stringMatching(/^NG6002 .*'@old\/tips'.*View Engine/),
        ]);
      }
    });

    it('do not blame View Engine otherwise', async () => {
      expect(lines(await build(files))).toEqual([
        jasmine.stringMatching(/^NG2012 'Tips' is not a component/),
        jasmine.stringMatching(/^NG6002 'Tips' is neither/),
      ]);
    });
  });

  it('stay small when compiled NgModules export one another in a lattice or a circle', async () => {
    const levels = Array.from({length: 60}, (_, i) => [
      compiledModule(`A${i + 1}`, [`A${i}`, `B${i}`]),
      compiledModule(`B${i + 1}`, [`A${i}`, `B${i}`]),
    ]);
    const ground = [compiledDirective('Tip', '[tip]'), compiledModule('A0', ['Tip'])];
    const typings = [CORE, ...ground, compiledModule('B0', ['A60']), ...levels.flat()].join('\n');
    const {script} = await build({'kit.d.ts': typings, 'main.ts': page('A60', './kit')});
    expect(script).toMatch(/dependencies: \[A60, \w+\.Tip\]/);
  });

  it('refuse a chain of NgModules beyond the limit, at the import', async () => {
    const chain = (length) => ({
      'main.ts': [
        `${CORE}@i0.Component({template: '', imports: [i0.forwardRef(() => M${length})]}) class Page {}`,
        '@i0.NgModule() class M1 {}',
        ...Array.from(
          {length: length - 1},
          (_, i) => `@i0.NgModule({imports: [M${i + 1}]}) class M${i + 2} {}`,
        ),
      ].join('\n'),
    });
    expect((await build(chain(LIMITS.evaluationDepth))).diagnostics).toEqual([]);
    const [{code, location}] = (await build(chain(4 * LIMITS.evaluationDepth))).diagnostics;
    expect([code, location.file.text.slice(location.start, location.end)]).toEqual([
      'TR3002',
      `M${LIMITS.evaluationDepth}`,
    ]);
  });
});
