import {Component} from '@angular/core';

@Component({
  template: '',
  styles: [
    '@keyframes glow { from { top: 0; } } p { animation: glow 1s, foreign 2s; animation-name: "glow"; }',
  ],
})
export class Styled {}
