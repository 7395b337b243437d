import {Component} from '@angular/core';

@Component({
  template: '',
  styles: [
    'a[href$="a, b > c"], .md\\:flex .w-1\\/2 { top: 0; }',
  ],
})
export class Styled {}
