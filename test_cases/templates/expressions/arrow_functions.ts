import {Component, Directive, EventEmitter, Input, Output} from '@angular/core';

@Directive({selector: '[tip]', exportAs: 'tip'})
export class Tip {
  @Input() tip: any;
  @Input() tipOf: any;
  @Output() tipChange = new EventEmitter<any>();
}

@Component({
  template: `
    <i #mark [tip]="apply(() => suffix)"></i>
    @for (group of rows; track group) {
      {{ apply(() => group.name + mark.id + suffix) }}
    }
  `,
  imports: [Tip],
})
export class ArrowFunctions {
  rows: any;
  apply: any;
  suffix: any;
}
