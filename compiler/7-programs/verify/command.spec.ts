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
    expect(stdout).toContain('out/a.js: A.ɵfac\n  ngc:     1  (line 1)\n  trellis: function');
    expect(stdout).toContain('Compared with ngc 22.0.0.');
    expect(status).toBe(1);

    workspace.write({'node_modules/@angular/compiler-cli/index.js': 'process.exit(3);'});
    expect(workspace.run('verify').stderr).toContain("ngc's process ended with code 3.");
  });
});
