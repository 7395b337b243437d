import {Component, ViewEncapsulation} from '@angular/core';

@Component({
  template: '',
  styles: [
    'p { top: 0; }',
  ],
  encapsulation: ViewEncapsulation.ExperimentalIsolatedShadowDom,
})
export class Styled {}
