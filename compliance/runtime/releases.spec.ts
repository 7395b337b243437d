import {installedVersion} from '../../compiler/1-foundations/releases/installed.ts';
import {bundleApplication, openPage} from '../../tools/testing/runtime.ts';
import {MAJORS} from '../../tools/testing/workspace.ts';

const MAIN = `
import {Component, ElementRef, ViewChild, contentChild, signal, viewChild} from '@angular/core';
import {FormControl, FormsModule, ReactiveFormsModule} from '@angular/forms';

export const outside = {count: 0};

@Component({selector: 'x-counter', template: '{{ outside.count }}'})
export class Counter { outside = outside; }

@Component({template: '{{ tick() }}:<x-counter />', imports: [Counter]})
export class Detected { tick = signal(0); }

@Component({template: '{{ user?.name === null }}'})
export class Chained { user?: {name: string | null}; }

@Component({
  template: '<input [(ngModel)]="name" /><input [formControl]="city" />',
  imports: [FormsModule, ReactiveFormsModule],
})
export class Form { name = signal('Ada'); city = new FormControl('Turin'); }

@Component({selector: 'x-box', template: '<i #a>a</i><i #b>b</i><i #c>c</i><ng-content />'})
export class Box {
  a = viewChild<ElementRef>('a');
  @ViewChild('b') b?: ElementRef;
  c = viewChild.required<ElementRef>('c');
  d = contentChild<ElementRef>('d');
}

@Component({template: '<x-box><i #d>d</i></x-box>', imports: [Box]})
export class Queried { box = viewChild.required(Box); }

@Component({template: '<p [style.--gap]="gap"></p>', styles: 'p { margin: var(--gap) }'})
export class Styled { gap = '3px'; }
`;

for (const folder of MAJORS) {
  const version = installedVersion([folder]);
  const isEarlier = parseInt(version) < 22;

  describe(`an application on Angular ${version}`, () => {
    let page;
    beforeAll(async () => {
      page = openPage(await bundleApplication({'main.ts': MAIN}, '', folder));
    }, 120_000);
    afterAll(() => page.close());
    const mount = async (name) => {
      const zoneless = page.core.provideZonelessChangeDetection();
      return page.mount(name, [zoneless]);
    };

    it('runs on that release', () => expect(page.core.VERSION.full).toBe(version));

    it(`${isEarlier ? 'checks' : 'skips'} a component that names no strategy`, async () => {
      const {component, settle, text} = await mount('Detected');
      page.app.outside.count = 1;
      component.tick.set(1);
      await settle();
      expect(text()).toBe(isEarlier ? '1:1' : '1:0');
    });

    it(`gets ${isEarlier ? 'null' : 'undefined'} from ?.`, async () => {
      expect((await mount('Chained')).text()).toBe(String(isEarlier));
    });

    it('binds forms both ways', async () => {
      const {component, element, settle} = await mount('Form');
      const inputs = [...element.querySelectorAll('input')];
      expect(inputs.map(({value}) => value)).toEqual(['Ada', 'Turin']);
      for (const input of inputs) {
        input.value += '!';
        input.dispatchEvent(new page.Event('input'));
      }
      await settle();
      expect([component.name(), component.city.value]).toEqual(['Ada!', 'Turin!']);
    });

    it('answers each query with its own element', async () => {
      const box = (await mount('Queried')).component.box();
      const found = [box.a(), box.b, box.c(), box.d()];
      expect(found.map(({nativeElement}) => nativeElement.textContent).join('')).toBe('abcd');
    });

    it('sets a CSS variable under the name that its styles read', async () => {
      const {element} = await mount('Styled');
      expect(element.querySelector('p').style.getPropertyValue('--gap')).toBe('3px');
      expect(page.document.head.textContent).toContain('margin: var(--gap)');
    });
  });
}
