import {bundleApplication, openPage} from '../../tools/testing/runtime.ts';

const lazy = (name, declaration) => `import {Component, Pipe, input} from '@angular/core';
((globalThis as unknown as {loaded?: string[]}).loaded ??= []).push('${name}');
${declaration}`;

const FILES = {
  'chart.ts': lazy(
    'chart',
    `@Component({selector: 'x-chart', template: 'chart {{ n() }}'}) export default class Chart { n = input(0); }`,
  ),
  'shout.ts': lazy(
    'shout',
    `@Pipe({name: 'shout'}) export class Shout { transform(text: string) { return text + '!'; } }`,
  ),
  'broken.ts': lazy(
    'broken',
    `@Component({selector: 'x-broken', template: ''}) export class Broken {}\nif (Date.now()) throw new Error('offline');`,
  ),
  'main.ts': `import {Component, signal} from '@angular/core';
import Chart from './chart';
import {Shout} from './shout';
import {Broken} from './broken';

@Component({
  imports: [Chart],
  template: '@defer (when open(); prefetch when near()) { <x-chart [n]="n()" /> } @placeholder { soon }',
})
export class When { open = signal(false); near = signal(false); n = signal(1); }

@Component({
  imports: [Shout],
  template: \`@for (name of names; track name) {
    <button #more></button> @defer (on interaction(more)) { {{ name | shout }} } @placeholder { <i>?</i> }
  }\`,
})
export class Interaction { names = ['a', 'b']; }

@Component({template: '@defer (on hover) { shown } @placeholder { <p>point</p> }'})
export class Hover {}

@Component({imports: [Broken], template: '@defer (on immediate) { <x-broken /> } @error { failed }'})
export class Failing {}
`,
};

describe('@defer at run time', () => {
  let script, page;
  beforeAll(async () => (script = await bundleApplication(FILES)));
  beforeEach(() => (page = openPage(script)));
  afterEach(() => page.close());
  const loaded = () => [...(page.loaded ?? [])];

  it('loads a dependency when it is prefetched, and shows it when the condition holds', async () => {
    const {component, settle, text} = await page.mount('When');
    expect([text(), loaded()]).toEqual(['soon', []]);
    component.near.set(true);
    await settle();
    expect([text(), loaded()]).toEqual(['soon', ['chart']]);
    component.open.set(true);
    component.n.set(2);
    await settle();
    expect(text()).toBe('chart 2');
  });

  it('listens on the element that a trigger names, in each row of a loop', async () => {
    const {element, settle, text} = await page.mount('Interaction');
    expect([text(), loaded()]).toEqual(['??', []]);
    element.querySelectorAll('button')[1].click();
    await settle();
    expect([text(), loaded()]).toEqual(['? b!', ['shout']]);
  });

  it('listens on the placeholder when a trigger names nothing', async () => {
    const {element, settle, text} = await page.mount('Hover');
    expect(text()).toBe('point');
    element.querySelector('p').dispatchEvent(new page.Event('mouseenter'));
    await settle();
    expect(text()).toBe('shown');
  });

  it('shows the error block when a dependency fails to load', async () => {
    const {text} = await page.mount('Failing');
    expect([text(), loaded()]).toEqual(['failed', ['broken']]);
  });
});
