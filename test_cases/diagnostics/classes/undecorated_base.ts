import {Directive, ElementRef, Injectable} from '@angular/core';

export class Base {
  constructor(element: ElementRef) {}
}
export class Middle extends Base {}

@Directive()
export class Tip extends Middle {}

@Injectable()
export class Store extends Base {}
