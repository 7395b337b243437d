import {Directive, ElementRef, Input, ViewChild} from '@angular/core';

@Directive()
export class Tip {
  constructor(@Input() text: ElementRef) {}
}

@Directive()
export class Panel {
  @ViewChild('title') title() {}
}
