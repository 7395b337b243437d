import {Component} from '@angular/core';

@Component({
  template: '',
  styles: [
    '.card { top: 0; &:hover { top: 1px; } .title & { top: 2px; } > p { top: 3px; } }',
  ],
})
export class Styled {}
