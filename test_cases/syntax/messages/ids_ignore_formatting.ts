import {Component} from '@angular/core';

@Component({
  template: `<p i18n>Sum: {{a+1}}</p>
  <p i18n>
    Sum: {{ a + 1 }}
  </p>`,
})
export class Sample {
  a: any;
}
