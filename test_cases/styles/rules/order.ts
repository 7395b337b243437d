import {Component} from '@angular/core';

@Component({
  template: '<style>i { top: 2px; }</style>',
  styleUrls: ['./order.css'],
  styles: 'b { top: 1px; }',
})
export class Styled {}
