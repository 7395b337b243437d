import {tsconfig, Workspace} from '../../../tools/testing/workspace.ts';

const component = (template) => `import {Component} from '@angular/core';
@Component({template: '${template}'}) export class A { name = ''; }`;

describe('trellis verify', () => {
  it('agrees with ngc on a project, and writes nothing', () => {
    using workspace = new Workspace({
      'tsconfig.json': tsconfig({declaration: true, incremental: true}),
      'a.ts': component('<p>{{ name }}</p>'),
    });
    const {status, stdout} = workspace.run('verify');
    expect(stdout).toContain('Output: 2 files, 0 different.');
    expect([status, workspace.read('out/a.js')]).toEqual([0, undefined]);
  });

  it('compares output under noEmit too', () => {
    using workspace = new Workspace({
      'tsconfig.json': tsconfig({noEmit: true, allowImportingTsExtensions: true, allowJs: true}),
      'a.ts': `export * from './b.ts'; ${component('')}`,
      'b.ts': 'export const b = 1;',
      'c.js': 'export const c = 1;',
    });
    const {status, stdout} = workspace.run('verify');
    expect([status, stdout]).toEqual([
      0,
      jasmine.stringContaining('Output: 3 files, 0 different.'),
    ]);
  });

  it("needs no rootDir where the CLI's builder needs none", () => {
    const build = {builder: '@angular/build:application', options: {tsConfig: 'tsconfig.json'}};
    using workspace = new Workspace({
      'angular.json': JSON.stringify({projects: {app: {root: '', architect: {build}}}}),
      'tsconfig.json': tsconfig({rootDir: undefined, lib: ['es5']}),
      'src/main.ts': 'export const a = 1;',
    });
    expect(workspace.run('verify').stdout).toContain('Output: 1 files, 0 different.');
    expect(workspace.run('verify', '-p', '.').stdout).toContain('The first is TS5011');
  });

  it('finds the projects of a workspace, compiles their Sass, and fails where it compares nothing', () => {
    const project = (name, options) => ({
      architect: {
        build: {
          defaultConfiguration: 'production',
          options,
          configurations: {production: {tsConfig: `${name}/tsconfig.json`}},
        },
      },
    });
    const projects = {
      app: project('app', {
        inlineStyleLanguage: 'scss',
        stylePreprocessorOptions: {includePaths: ['theme']},
      }),
      broken: project('broken'),
      empty: project('empty'),
    };
    using workspace = new Workspace({
      'angular.json': `// A comment\n${JSON.stringify({projects})}`,
      'theme/_colours.scss': '$ink: red;',
      'app/tsconfig.json': tsconfig(),
      'app/a.scss': `@use 'colours'; // it's {\na { &:hover { color: colours.$ink; } }`,
      'app/a.ts': `import {Component} from '@angular/core';
        @Component({template: '', styleUrl: './a.scss', styles: '@mixin m { b { top: 0 } } @include m;'})
        export class A {}
        @Component({template: '<style>$s: 1px; i { top: $s }</style>', styles: ''}) export class B {}
        @Component({templateUrl: './c.html'}) export class C {}`,
      'app/c.html': '<style>u { top: $none }</style>',
      'broken/tsconfig.json': tsconfig(),
      'broken/a.ts': component('{{ nmae }}'),
      'empty/tsconfig.json': tsconfig(),
      'empty/a.d.ts': '',
    });
    const {status, stdout} = workspace.run('verify');
    const [app, broken, empty, total] = stdout.split('\n\n');
    expect(app).toMatch(/^app \(app\/tsconfig.json\)\n.*\nOutput: 1 files, 0 different.$/);
    expect(broken).toContain(
      'NOT compared, because of errors. The first is TS2339 at broken/a.ts:2:',
    );
    expect(empty).toContain('NOT compared, because neither compiler writes');
    expect([status, total]).toEqual([1, jasmine.stringContaining('1 of 3 projects agree.')]);

    const plain = workspace.run('verify', '-p', 'app');
    expect(plain.stdout).toContain(
      'the uncompiled Sass or Less in app/a.scss, app/a.ts was left out',
    );
    expect(plain.status).withContext(plain.stdout).toBe(0);
  });

  it("uses the project's own ngc, and shows what differs", () => {
    using workspace = new Workspace({
      'a.ts': component(''),
      'node_modules/@angular/compiler-cli/package.json': JSON.stringify({
        name: '@angular/compiler-cli',
        version: '22.0.0',
        type: 'module',
        exports: './index.js',
      }),
      'node_modules/@angular/compiler-cli/index.js': `
        export const readConfiguration = () => ({options: {}, errors: []});
        export const createCompilerHost = () => ({getSourceFile() {}});
        export function performCompilation({host}) {
          host.writeFile(process.cwd() + '/out/a.js', 'export class A { static ɵfac = 1; }', false, null, [{fileName: process.cwd() + '/a.ts'}]);
          return {diagnostics: [{code: -998113, category: 0, messageText: 'Unused.'}]};
        }`,
    });
    const {status, stdout} = workspace.run('verify', '-p', 'tsconfig.json');
    expect(stdout).toContain('warning NG8113\n  ngc:     Unused.\n  trellis: (nothing)');
    expect(stdout).toContain(
      'out/a.js: A.ɵfac\n  ngc:     static ɵfac = 1;  (line 1)\n  trellis: static ɵfac = function',
    );
    expect(stdout).toContain('Compared with ngc 22.0.0.');
    expect(status).toBe(1);

    workspace.write({'node_modules/@angular/compiler-cli/index.js': 'process.exit(3);'});
    expect(workspace.run('verify').stderr).toContain("ngc's process ended with code 3.");
  });
});
