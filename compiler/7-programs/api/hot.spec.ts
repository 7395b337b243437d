import {build} from 'esbuild';
import fs from 'node:fs';
import {openPage} from '../../../tools/testing/runtime.ts';
import {tsconfig, Workspace} from '../../../tools/testing/workspace.ts';
import {createCompilation, hotUpdates, link} from './index.ts';

const FILES = {
  'tsconfig.json': tsconfig({}, {_enableHmr: true}),
  'parts.ts': `import {Component, Pipe} from '@angular/core';
export const enum Far { A = 'far' }
@Pipe({name: 'loud'}) export class Loud { transform(text: string) { return text.toUpperCase(); } }
@Component({selector: 'x-part', template: 'part'}) export class Part {}`,
  'app.ts': `import {Component, inject, InjectionToken, signal} from '@angular/core';
import {Far, Loud, Part} from './parts';
export const WORDS = new InjectionToken<string>('words');
const id = 'id', t = 't', m = 'm';
@Component({
  selector: 'x-words',
  template: \`{{words}}\`,
})
export class Words { words = inject(WORDS); }
@Component({
  templateUrl: './app.html',
  styleUrl: './app.css',
  imports: [Loud, Part, Words],
  viewProviders: [{provide: WORDS, useFactory: (): string => { return [id, t, m, Far.A].join() as string; }}],
})
export class App { count = signal(0); }
@Component({template: 'lazy', providers: [{provide: 1, useValue: () => import('./parts')}]})
export class Lazy {}`,
  'nested.ts': `import {Component} from '@angular/core';
export namespace Inside { @Component({template: 'inside'}) export class Deaf {} }
export function one() { @Component({template: 'one'}) class Twin {} return Twin; }
export function two() { @Component({template: 'two'}) class Twin {} return Twin; }`,
  'kinds.d.ts': `declare const enum Everywhere { A = 'a' }`,
  'lowered.ts': `import {Component} from '@angular/core';
import * as parts from './parts';
@Component({template: 'global', providers: [{provide: 1, useFactory: () => Everywhere.A}]}) export class A {}
@Component({template: 'qualified', providers: [{provide: 1, useFactory: () => parts.Far.A}]}) export class B {}
@Component({template: 'raw', providers: [{provide: 1, useFactory: () => String.raw\`</script>\`}]}) export class C {}
@Component({template: 'fresh', providers: [{provide: 1, useClass: class {}}]}) export class D {}`,
  'app.html': '{{count()}} <x-words />',
  'app.css': 'b {color: red}',
  'entry.js': `import {createComponent} from '@angular/core';
import {createApplication} from '@angular/platform-browser';
import {App} from './out/app.js';
globalThis.started = createApplication().then((application) => {
  const hostElement = document.body.appendChild(document.createElement('div'));
  const reference = createComponent(App, {environmentInjector: application.injector, hostElement});
  application.attachView(reference.hostView);
  return {application, app: reference.instance};
});`,
};

/** Stands in for a development server: `import()` becomes `require`, and events are sent by hand. */
const SERVER = `const listeners = [], modules = {};
globalThis.meta = {url: 'http://localhost/', hot: {on: (_, listener) => listeners.push(listener)}};
globalThis.require = (url) => ({__esModule: true, default: modules[encodeURIComponent(new URL(url).searchParams.get('c'))]});
globalThis.send = (id, text) => {
  modules[id] = eval('(' + text.replace('export default', '') + ')');
  for (const listener of listeners) listener({id, timestamp: 1});
};`;

describe('hot replacement', () => {
  let project, compilation, first;
  const emit = async () => {
    const {diagnostics, outputs} = await compilation.emit({check: false});
    expect(diagnostics).toEqual([]);
    return outputs;
  };
  const edit = (name, from, to) => project.write({[name]: project.read(name).replace(from, to)});
  const idsAfter = async (...change) => {
    edit(...change);
    return hotUpdates(first, await emit())?.map(({id}) => decodeURIComponent(id)) ?? 'reload';
  };
  beforeAll(async () => {
    project = new Workspace(FILES);
    compilation = createCompilation({project: '.', cwd: project.root});
    // As a server that reads a build's files has them.
    first = JSON.parse(JSON.stringify(await emit()));
  });
  afterEach(() => project.write(FILES));
  afterAll(async () => {
    await compilation.close();
    project[Symbol.dispose]();
  });

  for (const [what, change, expected] of [
    ['a template', ['app.html', '{{', '<x-part />{{'], ['app.ts@App']],
    ['a style sheet', ['app.css', 'red', 'blue'], ['app.ts@App']],
    ['an inline template', ['app.ts', '{{words}}', '\n\n{{words}}!'], ['app.ts@Words']],
    ['a first inline style', ['app.ts', '`,\n', "`, styles: 'i {}'\n"], ['app.ts@Words']],
    ['nothing that runs', ['app.ts', '<string>', '<string >'], []],
    ['a member', ['app.ts', 'signal(0)', 'signal(1)'], 'reload'],
    ['a selector', ['app.ts', "'x-words'", "'x-words, x-w'"], 'reload'],
    ['a const enum', ['parts.ts', "'far'", "'near'"], 'reload'],
    ['a component that imports by a relative URL', ['app.ts', "'lazy'", "'late'"], 'reload'],
    ['a component that names a global const enum', ['lowered.ts', "'global'", "''"], 'reload'],
    ["a component that names a module's const enum", ['lowered.ts', "'qualified'", "''"], 'reload'],
    ['a component with code that oxc would change', ['lowered.ts', "'raw'", "''"], 'reload'],
    ['a component whose decorator makes a class', ['lowered.ts', "'fresh'", "''"], 'reload'],
    ['a component in a namespace', ['nested.ts', "'inside'", "'in'"], 'reload'],
    ['one of two components with one name', ['nested.ts', "'one'", "'1'"], 'reload'],
    ['a template that now uses its own component', ['parts.ts', "'part'", "'<x-part/>'"], 'reload'],
  ]) {
    it(`answers an edit to ${what} with ${JSON.stringify(expected)}`, async () => {
      expect(await idsAfter(...change)).toEqual(expected);
    });
  }

  it('changes a running page and keeps its instances', async () => {
    for (const {path, text} of first) project.write({[path.slice(project.root.length)]: text});
    const linker = ({onLoad}) =>
      onLoad({filter: /\.mjs$/}, ({path}) => ({
        contents: link(path, fs.readFileSync(path, 'utf8')).text,
      }));
    const {outputFiles} = await build({
      entryPoints: [project.pathOf('entry.js')],
      plugins: [{name: 'link', setup: linker}],
      define: {'import.meta': 'meta'},
      supported: {'dynamic-import': false},
      bundle: true,
      write: false,
      logLevel: 'silent',
    });
    project.remove('out');
    const page = openPage(SERVER + outputFiles[0].text);
    try {
      const {application, app} = await page.started;
      const text = async () => {
        await new Promise((resolve) => setTimeout(resolve));
        await application.whenStable();
        return page.document.body.textContent;
      };
      app.count.set(7);
      expect(await text()).toBe('7 id,t,m,far');

      edit('app.html', '{{count()}}', `@if (count()) {<x-part />} {{'is ' + count() | loud}}`);
      edit('app.css', 'red', 'blue');
      for (const {id, module} of hotUpdates(first, await emit())) page.send(id, module);
      expect(await text()).toBe('part IS 7 id,t,m,far');
      expect(page.document.head.textContent).toContain('blue');
    } finally {
      page.close();
    }
  });
});
