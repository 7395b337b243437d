import {Directive} from '@angular/core';

@Directive()
export class Base {
  constructor(name: string) {}
}

@Directive({selector: '[tip]'})
export class Tip extends Base {}
