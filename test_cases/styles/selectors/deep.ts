import {Component} from '@angular/core';

@Component({
  template: '',
  styles: [
    ':host ::ng-deep .row td { top: 0; }',
    '::ng-deep .overlay { top: 0; }',
    '.menu ::ng-deep a { top: 0; }',
  ],
})
export class Styled {}
