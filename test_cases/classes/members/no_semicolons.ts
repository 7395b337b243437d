import {Directive, Input} from '@angular/core';

@Directive({selector: '[terse]'})
export class Terse {
  first = Number
  @Input() in = 0
  get = 1
  @Input() last = 2
}
