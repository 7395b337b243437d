import {Directive, Input, output, ViewChild} from '@angular/core';

@Directive()
export class Inputs {
  @Input() static size = 0;
}

@Directive()
export class Outputs {
  static changed = output();
}

@Directive()
export class Queries {
  @ViewChild('a') static child: unknown;
}
