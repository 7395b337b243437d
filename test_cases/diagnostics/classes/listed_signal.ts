import {Directive, input, output, ViewChild, viewChild} from '@angular/core';

@Directive({inputs: ['size']})
export class Inputs {
  size = input(0);
}

@Directive({outputs: ['changed']})
export class Outputs {
  changed = output();
}

@Directive({queries: {child: new ViewChild('a')}})
export class Queries {
  child = viewChild('a');
}
