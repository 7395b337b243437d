import {Directive, input, viewChild} from '@angular/core';

@Directive()
export class Inputs {
  private size = input(0);
}

@Directive()
export class Queries {
  #child = viewChild('a');
}
