import {Component, Directive, EventEmitter, Input, Output} from '@angular/core';

@Directive({selector: '[tip]', exportAs: 'tip'})
export class Tip {
  @Input() tip: any;
  @Input() tipOf: any;
  @Output() tipChange = new EventEmitter<any>();
}

@Component({
  template: `
    <i [tip]="{size: 1, ...base, tags: [first, ...rest, 'last']}" (click)="run(...rest, [...rest])"></i>
  `,
  imports: [Tip],
})
export class Spread {
  base: any;
  first: any;
  rest: any;
  run: any;
}
