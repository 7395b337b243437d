import {Directive, ElementRef} from '@angular/core';

export class Base {
  constructor(element: ElementRef) {}
}

@Directive()
export class Tip extends Base {
  constructor(element: ElementRef) {
    super(element);
  }
}
