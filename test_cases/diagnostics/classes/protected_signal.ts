import {Directive, input, viewChild} from '@angular/core';

@Directive()
export class Panel {
  protected size = input(0);
  private child = viewChild('a');
}
