import {parseSync} from 'oxc-parser';
import {tsconfig, Workspace} from '../../tools/testing/workspace.ts';
import {Session} from '../6-driver/session.ts';
import {Checker} from './checker.ts';

const IMPORTS = `import {Component, Directive, Input} from '@angular/core';
import {DatePipe, JsonPipe, NgIf} from '@angular/common';\n`;
const DIAL = `import {Directive, Input} from '@angular/core';
@Directive({selector: 'x-dial', exportAs: 'dial'}) export class Dial { @Input() level = 0; }`;
const page = (members = '', imports = 'Dial') => `${IMPORTS}import {Dial} from './dial';
@Component({imports: [${imports}], templateUrl: './page.html'}) export class Page { ${members} }`;

describe('Checker', () => {
  let session, workspace, compilation;
  beforeAll(() => (session = new Session()));
  afterAll(() => session.close());
  afterEach(async () => {
    await compilation.dispose();
    workspace[Symbol.dispose]();
  });

  function start(files, angularOptions = {}) {
    const config = tsconfig({noEmit: true}, angularOptions);
    workspace = new Workspace({'tsconfig.json': config, 'dial.ts': DIAL, ...files});
    compilation = session.compilation({project: workspace.pathOf('tsconfig.json')});
  }
  const diagnostics = async () => (await compilation.build()).diagnostics;
  /** Each diagnostic as its code and the text that it underlines. */
  const underlined = async () =>
    (await diagnostics()).map(
      ({code, location: {file, start, end}}) => `${code} ${file.text.slice(start, end)}`,
    );
  const checkCode = () =>
    compilation.inspect(async (project) => {
      await project.refresh();
      const checker = new Checker(project.sources, project.resolver, project.analyzer);
      return checker.checkFile(workspace.pathOf('page.ts')).files[0].text;
    });

  it('offers the nearest name, and says who must import what', async () => {
    start({
      'page.ts': page(),
      'page.html': '<x-dail /> <x-dial [levl]="1" #d="dal" /> {{ 1 | jsn }} {{ 1 | date }}',
    });
    const texts = (await diagnostics()).map(({message, remedy}) => `${message} ${remedy}`);
    expect(texts).toEqual(
      jasmine.arrayWithExactContents(
        [
          /Did you mean 'x-dial'\? .* of Page/,
          /Did you mean 'level'\?/,
          /exported as 'dal'\. Did you mean 'dial'\?/,
          /Did you mean 'json'\?/,
          /Add DatePipe, from '@angular\/common', to 'imports' of Page/,
        ].map(jasmine.stringMatching),
      ),
    );
  });

  it('sees edits of a template, of its class and of a directive that it uses', async () => {
    start({'page.ts': page('size = 1;'), 'page.html': '<x-dial [level]="size" />'});
    expect(await underlined()).toEqual([]);
    workspace.write({'page.html': '<x-dial [level]="sise" />'});
    expect(await underlined()).toEqual(['TS2339 sise']);
    workspace.write({'page.html': '\n<x-dial\n[level]="sise" />'});
    expect(await underlined()).toEqual(['TS2339 sise']);
    workspace.write({'page.ts': page('sise = 1;')});
    expect(await underlined()).toEqual([]);
    workspace.write({'dial.ts': DIAL.replace('level = 0', "level = ''")});
    expect(await underlined()).toEqual(['TS2322 level']);
    workspace.write({'dial.ts': DIAL.replace('level = 0', 'depth = 0')});
    expect(await underlined()).toEqual(['NG8002 [level]="sise"']);
  });

  it('keeps the imports of check code through an edit that uses the same modules', async () => {
    const modules = async () => (await checkCode()).match(/(?<=from)"[^"]+"/g);
    start({
      'page.ts': page('', 'Dial, JsonPipe'),
      'page.html': '{{ 1 | json }} <x-dial [level]="1" />',
    });
    const before = await modules();
    workspace.write({
      'page.html': '<x-dial [level]="a" /> {{ b }} <ng-template #t /> {{ t | json }}',
    });
    expect(await modules()).toEqual(before);
    expect(before).toContain('"./dial"');
  });

  it("keeps users' text from breaking check code or hiding errors", async () => {
    const hostile = '*/ ` ${x} \u2028 \ufdd0 7\ufdd1 \ufdd2';
    start({
      'page.ts': page('list = [1];', 'Dial'),
      'page.html': `<x-dial level="${hostile}" (a*b)="$event" /> {{ '${hostile}' + first }}
        <b [id]="\`\ufdd2\\\`\${second}\` + /\ufdd2\\//.source"></b>
        <ng-template let-a="b c">{{ a }}</ng-template>
        {{ list.map(class => class.third) }} {{ list.map(_v0 => _v0.fourth) }}`,
    });
    expect(parseSync('check.ts', await checkCode()).errors).toEqual([]);
    expect(await underlined()).toEqual([
      'TS2322 level',
      'TS2339 first',
      'TS2339 second',
      'TS2339 third',
      'TS2339 fourth',
    ]);
  });

  it('adds nothing that follows from a parse error, and checks the rest', async () => {
    start({
      'page.ts': page('maybe?: string;', 'Dial, JsonPipe, NgIf'),
      'page.html': `<x-dial [level]="(1 | json" /> @if (maybe &&) { {{ maybe.length }} }
        <b *ngIf="(maybe">{{ maybe.length }}</b> <i>{{ nope }}</i>`,
    });
    const found = await underlined();
    expect(found.filter((each) => each.startsWith('NG5002')).length).toBe(3);
    expect(found.filter((each) => !each.startsWith('NG5002'))).toEqual(['TS2339 nope']);
  });

  it('checks names but no types for a class in a JavaScript file', async () => {
    start({
      'tsconfig.json': tsconfig({noEmit: true, allowJs: true}),
      'page.js': page('', ''),
      'page.html': '{{ nope }} <x-y /> {{ 1 | nopipe }}',
    });
    expect(await underlined()).toEqual(['NG8001 <x-y />', 'NG8004 nopipe']);
  });

  it('gives an extended diagnostic the configured severity', async () => {
    const checks = {unusedLetDeclaration: 'warning'};
    start(
      {'page.ts': page('', 'Dial'), 'page.html': '@let a = 1; <b class.on></b>'},
      {extendedDiagnostics: {defaultCategory: 'error', checks}},
    );
    expect((await diagnostics()).map(({code, severity}) => `${severity} ${code}`)).toEqual([
      'error NG8104',
      'warning NG8112',
      'error NG8113',
    ]);
  });

  it('checks the classes that a selectorless template names', async () => {
    start(
      {
        'page.ts': page('', ''),
        'page.html': `<b @Dial([level]="1")></b> <b @Dial([level]="'a'")></b>`,
      },
      {experimentalSelectorless: true},
    );
    expect(await underlined()).toEqual(['TS2322 level']);
  });

  describe('reportUnusedImportArrays', () => {
    const files = {
      'page.ts': `${IMPORTS}
        @Directive({selector: '[a]'}) export class A {}
        @Directive({selector: '[b]'}) export class B {}
        const UNUSED = [A];
        const MIXED = [A, B];
        const NAMED = [[A]];
        export const SHARED = [A];
        @Component({imports: [...UNUSED, ...MIXED, SHARED], template: '<i b></i>'}) export class One {}
        @Component({imports: NAMED, template: ''}) export class Two {}
        export function create() {
          const UNUSED = [B];
          const SHARED = [A];
          @Component({imports: [UNUSED, ...SHARED], template: '<i b></i>'}) class Three {}
        }`,
    };

    it('reports unexported arrays, as the scope resolves their names', async () => {
      start(files, {reportUnusedImportArrays: true});
      expect((await diagnostics()).map(({message}) => message)).toEqual([
        "The template of One uses nothing from the array 'UNUSED'.",
        "The template of Two uses nothing from the array 'NAMED'.",
        "The template of Three uses nothing from the array 'SHARED'.",
      ]);
    });

    it('is off unless asked for', async () => {
      start(files);
      expect(await diagnostics()).toEqual([]);
    });
  });
});
