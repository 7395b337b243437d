import {Component} from '@angular/core';

@Component({
  template: '',
  styles: [
    ':host-context(.dark) p { top: 0; }',
    ':host-context(.a):host-context(.b) { top: 0; }',
  ],
})
export class Styled {}
