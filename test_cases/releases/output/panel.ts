import {ChangeDetectionStrategy, Component, ContentChild, Injectable, input, viewChild} from '@angular/core';

@Injectable()
export class Store {}

@Component({
  selector: 'section[panel]',
  template: `
    <p #first [style.--gap]="size()">{{ user?.name }}</p>
    <img #second [src]="picture" />
    @if (user) {
      <button (click)="(0)"></button>
    }
    @switch (size()) {
      @default {a}
      @case (1) {b}
    }
  `,
  styles: 'p { gap: var(--gap); b { top: 0 } }',
})
export class Panel {
  user?: {name: string};
  picture = '';
  size = input(0, {alias: 'gap'});
  first = viewChild('first');
  second = viewChild('second');
  @ContentChild('label') label: unknown;
}

@Component({template: '', changeDetection: ChangeDetectionStrategy.OnPush})
export class Pushed {}
