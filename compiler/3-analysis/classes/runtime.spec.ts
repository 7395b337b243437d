import {bundleApplication, openPage} from '../../../tools/testing/runtime.ts';

const FILES = {
  'parent.ts': `import {Component} from '@angular/core';
@Component({selector: 'x-parent', template: 'parent <x-child />', standalone: false})
export class Parent { name = 'of tree'; }`,
  'child.ts': `import {Component} from '@angular/core';
import {Parent} from './parent';
@Component({selector: 'x-child', template: 'child {{ parent.name }}', standalone: false})
export class Child { constructor(readonly parent: Parent) {} }`,
  'jit.ts': `
import {Attribute, Component, ElementRef, Input, model, signal, viewChild} from '@angular/core';

@Component({jit: true, selector: 'x-late', template: '<b #own>{{ title }} {{ size() }} {{ role }}</b>'})
export class Late {
  @Input('heading') title = '';
  size = model(0);
  own = viewChild.required<ElementRef>('own');
  constructor(readonly element: ElementRef, @Attribute('role') readonly role: string) {}
}

@Component({jit: true, imports: [Late], template: '<x-late heading="size" role="note" [(size)]="size" />'})
export class Jit { size = signal(2); late = viewChild.required(Late); }`,
  'main.ts': `
import {
  Component, Directive, HostBinding, HostListener, Injectable, Input, NgModule, Optional, Service,
  SkipSelf, inject, input, numberAttribute, signal,
} from '@angular/core';
import {Child} from './child';
import {Parent} from './parent';

export {Jit} from './jit';

@NgModule({declarations: [Parent, Child], exports: [Parent]})
export class Tree {}

@Component({imports: [Tree], template: '<x-parent />'})
export class Cyclic {}

@Directive()
export class Counter {
  @Input({transform: numberAttribute}) step = 1;
  count = signal(0);
  #outer = inject(Counter, {optional: true, skipSelf: true});
  @HostListener('click') add() { this.count.update((count) => count + this.step); }
}

@Directive()
export class Labelled {
  label = input('');
  @HostBinding('title') get title() { return this.label(); }
}

@Component({
  selector: 'x-clicks',
  template: '{{ count() }}',
  hostDirectives: [{directive: Labelled, inputs: ['label: hint']}],
})
export class Clicks extends Counter {}

@Component({imports: [Clicks], template: '<x-clicks step="5" hint="more" />'})
export class Composed {}

const Tagged = (target: {tag?: string; prototype: object}) => { target.tag = 'tagged'; };

@Service()
export class Clock { zone = 'utc'; }

@Tagged
@Injectable({providedIn: 'root'})
export class Store {
  clock = inject(Clock);
  constructor(@Optional() @SkipSelf() readonly outer: Store) {}
}

@Component({template: '{{ store.clock.zone }} {{ store.outer?.outer === null }}', providers: [Store]})
export class Injected { constructor(readonly store: Store) {} }
`,
};

describe('compiled classes at run time', () => {
  let page;
  beforeAll(async () => {
    page = openPage(await bundleApplication(FILES, `import '@angular/compiler';`));
  });
  afterAll(() => page.close());

  it('render a component whose NgModule supplies what it could not import', async () => {
    expect((await page.mount('Cyclic')).text()).toBe('parent child of tree');
  });

  it('give the JIT compiler the inputs, models, queries and parameters of a class', async () => {
    const {component, settle, text} = await page.mount('Jit');
    expect(text()).toBe('size 2 note');
    const late = component.late();
    expect([late.element.nativeElement.tagName, late.own().nativeElement.tagName]).toEqual([
      'X-LATE',
      'B',
    ]);
    late.size.set(3);
    await settle();
    expect(component.size()).toBe(3);
  });

  it('join inherited members, a transform and a host directive', async () => {
    const {element, settle, text} = await page.mount('Composed');
    const clicks = element.querySelector('x-clicks');
    clicks.click();
    await settle();
    expect([text(), clicks.title]).toEqual(['5', 'more']);
  });

  it("inject a service, and a class that has someone else's decorator too", async () => {
    expect((await page.mount('Injected')).text()).toBe('utc true');
    expect(page.app.Store.tag).toBe('tagged');
  });
});
