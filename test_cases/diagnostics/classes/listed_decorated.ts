import {Directive, Input} from '@angular/core';

@Directive({inputs: ['size']})
export class Inputs {
  @Input() size = 0;
}
