import {Component, ViewEncapsulation} from '@angular/core';
import {Focus, SHARED, STRATEGY, Store} from 'another-target';

@Component({
  template: '<b></b>',
  imports: SHARED,
  hostDirectives: [{directive: Focus, inputs: ['delay: focusDelay']}],
  changeDetection: STRATEGY,
  encapsulation: ViewEncapsulation.ShadowDom,
})
export class Card {
  constructor(store: Store) {}
}
