import {Directive, Input, signal} from '@angular/core';

@Directive()
export class Inputs {
  @Input() size = signal(0);
}
