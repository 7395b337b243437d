import {Component} from '@angular/core';

@Component({
  template: `
    <p i18n>Has {a, plural, other {some}}</p>
  `,
})
export class LegacyIds {
  a: any;
}
