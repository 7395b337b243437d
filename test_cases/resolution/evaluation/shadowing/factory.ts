import {Directive} from '@angular/core';
import {SELECTOR} from './selector';

@Directive({selector: SELECTOR})
export class Outer {}

export function create() {
  const SELECTOR = '[inner]';

  @Directive({selector: SELECTOR})
  class Inner {}

  return new Inner() as object;
}
