import {launchBrowser, openTab} from '../../tools/testing/browser.ts';
import {bundleApplication} from '../../tools/testing/runtime.ts';

const FILES = {
  'outer.css': `
    :host { display: block; padding-top: 1px; --gap: 7px; }
    :host(.wide) { padding-top: 2px; }
    :host-context(.dark) p { padding-top: 3px; }
    p { color: rgb(1, 0, 0); margin-left: var(--gap); animation: pulse 100s paused; }
    :host ::ng-deep em { color: rgb(2, 0, 0); }
    @media (min-width: 1px) { p { margin-top: 4px; } }
    section { & p { margin-bottom: 5px; } }
    @keyframes pulse { from { opacity: 0.5; } }`,
  'main.ts': `import {Component, ViewEncapsulation} from '@angular/core';

@Component({selector: 'x-inner', template: '<p id="inner"><em id="deep"></em></p>'})
export class Inner {}

@Component({selector: 'x-none', template: '', styles: 'u { color: rgb(3, 0, 0); }', encapsulation: ViewEncapsulation.None})
export class None {}

@Component({
  selector: 'x-shadow',
  template: '<s id="shadowed"></s>',
  styles: 's { color: rgb(4, 0, 0); }',
  encapsulation: ViewEncapsulation.ShadowDom,
})
export class Shadow {}

@Component({
  imports: [Inner, None, Shadow],
  host: {id: 'host', class: 'wide'},
  template: '<section><p id="own"></p><x-inner /></section><x-none /><x-shadow />',
  styleUrl: './outer.css',
})
export class Outer {}
`,
};

const STRANGERS = `<style>* { margin: 0 }</style><body class="dark">
  <p id="stranger" style="animation: pulse 100s paused"></p><em id="far"></em><u id="global"></u><s id="light"></s>`;

describe('encapsulated styles in Chromium', () => {
  let browser, page;
  beforeAll(async () => {
    const content = await bundleApplication(FILES);
    browser = await launchBrowser();
    page = await openTab(browser);
    await page.setContent(STRANGERS);
    await page.addScriptTag({content});
    await page.evaluate('mount("Outer").then(() => {})');
  });
  afterAll(() => browser?.close());

  const BLACK = 'rgb(0, 0, 0)';
  const rows = [
    [
      "reach only the component's own elements",
      'color',
      {own: 'rgb(1, 0, 0)', inner: BLACK, stranger: BLACK},
    ],
    [
      'reach the host, by its class and by its context',
      'padding-top',
      {host: '2px', own: '3px', inner: '0px'},
    ],
    ['pierce below the host with ::ng-deep', 'color', {deep: 'rgb(2, 0, 0)', far: BLACK}],
    ['are scoped inside @media', 'margin-top', {own: '4px', inner: '0px'}],
    ['are scoped when nested', 'margin-bottom', {own: '5px', inner: '0px'}],
    ['read the custom properties they declare', 'margin-left', {own: '7px'}],
    ['keep their keyframes to themselves', 'opacity', {own: '0.5', stranger: '1'}],
    [
      'are global with None, and shut in with ShadowDom',
      'color',
      {global: 'rgb(3, 0, 0)', shadowed: 'rgb(4, 0, 0)', light: BLACK},
    ],
  ];
  for (const [name, property, expected] of rows) {
    it(name, async () => {
      const read = (element, each) => getComputedStyle(element).getPropertyValue(each);
      const actual = {};
      for (const id of Object.keys(expected))
        actual[id] = await page.locator(`#${id}`).evaluate(read, property);
      expect(actual).toEqual(expected);
    });
  }
});
