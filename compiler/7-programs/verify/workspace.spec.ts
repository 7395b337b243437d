import {Workspace} from '../../../tools/testing/workspace.ts';
import {findWorkspace} from './workspace.ts';

describe('an Nx workspace', () => {
  it("has the projects that Angular builds, with nx.json's defaults and Nx's tokens", () => {
    const project = (name, build) => JSON.stringify({name, targets: {build}});
    using w = new Workspace({
      'nx.json': JSON.stringify({
        targetDefaults: {
          build: {executor: '@nx/angular:package', options: {tsConfig: '{projectRoot}/lib.json'}},
          '@angular/build:application': {
            defaultConfiguration: 'production',
            options: {stylePreprocessorOptions: {includePaths: ['{workspaceRoot}/theme']}},
            configurations: {production: {tsConfig: 'apps/{projectName}/app.json'}},
          },
        },
      }),
      'apps/shop/project.json': project('shop', {
        executor: '@angular/build:application',
        configurations: {production: {inlineStyleLanguage: 'less'}},
      }),
      'apps/api/project.json': project('api', {executor: '@nx/js:tsc'}),
      'libs/kit/project.json': project('kit', {}),
      'libs/kit/ng-package.json': '{"inlineStyleLanguage": "scss"}',
      'libs/unbuilt/project.json': project('unbuilt'),
    });
    expect(findWorkspace(w.pathOf('apps/shop')).projects).toEqual([
      {
        name: 'shop',
        tsconfig: w.pathOf('apps/shop/app.json'),
        inlineStyleLanguage: 'less',
        includePaths: [w.pathOf('theme')],
      },
      {
        name: 'kit',
        tsconfig: w.pathOf('libs/kit/lib.json'),
        inlineStyleLanguage: 'scss',
        includePaths: [],
      },
    ]);
  });
});
