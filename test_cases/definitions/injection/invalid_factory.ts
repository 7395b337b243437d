import {Directive} from '@angular/core';

@Directive()
export abstract class Labelled {
  constructor(label: string) {}
}
