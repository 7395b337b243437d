import {Component} from '@angular/core';

@Component({
  template: '',
  styles: [
    'nav > a.on:hover, h1 + p::first-line, li ~ li:not(.last) { top: 0; }',
  ],
})
export class Styled {}
