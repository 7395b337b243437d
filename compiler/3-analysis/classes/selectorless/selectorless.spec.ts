import * as esbuild from 'esbuild';
import {JSDOM, VirtualConsole} from 'jsdom';
import fs from 'node:fs';
import {tsconfig, Workspace} from '../../../../tools/testing/workspace.ts';
import {createCompilation} from '../../../7-programs/api/index.ts';
import {trellis} from '../../../7-programs/plugins/esbuild.ts';

const ON = {experimentalSelectorless: true};

const PARTS = `
  import {Component, Directive, Input, TemplateRef, ViewContainerRef, inject, input, model, output} from '@angular/core';

  @Component({template: '<h2>{{heading()}}</h2><ng-content />', styles: 'h2 {color: rgb(1, 2, 3)}'})
  export class Card { heading = input(''); }

  @Directive({host: {'[title]': 'text()'}})
  export class Tip { text = input.required<string>(); }

  @Directive()
  export class Labelled {
    @Input('text') label = '';
    changes: string[] = [];
    ngOnChanges(changes: object) { this.changes.push(...Object.keys(changes)); }
  }

  @Directive({host: {'[attr.data-badge]': 'label', '[attr.data-changes]': 'changes', '(click)': 'seen.emit()'}})
  export class Badge extends Labelled { seen = output(); }

  @Directive({selector: 'i', host: {'(click)': 'value.set(value() + 1)', '[attr.data-host]': 'host?.heading()'}})
  export class Step { value = model(0); host = inject(Card, {optional: true}); }

  @Directive()
  export class Twice {
    constructor() {
      const [template, container] = [inject(TemplateRef), inject(ViewContainerRef)];
      for (const _ of [1, 2]) container.createEmbeddedView(template);
    }
  }

  @Directive({hostDirectives: [Step]})
  export class Stepper {}

  @Directive()
  export class Control { formField = input(''); }

  @Directive({selector: '[old]', standalone: false})
  export class Old {}
`;

const MAIN = `
  import {Component, input, signal, viewChildren} from '@angular/core';
  import {bootstrapApplication} from '@angular/platform-browser';
  import {Badge, Card, Labelled, Step, Tip as Hint, Tip, Twice} from './parts';

  @Component({selector: 'app-example', templateUrl: './example.html'})
  class Example { heading = signal('Admin'); count = signal(3); }

  @Component({
    selector: 'app-root',
    template: \`
      <Example:main />
      <Card id="two-way" heading="Host" @Step([(value)]="steps") #card>{{steps()}} {{card.heading()}}</Card>
      <i id="unmatched" text="outside" @Hint(text="inside")></i>
      <p id="repeated"><ng-template @Twice>x</ng-template></p>
      <svg><Tree:svg:g [depth]="1" /></svg>
      <ng-container @Labelled(text="inner" #labelled)><u>{{labelled.label}}</u></ng-container>
      <Tree:ul [depth]="3" />
      @defer (on immediate) { <Card:aside heading="Late" /> }
      <output>{{cards().length}}</output>\`,
  })
  class Root { steps = signal(5); cards = viewChildren(Card); }

  @Component({template: '{{depth()}}@if (depth() > 1) {<Tree [depth]="depth() - 1" />}'})
  class Tree { depth = input(0); }

  bootstrapApplication(Root);
`;

async function until(condition) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 10));
}

describe('a selectorless application on the stock runtime', () => {
  const logged = [];
  let window;
  const find = (selector) => window.document.querySelector(selector);

  beforeAll(async () => {
    using w = new Workspace({
      'tsconfig.json': tsconfig({}, ON),
      'parts.ts': PARTS,
      'main.ts': MAIN,
      'example.html': fs.readFileSync(new URL('example.html', import.meta.url)),
    });
    const {outputFiles} = await esbuild.build({
      absWorkingDir: w.root,
      entryPoints: ['main.ts'],
      bundle: true,
      write: false,
      plugins: [trellis({})],
    });
    const virtualConsole = new VirtualConsole();
    for (const level of ['error', 'warn', 'jsdomError'])
      virtualConsole.on(level, (...args) => logged.push(args));
    ({window} = new JSDOM('<app-root></app-root>', {runScripts: 'outside-only', virtualConsole}));
    window.eval(outputFiles[0].text);
    await until(() => find('aside') || logged.length > 0);
  });
  afterEach(() => expect(logged).toEqual([]));
  afterAll(() => window.close());

  it('renders a component in the chosen host, with its inputs, content and styles', () => {
    expect(find('main a[href="/admin"]').textContent.trim()).toBe('Admin No access');
    expect(window.getComputedStyle(find('a h2')).color).toBe('rgb(1, 2, 3)');
    expect(find('#two-way').localName).toBe('ng-component');
  });

  it('gives one input name a value for each directive, and reacts to an output', async () => {
    const link = find('a');
    expect([link.title, link.dataset.badge]).toEqual(['No access', '3 new']);
    link.removeAttribute('href');
    link.click();
    await until(() => link.dataset.badge === '0 new');
    expect(link.title).toBe('No access');
  });

  it("gives ngOnChanges the field's own name", () => {
    expect(find('a').dataset.changes).toMatch(/^label/);
  });

  it('binds both ways, and lets a directive inject the component', async () => {
    const card = find('#two-way');
    expect([card.textContent, card.dataset.host]).toEqual(['Host5 Host', 'Host']);
    card.click();
    await until(() => card.textContent === 'Host6 Host');
  });

  it('leaves no marker in the DOM, and applies no named class by its selector', () => {
    expect(find('#unmatched').title).toBe('inside');
    expect(find('#unmatched').getAttributeNames().sort()).toEqual(['id', 'text', 'title']);
    find('#unmatched').click();
    expect(window.document.body.innerHTML).not.toContain('::');
  });

  it('takes a host in a namespace, and a directive on a container', () => {
    expect([find('g').namespaceURI, find('g').textContent]).toEqual([
      'http://www.w3.org/2000/svg',
      '1',
    ]);
    expect(find('u').textContent).toBe('inner');
  });

  it('serves templates, recursion, deferred blocks and queries by class', async () => {
    expect(find('#repeated').textContent).toBe('xx');
    expect(find('ul').textContent).toBe('321');
    expect(find('aside').textContent).toBe('Late');
    await until(() => find('output').textContent === '2');
  });
});

/** For each template, its errors as `code@column`. */
async function errorsOf(templates, options = ON, fields = '') {
  const files = templates.flatMap((template, index) => [
    [`c${index}.html`, template],
    [
      `c${index}.ts`,
      `import {Component} from '@angular/core';
       import {Badge, Card, Control, Old, Step, Stepper, Tip} from './parts';
       @Component({templateUrl: './c${index}.html', ${fields}}) export class C { n = 1; }`,
    ],
  ]);
  using w = new Workspace({
    'tsconfig.json': tsconfig({}, options),
    'parts.ts': PARTS,
    ...Object.fromEntries(files),
  });
  const compilation = createCompilation({project: w.root});
  const diagnostics = await compilation
    .diagnostics({allErrors: true})
    .finally(() => compilation.close());
  return templates.map((_, index) =>
    diagnostics
      .filter(({place}) => place?.path.endsWith(`/c${index}.html`))
      .sort((a, b) => a.place.column - b.place.column)
      .map(({code, place}) => `${code}@${place.column}`)
      .join(' '),
  );
}

async function expectErrors(table, ...rest) {
  const templates = Object.keys(table);
  const found = await errorsOf(templates, ...rest);
  expect(Object.fromEntries(templates.map((template, index) => [template, found[index]]))).toEqual(
    table,
  );
}

describe('a selectorless template', () => {
  it('is type-checked directive by directive', () =>
    expectErrors({
      '<Card:b [heading]="\'a\'" @Tip(text="a") @Step([(value)]="n" #s)>{{s.value().toFixed()}}</Card:b>':
        '',
      '<Card [heading]="n" />': 'TS2322@8',
      '<b @Tip([text]="n") @Badge(text="a")></b>': 'TS2322@10',
      '<b @Tip(text="a" #t)>{{t.nope}}</b>': 'TS2339@26',
      '<b @Step((valueChange)="$event.nope")></b>': 'TS2339@32',
      '<b @Tip text="outside"></b>': 'NG8008@2',
      '<Card [nope]="n" />': 'NG8002@7',
    }));

  it('gets an error for a name that leads nowhere, and for what the runtime cannot express', () =>
    expectErrors({
      '<Crad />': 'TR5104@2',
      '<Tip />': 'TR5104@2',
      '<b @Card></b>': 'TR5104@5',
      '<b @Old></b>': 'TR5105@5',
      '<b @Tip(txet="a" (click)="n")></b>': 'TR5106@9 TR5106@19',
      '<b @Control(formField="a")></b>': 'TR5107@13',
      '<b @Badge @Badge></b>': 'TR5102@12',
      '<b @Stepper @Step></b>': 'TR5102@14',
      '<b @Badge([class.a]="n" *x i18n-text #r="x")></b>':
        'TR5103@11 TR5103@25 TR5103@28 TR5103@38',
      '<Card:ng-container />': 'TR5101@1',
      '<ng-content @Badge />': 'TR5101@1',
      '{n, plural, other {<Card />}}': 'TR5101@20',
      '<p ngNonBindable><Card /></p>': 'TR5101@18',
      '<Card:a></Card:b>': 'NG5002@9',
      '<b @Tip(text="a"></b>': 'NG5002@1 NG5002@18',
    }));

  it('cannot apply by name what a selector applies too', () =>
    expectErrors({'<i @Step></i>': 'TR5102@5', '<i></i><b @Step></b>': ''}, ON, 'imports: [Step]'));

  it('needs a standalone component and full compilation', async () => {
    await expectErrors({'<Card />': 'TR5105@2'}, ON, 'standalone: false');
    for (const compilationMode of ['partial', 'experimental-local']) {
      await expectErrors({'<Card />': 'TR5108@2', '<b></b>': ''}, {...ON, compilationMode});
    }
  });

  it('is ordinary markup without the option', () =>
    expectErrors({'<Card />': 'NG8001@1', '<b @Tip></b><DIV></DIV>': ''}, {}));
});
