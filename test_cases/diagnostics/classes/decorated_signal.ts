import {Directive, Input, input, model, Output, ViewChild, viewChild} from '@angular/core';

@Directive()
export class Inputs {
  @Input() size = input(0);
}

@Directive()
export class Models {
  @Output() size = model(0);
}

@Directive()
export class Queries {
  @ViewChild('a') child = viewChild('a');
}
