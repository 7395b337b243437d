import {Component} from '@angular/core';

@Component({
  template: '',
  styles: [
    '@import url("theme.css"); @font-face { font-family: "A"; } @page :first { margin: 0; } p { top: 0; }',
  ],
})
export class Styled {}
