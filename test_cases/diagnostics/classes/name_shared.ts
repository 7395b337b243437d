import {Directive, input, output} from '@angular/core';

@Directive()
export class Slider {
  value = input(0);
  changed = output({alias: 'value'});
}
