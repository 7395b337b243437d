import {bundleApplication, openPage} from '../../tools/testing/runtime.ts';
import {tsconfig} from '../../tools/testing/workspace.ts';

const FILES = {
  'tsconfig.json': tsconfig({}, {enableI18nLegacyMessageIdFormat: false}),
  'main.ts': `import {Component, signal} from '@angular/core';

@Component({
  template: \`<p i18n="@@basket">{count(), plural,
    =0 {No apples} one {One <b>apple</b>} other {{{ count() }} apples for {owner(), select, me {me} other {them}}}}</p>\`,
})
export class Basket { count = signal(0); owner = signal('me'); }

@Component({template: '<p i18n i18n-title="@@hint" title="For {{ name }}">Hello <b>{{ name }}</b>, at {{ hour }}</p>'})
export class Greeting { name = 'Zoé'; hour = 9; }

@Component({template: '<p i18n="@@later">Start @defer (when open()) {<b>{{ word }}</b>} @placeholder {wait} end</p>'})
export class Later { open = signal(false); word = 'now'; }
`,
};

// The greeting's id is the one that the runtime computes from its text.
const PRELUDE = `import '@angular/localize/init';
import {loadTranslations, ɵcomputeMsgId} from '@angular/localize';
loadTranslations({
  basket: '{VAR_PLURAL, plural, =0 {Aucune pomme} one {{START_BOLD_TEXT}Une{CLOSE_BOLD_TEXT} pomme} other {Pour {VAR_SELECT, select, me {moi} other {eux}}, {INTERPOLATION} pommes}}',
  hint: 'Pour {$INTERPOLATION}',
  [ɵcomputeMsgId('Hello {$START_BOLD_TEXT}{$INTERPOLATION}{$CLOSE_BOLD_TEXT}, at {$INTERPOLATION_1}')]:
    'À {$START_BOLD_TEXT}{$INTERPOLATION_1} h{$CLOSE_BOLD_TEXT}, bonjour {$INTERPOLATION}',
  later: 'Début {$START_BLOCK_DEFER}voici {$START_BOLD_TEXT}{$INTERPOLATION}{$CLOSE_BOLD_TEXT}{$CLOSE_BLOCK_DEFER}{$START_BLOCK_PLACEHOLDER}attendez{$CLOSE_BLOCK_PLACEHOLDER} fin',
});`;

describe('translated messages at run time', () => {
  let page;
  beforeAll(async () => (page = openPage(await bundleApplication(FILES, PRELUDE))));
  afterAll(() => page?.close());

  it('follow the cases of a nested ICU message', async () => {
    const {component, element, settle, text} = await page.mount('Basket');
    expect(text()).toBe('Aucune pomme');
    component.count.set(1);
    await settle();
    expect([text(), element.querySelector('b').textContent]).toEqual(['Une pomme', 'Une']);
    component.count.set(3);
    await settle();
    expect(text()).toBe('Pour moi, 3 pommes');
    component.owner.set('you');
    await settle();
    expect(text()).toBe('Pour eux, 3 pommes');
  });

  it('may reorder elements and values, and reach attributes', async () => {
    const {element, text} = await page.mount('Greeting');
    expect(text()).toBe('À 9 h, bonjour Zoé');
    expect([element.querySelector('b').textContent, element.querySelector('p').title]).toEqual([
      '9 h',
      'Pour Zoé',
    ]);
  });

  it('reach into the blocks of @defer', async () => {
    const {component, settle, text} = await page.mount('Later');
    expect(text()).toMatch(/^Début.*attendez/);
    component.open.set(true);
    await settle();
    expect(text()).toMatch(/^Début.*voici now/);
    expect(text()).not.toContain('attendez');
  });
});
