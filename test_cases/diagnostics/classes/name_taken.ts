import {Directive, Input, input, model, output} from '@angular/core';

@Directive()
export class Inputs {
  size = input(0);
  @Input('size') width = 0;
}

@Directive()
export class Outputs {
  size = model(0);
  sizeChange = output();
}
