import {Component} from '@angular/core';

@Component({
  template: '',
  styles: [
    ':host { top: 0; }',
    ':host(.open) > p, :host([disabled]):hover { top: 0; }',
  ],
})
export class Styled {}
