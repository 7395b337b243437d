import {Component, ViewEncapsulation} from '@angular/core';

@Component({
  template: '',
  styles: [
    ':host p { top: 0; }',
  ],
  encapsulation: ViewEncapsulation.None,
})
export class Styled {}
