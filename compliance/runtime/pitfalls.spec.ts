/** Inputs that other Angular compilers have miscompiled, in output that looked right. */
import {bundleApplication, openPage} from '../../tools/testing/runtime.ts';
import {tsconfig} from '../../tools/testing/workspace.ts';

const FILES = {
  'services.ts': `import {Directive, Injectable, InjectionToken} from '@angular/core';
@Injectable({providedIn: 'root'}) export class Logger { kind = 'imported'; }
export interface Settings { level: number }
export const SETTINGS = new InjectionToken<Settings>('settings', {factory: () => ({level: 3})});
@Directive({selector: '[mark]'}) export class Mark { id = 'marked'; }`,
  'main.ts': `import {JsonPipe, UpperCasePipe} from '@angular/common';
import {Component, Directive, Inject, Injectable, InjectionToken, ViewChild, forwardRef, inject, signal} from '@angular/core';
import {outputFromObservable} from '@angular/core/rxjs-interop';
import {Subject} from 'rxjs';
import {Logger as Journal, SETTINGS, type Settings} from './services';
import * as services from './services';

@Component({template: '<i [id]="a?.name" [title]="b?.inner?.name ?? 0" [attr.lang]="b?.get()?.name"></i>{{ typeof a?.name }}'})
export class SafeReads {
  a = null as {name: string} | null;
  b = null as {inner?: {name: string}; get(): {name: string} | null} | null;
}

@Component({imports: [JsonPipe], template: '{{ [0, ...list()] | json }} {{ {...base, b: list().length} | json }} {{ sum(...list()) }}'})
export class Spread {
  list = signal([1, 2]);
  base = {a: 1};
  sum = (...values: number[]) => values.reduce((a, b) => a + b);
}

@Component({imports: [UpperCasePipe], template: '@let who = name() + "?"; @if (who) { {{ \`\${name() | uppercase} \${who}\` }} }'})
export class TemplateLiteral { name = signal('ada'); }

@Component({template: '{{ (a ?? 0) + b }} {{ b - (b - 1) }} {{ (-b) ** 2 }} {{ (b > 1 ? 1 : 2) * 5 }}'})
export class Parentheses { a = 5 as number | null; b = 2; }

@Injectable({providedIn: 'root'}) export class Logger { kind = 'local'; }
@Component({template: '{{ journal.kind }} {{ settings.level }}'})
export class Tokens {
  constructor(public journal: Journal, @Inject(SETTINGS) public settings: Settings) {}
}

const WORD = new InjectionToken<string>('word');
const NAMED = [{provide: WORD, useValue: 'named'}];
const provideWord = (word: string) => [{provide: WORD, useValue: word}];
@Component({selector: 'x-named', template: '{{ word }}', providers: NAMED})
export class Named { word = inject(WORD); }
@Component({selector: 'x-called', template: '{{ word }}', viewProviders: provideWord('called'), providers: provideWord('outer')})
export class Called { word = inject(WORD); }
@Component({imports: [Named, Called], template: '<x-named />,<x-called />,{{ below.word }}', providers: [forwardRef(() => Below)]})
export class Providers { below = inject(Below); }
@Injectable() class Below { word = 'below'; }

@Injectable({
  providedIn: 'root',
  useFactory: () => {
    const counter = new Counter();
    for (const step of [1, 2]) counter.total += step;
    return counter;
  },
})
export class Counter { total = 0; }
@Component({template: '{{ counter.total }}'})
export class Factory { counter = inject(Counter); }

@Directive({selector: '[ticker]'})
export class Ticker { source = new Subject<number>(); ticked = outputFromObservable(this.source, {alias: 'tick'}); }
@Component({imports: [Ticker], template: '<b ticker (tick)="last.set($event + 1)">{{ last() }}</b>'})
export class Observed { last = signal(0); @ViewChild(Ticker) ticker!: Ticker; }

@Component({imports: [services.Mark], template: '<b mark></b>'})
export class Queried { @ViewChild(services.Mark) mark!: services.Mark; }
`,
};

for (const compilationMode of ['full', 'partial']) {
  describe(`code from a ${compilationMode} compilation`, () => {
    let page;
    beforeAll(async () => {
      page = openPage(
        await bundleApplication({...FILES, 'tsconfig.json': tsconfig({}, {compilationMode})}),
      );
    });
    afterAll(() => page?.close());
    const textOf = async (name) => (await page.mount(name)).text();

    it('guards every safe read of an element, and yields undefined', async () => {
      const {element, text} = await page.mount('SafeReads');
      const {title, lang} = element.querySelector('i');
      expect([text(), title, lang]).toEqual(['undefined', '0', '']);
    });

    it('spreads arrays, objects and arguments, and follows their changes', async () => {
      const {component, settle, text} = await page.mount('Spread');
      expect(text()).toBe('[ 0, 1, 2 ] { "a": 1, "b": 2 } 3');
      component.list.set([7]);
      await settle();
      expect(text()).toBe('[ 0, 7 ] { "a": 1, "b": 1 } 7');
    });

    it('resolves a pipe and a @let inside a template literal', async () => {
      expect(await textOf('TemplateLiteral')).toBe('ADA ada?');
    });

    it('keeps the parentheses that matter', async () => {
      expect(await textOf('Parentheses')).toBe('7 1 4 5');
    });

    it('injects by an aliased import, and by @Inject beside a type-only one', async () => {
      expect(await textOf('Tokens')).toBe('imported 3');
    });

    it('takes providers from a name, a call and a class declared below', async () => {
      expect(await textOf('Providers')).toBe('named,called,below');
    });

    it('runs every statement of a useFactory', async () => {
      expect(await textOf('Factory')).toBe('3');
    });

    it('listens to outputFromObservable()', async () => {
      const {component, settle, text} = await page.mount('Observed');
      component.ticker.source.next(4);
      await settle();
      expect(text()).toBe('5');
    });

    it('queries by a type from a namespace import', async () => {
      expect((await page.mount('Queried')).component.mark.id).toBe('marked');
    });
  });
}
