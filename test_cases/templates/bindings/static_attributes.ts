import {Component, Directive, EventEmitter, Input, Output} from '@angular/core';

@Directive({selector: '[tip]', exportAs: 'tip'})
export class Tip {
  @Input() tip: any;
  @Input() tipOf: any;
  @Output() tipChange = new EventEmitter<any>();
}

@Component({
  template: `
    <i ngProjectAs="b[c]" id="x" style="fontSize: 1px; background: url(a;b)" class="k  l" [tip]="a" (click)="a()"></i>
    <svg><use xlink:href="#u" /></svg>
  `,
  imports: [Tip],
})
export class StaticAttributes {
  a: any;
}
