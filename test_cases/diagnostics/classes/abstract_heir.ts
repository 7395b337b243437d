import {Directive} from '@angular/core';

@Directive()
export class Base {
  constructor(name: string) {}
}

@Directive()
export abstract class Middle extends Base {}
