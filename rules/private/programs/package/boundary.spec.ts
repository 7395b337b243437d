import {Workspace} from '../../../../tools/testing/workspace.ts';
import {Modules} from '../modules.ts';
import {Boundary} from './boundary.ts';
import {entryPointsOf} from './manifest.ts';

const paths = {
  '@acme/ui': ['ui/index.js'],
  '@acme/ui/*': ['ui/*'],
  '@acme/ui/testing': ['harness/index.js'],
  '@acme/core': ['core/index.js'],
  '@acme/core/*': ['core/*'],
  '~/*': ['absent/*', 'shared/*'],
  '~/deep/*': ['ui/*.ts'],
};
const scopes = {
  ui: {
    imports: {
      '#parts/*': './*.js',
      '#streams': 'rxjs',
      '#typed': {types: './index.d.ts', default: './card.js'},
      '#host': {node: './index.js', default: './card.js'},
    },
  },
};
const TARGETS = [
  ['ui', '@acme/ui', 'index', 'card'],
  ['harness', '@acme/ui/testing', 'index'],
  ['core', '@acme/core', 'index', 'inner'],
  ['shared', null, 'text'],
];

function loadModules() {
  const manifests = TARGETS.map(([directory, packageName, ...stems]) => {
    const files = stems.flatMap((stem) => [`${directory}/${stem}.js`, `${directory}/${stem}.d.ts`]);
    return [
      directory,
      JSON.stringify({label: `//${directory}`, packageName, directory, files, paths, scopes}),
    ];
  });
  using folder = new Workspace(Object.fromEntries(manifests));
  return new Modules(manifests.map(([name]) => folder.pathOf(name)));
}

describe("a package's boundary", () => {
  const follow = (specifier, kind = 'script') => {
    const modules = loadModules();
    const entryPoints = entryPointsOf(['@@//ui:ui', '//harness:harness'], '@acme/ui', modules);
    const json = {
      name: '@acme/ui',
      dependencies: {'@acme/core': '1', rxjs: '7', '@types/a__b': '1'},
    };
    return new Boundary(json, entryPoints, modules).follow(specifier, 'ui/card.js', kind);
  };

  it('takes in its own files and unnamed targets, however they are imported', () => {
    expect(follow('.')).toEqual({place: 'ui/index.js'});
    expect(follow('@acme/ui/card.js')).toEqual({place: 'ui/card.js'});
    expect(follow('~/deep/card')).toEqual({place: 'ui/card.js'});
    expect(follow('~/text', 'typing')).toEqual({place: 'shared/text.d.ts'});
  });

  it('imports entry points and other packages by name', () => {
    expect(follow('@acme/ui/testing')).toEqual({published: '@acme/ui/testing'});
    expect(follow('../core')).toEqual({published: '@acme/core'});
    expect(follow('rxjs/operators')).toEqual({published: 'rxjs/operators'});
    expect(follow('@a/b', 'typing')).toEqual({published: '@a/b'});
  });

  it("follows package.json's imports, unless they depend on who uses the package", () => {
    expect(follow('#parts/index')).toEqual({place: 'ui/index.js'});
    expect(follow('#streams')).toEqual({published: 'rxjs'});
    expect(follow('#typed')).toEqual({place: 'ui/card.js'});
    expect(follow('#typed', 'typing')).toEqual({place: 'ui/index.d.ts'});
    expect(() => follow('#host')).toThrowError(/leads elsewhere under "node"/);
  });

  it('refuses what would not resolve once published', () => {
    expect(() => follow('@acme/core/inner')).toThrowError(
      /Export it from the index.ts of \/\/core/,
    );
    expect(() => follow('@a/b')).toThrowError(/Add "@a\/b" to the dependencies/);
    expect(() => follow('./gone')).toThrowError(/cannot find '.\/gone'/);
  });

  it('needs entry points under its name, the primary one among them', () => {
    const of = (label) => () => entryPointsOf([label], '@acme/ui', loadModules());
    expect(of('//core:core')).toThrowError(/Give \/\/core the package_name/);
    expect(of('//harness:harness')).toThrowError(/None of entry_points/);
  });
});
