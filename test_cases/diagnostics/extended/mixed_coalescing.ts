import {Component} from '@angular/core';

@Component({template: `{{ a && b ?? c }} @if (a ?? b || c) {}`})
export class Page {
  a?: string;
  b?: string;
  c?: string;
}
