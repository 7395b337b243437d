import fs from 'node:fs';
import path from 'node:path';
import {tsconfig, Workspace} from '../../../tools/testing/workspace.ts';
import {createCompilation} from './index.ts';

const FILES = {
  'a.ts': `import {Component} from '@angular/core';
@Component({templateUrl: './a.html', styleUrl: './a.scss', styles: ['i {color: INK}', ' ']})
export class A {}`,
  'a.html': '<style>u {color: INK}</style>',
  'a.scss': 'b {color: INK}',
  'ink.txt': 'red',
};

describe("a host's hooks", () => {
  let project, compilation;
  const start = (files, host, options = {}) => {
    project = new Workspace(files);
    compilation = createCompilation({project: '.', cwd: project.root, host, ...options});
  };
  const scriptOf = async (name = 'a.js') => {
    const {diagnostics, outputs} = await compilation.emit({check: false});
    expect(diagnostics).toEqual([]);
    return outputs.find((output) => output.path.endsWith(`/${name}`)).text;
  };
  afterEach(async () => {
    await compilation.close();
    project[Symbol.dispose]();
  });

  it('tell apart the styles of two classes with one name', async () => {
    const scoped = (ink) =>
      `{ @Component({template: '', styles: 'b {color: ${ink}}'}) class A {} }`;
    start(
      {'a.ts': `import {Component} from '@angular/core'; ${scoped('RED')} ${scoped('BLUE')}`},
      {transformStyle: async ({text}) => text.toLowerCase()},
    );
    expect(await scriptOf()).toMatch(/color: red[^]*color: blue/);
  });

  it('transform each style, and again when it or what it depends on changes', async () => {
    let asked = [];
    start(FILES, {
      async transformStyle({text, ...style}) {
        asked.push(style);
        const ink = project.read('ink.txt');
        const dependencies = [project.pathOf('ink.txt')];
        return ink
          ? {text: text.replace('INK', ink), dependencies}
          : {error: 'no ink', dependencies};
      },
    });
    const colours = async () =>
      [...(await scriptOf()).matchAll(/(\w)\[_ngcontent-%COMP%\] \{color: (\w+)/g)].map(
        ([, tag, colour]) => `${tag} ${colour}`,
      );
    expect(await colours()).toEqual(['b red', 'i red', 'u red']);
    const owner = {path: project.pathOf('a.ts'), className: 'A'};
    expect(asked).toEqual([
      {kind: 'file', path: project.pathOf('a.scss'), owner, order: 0},
      {kind: 'inline', path: project.pathOf('a.ts'), owner, order: 0},
      {kind: 'element', path: project.pathOf('a.html'), owner, order: 2},
    ]);
    expect(compilation.watchedPaths()).toContain(project.pathOf('ink.txt'));

    project.write({'ink.txt': 'blue'});
    expect(await colours()).toEqual(['b blue', 'i blue', 'u blue']);
    project.write({'ink.txt': 'green'});
    compilation.update(['ink.txt']);
    expect(await colours()).toEqual(['b green', 'i green', 'u green']);

    asked = [];
    project.write({'a.scss': 's {color: INK}'});
    compilation.update(['a.scss']);
    expect(await colours()).toEqual(['s green', 'i green', 'u green']);
    expect(asked.map(({kind}) => kind)).toEqual(['file']);

    project.remove('ink.txt');
    compilation.update(['ink.txt']);
    const {diagnostics, outputs} = await compilation.emit();
    expect(diagnostics.map(({code, place}) => `${code} ${path.basename(place.path)}`)).toEqual([
      'TR2511 a.ts',
      'TR2511 a.ts',
      'TR2511 a.html',
    ]);
    expect(outputs).toEqual([]);
    project.write({'ink.txt': 'pink'});
    compilation.update(['ink.txt']);
    expect(await colours()).toEqual(['s pink', 'i pink', 'u pink']);
  });

  it('give the URLs of external styles, which without an answer are the paths of files', async () => {
    let answers = false;
    start(
      {...FILES, 'tsconfig.json': tsconfig({}, {externalRuntimeStyles: true})},
      {transformStyle: ({kind}) => (answers ? `${kind}.css` : undefined)},
    );
    const plain = await scriptOf();
    expect(plain).toContain(`ExternalStylesFeature([${JSON.stringify(project.pathOf('a.scss'))}])`);
    expect(plain).toContain('i[_ngcontent-%COMP%]');
    answers = true;
    const linked = await scriptOf();
    expect(linked).toContain('ExternalStylesFeature(["file.css", "inline.css", "element.css"])');
    expect(linked).not.toMatch(/styles:|encapsulation:/);
  });

  it('name the bundles of workers and lazy routes, in the code of decorators too', async () => {
    start(
      {
        'page.ts': 'export default class Page {}',
        'a.worker.ts': 'export {};',
        'a.ts': `import {NgModule, signal} from '@angular/core';
export const one = new Worker(new URL('./a.worker.ts', import.meta.url));
export const other = new Worker('./a.worker.ts');
@NgModule({providers: [
  {provide: 1, useFactory() { const s = signal(new SharedWorker(new URL(\`a.worker.ts\`, import.meta.url), {name: 'n'})); return s; }},
  {provide: 2, useValue: [{path: '', loadComponent: () => import('./page').then((m) => m.default),}]},
  {provide: 3, useValue: {loadChildren: () => import('./page').catch(() => [])}},
]}) export class A {}`,
      },
      {
        workerUrl: async ({path: file}) => `w"${fs.readFileSync(file).length}.js`,
        routeEntryName: (file) => path.relative(project.root, file),
      },
      {angularCompilerOptions: {supportTestBed: false}},
    );
    const script = (await scriptOf()).replace(/\s+/g, '').replaceAll(`'w"10.js'`, '"w\\"10.js"');
    expect(script).toContain('newWorker(newURL("w\\"10.js",import.meta.url),{type:"module"})');
    expect(script).toMatch(/newWorker\(.\.\/a\.worker\.ts.\)/);
    expect(script).toMatch(
      /SharedWorker\(newURL\("w\\"10.js",import.meta.url\),\{name:.n.\}\),.*debugName/,
    );
    expect(script.match(/ngServerMode\?\{ɵentryName:"page.ts"\}/g)).toHaveSize(1);
    project.write({'a.worker.ts': 'export {}; '});
    compilation.update(['a.worker.ts']);
    expect(await scriptOf()).toContain('11.js');
  });

  it('are joined by an option that keeps the JIT compiler out of the page', async () => {
    start(
      {
        'a.ts': `import {platformBrowserDynamic as start, VERSION} from '@angular/platform-browser-dynamic';
start(VERSION);`,
      },
      {},
      {angularCompilerOptions: {replaceDynamicBootstrap: true}},
    );
    const script = await scriptOf();
    expect(script).toMatch(
      /import \{ platformBrowser as start \} from .@angular\/platform-browser.;/,
    );
    expect(script).toMatch(/import \{ VERSION \} from .@angular\/platform-browser-dynamic.;/);
  });
});
