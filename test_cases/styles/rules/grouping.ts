import {Component} from '@angular/core';

@Component({
  template: '',
  styles: [
    '@media print { @supports (display: grid) { p { top: 0; } } }',
    '@layer base { @container (width > 1px) { p { top: 0; } } }',
  ],
})
export class Styled {}
