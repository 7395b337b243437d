import path from 'node:path';
import {isDeepStrictEqual} from 'node:util';
import {shown} from '../../tools/testing/build-result.ts';
import {Genes} from '../../tools/testing/genes.ts';
import {tangledPaths, tangledProject} from '../../tools/testing/tangled-project.ts';
import {REPOSITORY, tsconfig, Workspace} from '../../tools/testing/workspace.ts';
import {Queries} from '../1-foundations/incremental/queries.ts';
import {Session} from './session.ts';

/** All that scopes and import cycles learn of other files. */
const SUMMARIES = ['outline', 'summary', 'module graph', 'declarers'];
const OF_MODULES = [
  'exported names',
  'arrival',
  'written imports',
  'added imports',
  'import cycles',
];

describe('what crosses files', () => {
  const session = new Session();
  afterAll(() => session.close());

  /** Builds twice. The second time, each shared query hands out a copy of its result. */
  async function expectCopiesToServe(root, settings, names, host) {
    const build = async () => {
      const compilation = session.compilation({project: root, ...settings}, host);
      return shown(await compilation.build().finally(() => compilation.dispose()), root);
    };
    const original = await build();
    expect(original.diagnostics).toBe('');
    expect(original.outputs.length).toBeGreaterThan(10);

    const [copied, altered] = [new Set(), new Set()];
    const {shared} = Queries.prototype;
    spyOn(Queries.prototype, 'shared').and.callFake(function (name, compute, options) {
      const copyOf = (value) => {
        const copy = structuredClone(value);
        (isDeepStrictEqual(copy, value) ? copied : altered).add(name);
        return copy;
      };
      return shared.call(this, name, (key) => copyOf(compute(key)), options);
    });
    expect(await build()).toEqual(original);
    expect([...altered]).toEqual([]);
    expect([...copied]).toEqual(jasmine.arrayContaining(names));
  }

  it('survives structuredClone in the example projects', () =>
    expectCopiesToServe(
      path.join(REPOSITORY, 'examples'),
      {
        compilerOptions: {
          noEmit: false,
          types: ['node'],
          declaration: true,
          rootDir: '.',
          outDir: 'out',
        },
      },
      [...SUMMARIES, 'script', 'check code', 'typings', 'type surface', 'program digests'],
      {loadResource: (file) => (file.endsWith('.scss') ? 'b {}' : undefined)},
    ));

  it('survives it among NgModules, nested classes and transforms', async () => {
    using project = new Workspace({
      'tsconfig.json': tsconfig({paths: tangledPaths()}),
      ...tangledProject(new Genes(1)),
      'nested.ts': `import {Component, Directive, Input, NgModule} from '@angular/core';
        export function make() {
          @Directive({selector: 'b', standalone: false})
          class Sized { @Input({transform: (size: string) => size.length}) size = 0; }
          @Component({template: '<b size="big"></b>', standalone: false}) class Box {}
          @NgModule({declarations: [Box, Sized]}) class Boxes {}
        }`,
    });
    await expectCopiesToServe(project.root, {}, [...SUMMARIES, ...OF_MODULES]);
  });
});
