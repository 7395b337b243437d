import {Component, Directive, EventEmitter, Input, Output} from '@angular/core';

@Directive({selector: '[tip]', exportAs: 'tip'})
export class Tip {
  @Input() tip: any;
  @Input() tipOf: any;
  @Output() tipChange = new EventEmitter<any>();
}

@Component({
  template: `
    <p i18n="meaning|about@@nested">
      @for (row of a; track row) { <b *tip>{{ row }}</b> } @empty { <b>none</b><br *tip /> }
    </p>
  `,
  imports: [Tip],
})
export class NestedViews {
  a: any;
}
