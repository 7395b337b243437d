import {Component} from '@angular/core';

@Component({
  template: `<p i18n>{{ a // i18n(ph="owner") }} and {{ a }}</p>`,
})
export class Sample {
  a: any;
}
