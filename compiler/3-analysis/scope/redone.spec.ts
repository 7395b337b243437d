import {tsconfig, Workspace} from '../../../tools/testing/workspace.ts';
import {Session} from '../../6-driver/session.ts';

const core = (names, text) => `import {${names}} from '@angular/core';\n${text}`;
const component = (name, fields, imports = '') =>
  core('Component', `${imports} @Component({selector: 'x-${name}', ${fields}}) export class C {}`);
const tip = (selector, body) =>
  core('Directive, Input', `@Directive({selector: '${selector}'}) export class Tip { ${body} }`);

const FILES = {
  'names.ts': `export const BADGE = '[badge]';`,
  'badge.ts': core(
    'Directive',
    `import {BADGE} from './names'; @Directive({selector: BADGE}) export class Badge {}`,
  ),
  'tip.ts': tip('[tip]', `@Input() tip = '';`),
  'index.ts': `export * from './badge'; export * from './tip';`,
  'tipped.ts': component(
    'a',
    `template: '<b tip></b>', imports: [Tip]`,
    `import {Tip} from './index';`,
  ),
  'badged.ts': component(
    'b',
    `template: '<b badge></b>', imports: [Badge]`,
    `import {Badge} from './index';`,
  ),
  'first.ts': component('first', `templateUrl: './first.html', standalone: false`),
  'first.html': '<x-second />',
  'second.ts': component('second', `template: 'text', standalone: false`),
  'feature.ts': core(
    'NgModule',
    `import {C as A} from './first'; import {C as B} from './second';
    @NgModule({declarations: [A, B]}) export class Feature {}`,
  ),
};

describe('a warm build analyses again', () => {
  const session = new Session();
  let workspace;
  let compilation;
  beforeAll(() => {
    workspace = new Workspace({...FILES, 'tsconfig.json': tsconfig()});
    compilation = session.compilation({project: workspace.pathOf('tsconfig.json')});
  });
  afterAll(async () => {
    await session.close();
    workspace[Symbol.dispose]();
  });

  async function analysesAfter(files) {
    workspace.write(files);
    const {diagnostics} = await compilation.build({check: false});
    expect(diagnostics).toEqual([]);
    const names = Object.keys(FILES).filter((name) => name.endsWith('.ts'));
    return compilation.inspect(async ({analyzer}) =>
      names.map((name) => ({name, analysis: analyzer.analyzeFile(workspace.pathOf(name))})),
    );
  }

  async function redoneBy(edit) {
    const before = await analysesAfter(FILES);
    const after = await analysesAfter(edit);
    return after.filter(({analysis}, i) => analysis !== before[i].analysis).map(({name}) => name);
  }

  it('nothing, when files are saved unchanged', async () => {
    expect(await redoneBy(FILES)).toEqual([]);
  });

  it('one component, when its template file changes', async () => {
    expect(await redoneBy({'first.html': '<x-second /> more'})).toEqual(['first.ts']);
  });

  it('one component, when its inline template changes', async () => {
    const edit = {'second.ts': FILES['second.ts'].replace('text', 'longer text')};
    expect(await redoneBy(edit)).toEqual(['second.ts']);
  });

  it('one directive, when it gains a method', async () => {
    expect(await redoneBy({'tip.ts': tip('[tip]', `show() {} @Input() tip = '';`)})).toEqual([
      'tip.ts',
    ]);
  });

  it('a barrel alone, when it gains an export', async () => {
    const edit = {'index.ts': `export * from './names'; ${FILES['index.ts']}`};
    expect(await redoneBy(edit)).toEqual(['index.ts']);
  });

  it('a directive and its user, when its selector changes', async () => {
    const edit = {'tip.ts': tip('[hint]', `@Input() tip = '';`)};
    expect(await redoneBy(edit)).toEqual(['tip.ts', 'tipped.ts']);
  });

  it('a directive and its user, when an input changes', async () => {
    const edit = {'tip.ts': tip('[tip]', `@Input('text') tip = '';`)};
    expect(await redoneBy(edit)).toEqual(['tip.ts', 'tipped.ts']);
  });

  it('those whom a constant reaches', async () => {
    const edit = {'names.ts': `export const BADGE = '[flag]';`};
    expect(await redoneBy(edit)).toEqual(['names.ts', 'badge.ts', 'badged.ts']);
  });

  it('an NgModule alone, when it gains a method', async () => {
    const edit = {'feature.ts': FILES['feature.ts'].replace('Feature {}', 'Feature { m() {} }')};
    expect(await redoneBy(edit)).toEqual(['feature.ts']);
  });
});
