import {booleanAttribute, Directive, Input, input, model} from '@angular/core';

@Directive({selector: 'input[slider]:not(.plain)', exportAs: 'slider, range'})
export class Slider {
  @Input() step = 1;
  @Input('aria-label') label = '';
  @Input({transform: booleanAttribute}) disabled = false;
  @Input() 'data-kind' = '';
  max = input.required<number>({alias: 'upTo'});
  value = model(0);
}
