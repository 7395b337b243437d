import {Directive, EventEmitter, Input, input, model, output} from '@angular/core';

const ALIAS = 'max' + 'Value';

@Directive({selector: '[slider]', inputs: ['min', 'max: top'], outputs: ['slid: slide']})
export class Slider {
  min = 0;
  slid = new EventEmitter<number>();
  @Input(ALIAS) max = 0;
  @Input({required: true}) step = 1;
  label = input('', {alias: 'aria-label'});
  value = model.required<number>({alias: 'position'});
  done = output<void>();
}
