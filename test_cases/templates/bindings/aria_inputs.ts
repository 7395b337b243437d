import {Component, Directive, EventEmitter, Input, Output} from '@angular/core';

@Directive({selector: '[tip]', exportAs: 'tip'})
export class Tip {
  @Input() tip: any;
  @Input() tipOf: any;
  @Output() tipChange = new EventEmitter<any>();
}

@Component({
  template: `
    <i tip [aria-label]="a" aria-description="{{ a }}"></i>
  `,
  imports: [Tip],
})
export class AriaInputs {
  a: any;
}
