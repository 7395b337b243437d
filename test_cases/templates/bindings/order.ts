import {Component, Directive, EventEmitter, Input, Output} from '@angular/core';

@Directive({selector: '[tip]', exportAs: 'tip'})
export class Tip {
  @Input() tip: any;
  @Input() tipOf: any;
  @Output() tipChange = new EventEmitter<any>();
}

@Component({
  template: `
    <i [attr.role]="a" [tip]="a" title="t {{a}}" attr.lang="l {{a}}" [class.on]="a" [style.top.px]="a" [class]="a" [style]="a"></i>
  `,
  imports: [Tip],
})
export class Order {
  a: any;
}
