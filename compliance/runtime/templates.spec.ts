import {bundleApplication, openPage} from '../../tools/testing/runtime.ts';

const MAIN = `import {Component, Directive, Pipe, input, model, signal} from '@angular/core';

@Pipe({name: 'join'})
export class Join { transform(...parts: unknown[]) { return parts.join('-'); } }

@Directive({selector: '[probe]'})
export class Probe {
  static seen: unknown[] = [];
  probe = input<unknown>();
  ngOnChanges() { Probe.seen.push(this.probe()); }
}

@Component({selector: 'x-step', template: '<button (click)="n.set(n() + 1)">{{ n() }}</button>'})
export class Step { n = model(0); }

@Component({selector: 'x-card', template: '[<ng-content select="b">untitled</ng-content>|<ng-content />]'})
export class Card {}

@Component({
  imports: [Join],
  template: \`<input #field value="f">
    @let prefix = 'p' | join: 1 : 2 : 3 : 4;
    @for (row of rows(); track row.id; let r = $index, isLast = $last) {
      @for (cell of row.cells; track $index) {
        @if (cell; as shown) { <a (click)="log.push([prefix, field.value, r, $index, isLast, shown])">{{ shown }}</a> }
      } @empty { none }
    }\`,
})
export class Table {
  rows = signal([{id: 1, cells: ['a', 'b']}, {id: 2, cells: []}]);
  log: unknown[] = [];
}

@Component({
  imports: [Probe],
  template: '<i [probe]="{a: [a()]}"></i> @for (k of [10]; track k) { <i [probe]="() => k + b()"></i> } {{ b() }}',
})
export class Memos { a = signal(1); b = signal(1); }

@Component({imports: [Step], template: '<x-step [(n)]="held" /><x-step [(n)]="plain.n" />'})
export class TwoWay { held = signal(1); plain = {n: 5}; }

@Component({imports: [Card], template: '<x-card>body @if (titled()) { <b>title</b> }</x-card> <x-card>alone</x-card>'})
export class Projecting { titled = signal(true); }

@Component({
  template: \`@boundary { {{ risky() }} }
    @error (let e = $error; when e.message === 'soft') { <a (click)="failure.set(''); $reset()">retry</a> }
    @error { lost }\`,
})
export class Guarded {
  failure = signal('');
  risky() { if (this.failure()) throw new Error(this.failure()); return 'fine'; }
}

@Component({
  template: '<a [href]="url" [innerHTML]="markup" [style.width.px]="3" [class]="{k: true}" [class.l]="true"></a>',
  host: {class: 'h', '[class.on]': 'on()', '[attr.data-on]': 'on()', '(document:keyup)': 'on.set(true)'},
})
export class Styled { url = 'javascript:go()'; markup = '<b onclick="go()">b</b>'; on = signal(false); }

@Component({template: '{{ $safeNavigationMigration(find()?.a) === null }} {{ find()?.a === undefined }} {{ $safeNavigationMigration(count()?.n) }}'})
export class Safe {
  find(): {a: 1} | null { return null; }
  count(): {n: number} | null { return {n: 7}; }
}
`;

describe('templates at run time', () => {
  let script, page;
  beforeAll(async () => (script = await bundleApplication({'main.ts': MAIN})));
  beforeEach(() => (page = openPage(script)));
  afterEach(() => page.close());
  const plain = (value) => JSON.parse(JSON.stringify(value));

  it('gives a listener the present variables of every view around it', async () => {
    const {element, component, settle, text} = await page.mount('Table');
    expect(text()).toBe('ab none');
    element.querySelectorAll('a')[1].click();
    component.rows.update((rows) => rows.toReversed());
    await settle();
    element.querySelector('a').click();
    expect(plain(component.log)).toEqual([
      ['p-1-2-3-4', 'f', 0, 1, false, 'b'],
      ['p-1-2-3-4', 'f', 1, 0, true, 'a'],
    ]);
  });

  it('keeps a literal until a part changes, and an arrow function for good', async () => {
    const {component, settle} = await page.mount('Memos');
    const {seen} = page.app.Probe;
    component.b.set(2);
    await settle();
    expect([seen.length, seen[1]()]).toEqual([2, 12]);
    component.a.set(3);
    await settle();
    expect([seen.length, plain(seen[2])]).toEqual([3, {a: [3]}]);
  });

  it('writes a two-way binding to a signal and to a property', async () => {
    const {element, component, settle, text} = await page.mount('TwoWay');
    for (const button of element.querySelectorAll('button')) button.click();
    await settle();
    expect([component.held(), component.plain.n, text()]).toEqual([2, 6, '26']);
  });

  it('projects a block as its only element, and shows a fallback for no content', async () => {
    const {text} = await page.mount('Projecting');
    expect(text()).toBe('[title|body ][untitled|alone]');
  });

  it('shows the handler that an error passes the test of, and recovers', async () => {
    const handled = [{provide: page.core.ErrorHandler, useValue: {handleError() {}}}];
    const {element, component, settle, text} = await page.mount('Guarded', handled);
    const shown = [text()];
    for (const step of [
      () => component.failure.set('soft'),
      () => element.querySelector('a').click(),
      () => component.failure.set('hard'),
    ]) {
      step();
      await settle();
      shown.push(text());
    }
    expect(shown).toEqual(['fine', 'retry', 'fine', 'lost']);
  });

  it('sanitizes and styles an element, and binds its host', async () => {
    const {element, settle} = await page.mount('Styled');
    expect(element.innerHTML).toBe(
      '<a class="k l" style="width: 3px;" href="unsafe:javascript:go()"><b>b</b></a>',
    );
    page.document.dispatchEvent(new page.Event('keyup'));
    await settle();
    expect([element.className, element.dataset.on]).toEqual(['h on', 'true']);
  });

  it('tells the two meanings of ?. apart', async () => {
    const {text} = await page.mount('Safe');
    expect(text()).toBe('true true 7');
  });
});
