import {Directive, ViewChild} from '@angular/core';

@Directive()
export class Panel {
  @ViewChild('title') set title(value: unknown) {}
}
