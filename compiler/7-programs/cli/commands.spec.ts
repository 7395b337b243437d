import {spawn} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import manifest from '../../../package.json' with {type: 'json'};
import {REPOSITORY, tsconfig, Workspace} from '../../../tools/testing/workspace.ts';

const component = (template: string, members = "name = 'x';") => `
import {Component} from '@angular/core';
@Component({selector: 'app-a', template: '${template}'})
export class A { ${members} }
`;

describe('trellis', () => {
  it('compiles a project into --outDir, with typings', () => {
    using project = new Workspace({'a.ts': component('{{name}}')});
    expect(project.run('-p', 'tsconfig.json', '--outDir', 'dist', '--declaration')).toEqual(
      jasmine.objectContaining({status: 0, stdout: '', stderr: ''}),
    );
    expect(fs.readdirSync(project.pathOf('dist'))).toEqual(['a.d.ts', 'a.js']);
    expect(project.read('dist/a.js')).toContain('ɵɵtextInterpolate(ctx.name)');
    expect(project.read('dist/a.d.ts')).toContain(
      'static ɵcmp: i0.ɵɵComponentDeclaration<A, "app-a"',
    );
  });

  it('keeps its exit code when nobody reads what it prints', async () => {
    const child = spawn(process.execPath, [`${REPOSITORY}/bin/trellis.ts`, '--help']);
    child.stdout.destroy();
    expect(await once(child, 'exit')).toEqual([0, null]);
  });

  it('says which tsconfig to name when given one that only refers to others', () => {
    using project = new Workspace({
      'a.ts': component(''),
      'tsconfig.app.json': tsconfig(),
      'tsconfig.json': '{"files": [], "references": [{"path": "./tsconfig.app.json"}]}',
      'messages.xlf': 'kept',
    });
    const warning = jasmine.stringMatching(/warning TR1013: [^]* instead: tsconfig\.app\.json\./);
    expect(project.run()).toEqual(jasmine.objectContaining({status: 0, stderr: warning}));
    expect(project.run('extract-i18n')).toEqual(
      jasmine.objectContaining({status: 1, stderr: warning}),
    );
    expect(project.read('messages.xlf')).toBe('kept');
  });

  it('reports an error with a code frame and no colour, and writes nothing', () => {
    using project = new Workspace({'a.ts': component('{{nmae}}')});
    const {status, stderr} = project.run();
    expect(status).toBe(1);
    expect(stderr).toMatch(/^a\.ts:3:45 - error TS2339: .*nmae/);
    expect(stderr).toContain(`\n  ${' '.repeat(44)}~~~~\n`);
    expect(fs.existsSync(project.pathOf('out'))).toBeFalse();
  });

  it('stops after the first stage that fails, unless --all-errors is given', () => {
    using project = new Workspace({'a.ts': component('<nope-x/>', 'n: number = "";')});
    const codes = (...flags) =>
      JSON.parse(project.run('--diagnostics-format', 'json', ...flags).stdout).map(
        ({code}) => code,
      );
    expect(codes()).toEqual(['TS2322']);
    expect(codes('--all-errors')).toEqual(['TS2322', 'NG8001']);
  });

  it('skips all checking with --noCheck', () => {
    using project = new Workspace({'a.ts': component('{{nope}}', 'n: number = "";')});
    expect(project.run('--noCheck').status).toBe(0);
    expect(project.read('out/a.js')).toContain('ctx.nope');
  });

  it('only checks with --noEmit', () => {
    using project = new Workspace({'a.ts': component('{{name}}')});
    expect(project.run('--noEmit').status).toBe(0);
    expect(fs.existsSync(project.pathOf('out'))).toBeFalse();
    project.write({'a.ts': component('{{nope}}')});
    expect(project.run('--noEmit').status).toBe(1);
  });

  it('fails on an inference cycle, yet checks templates and writes the output', () => {
    using project = new Workspace({
      'a.ts': `${component('{{name}}')} export function f() { return [f()][0]; }`,
    });
    const {status, stderr} = project.run();
    expect([status, stderr.match(/TS\d+/g)]).toEqual([1, ['TS7023']]);
    expect(project.read('out/a.js')).toContain('ctx.name');
  });

  it('inherits angularCompilerOptions through extends', () => {
    using project = new Workspace({
      'config/base.json': tsconfig({rootDir: '..', outDir: '../out'}, {compilationMode: 'partial'}),
      'tsconfig.json': '{"extends": "./config/base"}',
      'a.ts': component('{{name}}'),
    });
    expect(project.run().status).toBe(0);
    expect(project.read('out/a.js')).toContain('ɵɵngDeclareComponent');
  });

  it('honours baseUrl where TypeScript 6 would', () => {
    using project = new Workspace({
      'tsconfig.json': tsconfig({
        baseUrl: 'src',
        paths: {'@x': ['lib/x']},
        ignoreDeprecations: '6.0',
      }),
      'src/lib/x.ts': "export const x = 'app-';",
      'src/lib/y.ts': "export const y = 'b';",
      'b.ts': `import {Directive} from '@angular/core'; import {x} from '@x'; import {y} from 'lib/y';
        @Directive({selector: x + y}) export class B {}`,
    });
    expect(project.run().stderr).toBe('');
    expect(project.read('out/b.js')).toContain('[["app-b"]]');
  });

  it('names an option that it refuses, and one of the wrong type', () => {
    using project = new Workspace({
      'tsconfig.json': tsconfig({}, {tracePerformance: true, strictTemplates: 'yes'}),
      'a.ts': 'export {};',
    });
    const {status, stderr} = project.run();
    expect(status).toBe(1);
    expect(stderr).toMatch(/strictTemplates.*true or false[^]*tracePerformance/);
  });

  it('names an unsupported Angular version', () => {
    using project = new Workspace({
      'node_modules/@angular/core/package.json': '{"version": "19.2.0", "types": "index.d.ts"}',
      'node_modules/@angular/core/index.d.ts': 'export {};',
      'a.ts': "import '@angular/core';",
    });
    const {status, stderr} = project.run();
    expect(status).toBe(1);
    expect(stderr).toMatch(/19\.2\.0[^]*22\.3/);
  });

  for (const [args, message] of [
    [['--nope'], "Unknown compiler option '--nope'"],
    [['bild'], "'bild' is not a command"],
    [['-p'], '-p needs a value'],
    [['-p', 'missing.json'], 'missing.json'],
    [['--diagnostics-format', 'xml'], 'must be pretty, plain or json'],
  ]) {
    it(`explains what is wrong with ${args.join(' ')}`, () => {
      using project = new Workspace({'a.ts': 'export {};'});
      const {status, stderr} = project.run(...args);
      expect(status).toBe(1);
      expect(stderr).toContain(message);
      expect(stderr).not.toContain('    at ');
    });
  }

  it('prints its help and version', () => {
    using project = new Workspace({});
    expect(project.run('--help').stdout).toContain('trellis link DIR');
    expect(project.run('--version').stdout).toBe(`${manifest.version}\n`);
  });
});
