import {Directive, Input} from '@angular/core';

@Directive()
export class Slider {
  @Input({transform: (value: string) => Number(value)}) size = 0;
  static ngAcceptInputType_size: string;
}
