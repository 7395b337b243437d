import {Directive, Input} from '@angular/core';

@Directive()
export class Slider {
  @Input({transform: (value: string) => Number(value)}) size = 0;
  @Input() step = 0;
  static ngAcceptInputType_step: string;
}
