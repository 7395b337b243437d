import {Component, Directive, Input, input} from '@angular/core';

@Directive({selector: '[tip]'})
export class Tip {
  @Input({required: true, alias: 'tipText'}) label = '';
  tipDelay = input.required<number>();
}

@Component({
  imports: [Tip],
  template: `
    <b tip tipText="a" [tipDelay]="1"></b>
    <b *tip="let x; text: 'a'; delay: 1"></b>
  `,
})
export class Page {}
