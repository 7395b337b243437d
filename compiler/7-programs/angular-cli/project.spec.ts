import path from 'node:path';
import {tsconfig, Workspace} from '../../../tools/testing/workspace.ts';
import {amendOptions} from './options.ts';
import {BuilderProject} from './project.ts';

const COMPONENT = `import {Component} from '@angular/core';
import {STAGE} from './stage';
@Component({templateUrl: './a.html', styleUrl: './a.scss'}) export class A { stage: string = STAGE; }`;
const FILES = {
  'tsconfig.json': tsconfig({isolatedModules: true}),
  'a.ts': COMPONENT,
  'a.html': '{{stage}}',
  'a.scss': 'b {color: red}',
  'stage.ts': `export const STAGE = 'development';`,
};

describe("a builder's project", () => {
  let workspace, project, styled, settings;
  const start = (files, options = {}, request = {}) => {
    workspace = new Workspace(files);
    styled = [];
    const tsconfigPath = workspace.pathOf('tsconfig.json');
    settings = {
      tsconfig: tsconfigPath,
      serverRoot: null,
      entryPoints: [],
      replacements: {},
      ...request,
    };
    project = new BuilderProject({
      configure: async (written) =>
        amendOptions(written, (base) => ({...base, ...options}), {tsconfig: tsconfigPath})
          .configuration,
      async transformStyle({path: file, text}) {
        styled.push(path.basename(file));
        return text.includes('!') ? '' : text;
      },
    });
  };
  const build = async (edits = {}) => {
    workspace.write(edits);
    styled = [];
    const modified = Object.keys(edits).map((name) => workspace.pathOf(name));
    const {files, referencedFiles, templateUpdates} = await project.build({...settings, modified});
    const {errors} = await project.diagnose(true);
    const nameOf = (file) => path.relative(workspace.root, file);
    return {
      files: Object.fromEntries(files.map(({filename, contents}) => [nameOf(filename), contents])),
      watched: referencedFiles.map(nameOf),
      updated: templateUpdates && [...templateUpdates.keys()].map(decodeURIComponent),
      errors: errors.map(({text, location}) => `${text.split(':')[0]} ${nameOf(location.file)}`),
      locations: errors.map(({location}) => location),
    };
  };
  afterEach(async () => {
    await project.close();
    workspace[Symbol.dispose]();
  });

  it('sends what has changed, with update modules where nothing else may have', async () => {
    start({...FILES, 'other.js': '', 'notes.txt': '', 'logo.svg': ''}, {_enableHmr: true});
    const first = await build();
    expect(Object.keys(first.files).toSorted()).toEqual(['a.ts', 'stage.ts']);
    // As under ngc, esbuild gets TypeScript.
    expect(first.files['a.ts']).toMatch(/stage: string = STAGE;[^]*ɵɵdefineComponent/);
    expect(first.watched).toEqual(jasmine.arrayContaining(Object.keys(FILES)));
    expect(first.watched).not.toContain('notes.txt');

    const edited = await build({'a.html': '{{stage}}!'});
    expect([Object.keys(edited.files), edited.updated, styled]).toEqual([['a.ts'], ['a.ts@A'], []]);
    expect((await build({'a.html': '{{stage}}?', 'other.js': '1'})).updated).toBeUndefined();
    expect((await build({'a.html': '{{stage}}.', 'logo.svg': '1'})).updated).toBeUndefined();

    await build({'a.scss': '!'});
    await build({'a.html': '{{stage}}'});
    expect(styled)
      .withContext('a style that failed is asked for until it works')
      .toEqual(['a.scss']);

    const {errors, locations} = await build({'a.html': '\né {{none}}'});
    expect(errors).toEqual(['TS2339 a.html']);
    expect(locations).toEqual([
      {file: workspace.pathOf('a.html'), line: 2, column: 5, length: 4, lineText: 'é {{none}}'},
    ]);
  });

  it('leaves nothing of its own in TypeScript that is for esbuild to lower', async () => {
    start({
      ...FILES,
      'b.ts': `import {Directive} from '@angular/core';
import {STAGE} from './stage';
const other: ClassDecorator = () => {};
@other @Directive({selector: STAGE}) export class B { b = <string>'b'; }`,
    });
    const {files, errors} = await build();
    expect(errors).toEqual([]);
    expect(files['b.ts']).toMatch(/@other[^]*<string>'b'[^]*type: B *,/);
    expect(files['b.ts']).not.toMatch(/trellis|\u200c/);
  });

  it('finds resources where the CLI does, and nowhere else', async () => {
    start({
      ...FILES,
      'in/b.ts': COMPONENT.replace('./a.html', '/b.html').replace('./stage', '../stage'),
      'in/b.html': '',
      'in/a.css': '',
    });
    expect((await build()).errors).toEqual(['NG2008 in/b.ts']);
    expect((await build({'in/a.scss': ''})).errors).toEqual([]);
  });

  it('stands in for the scripts of a first build that fails, and replaces them on repair', async () => {
    start({...FILES, 'a.html': '</b>'}, {inlineSourceMap: true});
    const failed = await build();
    expect(failed.errors).toEqual(['NG5002 a.html']);
    expect(Object.keys(failed.files).toSorted()).toEqual(['a.ts', 'stage.ts']);
    const {files} = await build({'a.html': ''});
    expect(files['stage.ts']).toContain('development');
    expect(files['a.ts']).toMatch(/stage = STAGE;[^]*sourceMappingURL=data:/);
  });

  it('takes back what it sent for a source that is no longer compiled', async () => {
    start({...FILES, 'a.html': '</b>', 'gone.ts': 'export {};'});
    expect(Object.keys((await build()).files)).toContain('gone.ts');
    workspace.remove('gone.ts');
    const {files} = await build({'a.html': ''});
    expect(Object.entries(files)).toContain(['gone.ts', undefined]);
  });

  it('sees a file that the CLI did not report, once there has been an error', async () => {
    start({...FILES, 'a.html': '{{stage.shout()}}'});
    expect((await build()).errors).toEqual(['TS2339 a.html']);
    workspace.write({'shout.d.ts': 'interface String { shout(): string }'});
    expect((await build({'a.html': '{{stage.shout()}}!'})).errors).toEqual([]);
  });

  it('compiles against replaced files, and still checks the originals', async () => {
    start({
      ...FILES,
      'stage.ts': `export const STAGE: number = '';`,
      'live/stage.ts': `export {NAME as STAGE, NAME as default} from './name';`,
      'live/name.ts': `export const NAME = 'production';`,
      'b.ts': `import name from './stage'; export const b: 'production' = name;`,
    });
    settings.replacements = {[workspace.pathOf('stage.ts')]: workspace.pathOf('live/stage.ts')};
    expect((await build()).errors).toEqual(['TS2322 stage.ts']);
    const {errors} = await build({
      'stage.ts': 'export {};',
      'live/stage.ts': 'export const STAGE = 1;',
    });
    expect(errors).toEqual(['TS2322 a.ts', 'TS1192 b.ts']);
  });

  it("compiles a test's imports alone, until one of its components lacks an NgModule", async () => {
    start({
      ...FILES,
      'broken.ts': `export const broken: number = '';`,
      'module.ts': `import {NgModule} from '@angular/core'; import {A} from './a';
@NgModule({declarations: [A]}) export class Module {}`,
    });
    settings.entryPoints = [workspace.pathOf('a.ts')];
    expect((await build()).errors).toEqual([]);
    const {files, errors} = await build({'a.ts': COMPONENT.replace('({', '({standalone: false, ')});
    expect(Object.keys(files)).toContain('module.ts');
    expect(errors).toEqual(['TS2322 broken.ts']);
  });
});
