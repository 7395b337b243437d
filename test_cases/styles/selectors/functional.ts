import {Component} from '@angular/core';

@Component({
  template: '',
  styles: [
    ':where(h1, h2) span, :is(:host, .a) b, li:is(.a, .b) { top: 0; }',
  ],
})
export class Styled {}
