import {Component} from '@angular/core';

@Component({
  template: `
    <p i18n>{a, plural, =1 {one} other {{{ a }} <b>many</b>}} of {b, select, x {{a, plural, other {xs}}} other {others}}</p>
  `,
})
export class Icus {
  a: any;
  b: any;
}
