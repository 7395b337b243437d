import {Component, ViewEncapsulation} from '@angular/core';

@Component({
  template: '',
  styles: [
    ':host(.a) ::slotted(p) { top: 0; }',
  ],
  encapsulation: ViewEncapsulation.ShadowDom,
})
export class Styled {}
