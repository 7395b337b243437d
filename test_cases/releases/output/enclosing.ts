import {Directive} from '@angular/core';

@Directive({selector: 'outer'})
export class Outer {
  declare() {
    @Directive({selector: 'inner'})
    class Inner {}
  }
}
