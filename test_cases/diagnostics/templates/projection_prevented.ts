import {Component} from '@angular/core';

@Component({selector: 'x-card', template: `<ng-content select="[heading]" /> <ng-content />`})
export class Card {}

@Component({
  imports: [Card],
  template: `
    <x-card>
      @if (open) { <b heading></b> text }
      @for (item of []; track item) { @let a = 1; <b heading>{{ a }}</b> } @empty { <b heading></b> <b></b> }
    </x-card>
  `,
})
export class Page {
  open = true;
}
