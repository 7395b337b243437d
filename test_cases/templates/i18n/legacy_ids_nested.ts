import {Component} from '@angular/core';

@Component({
  template: `
    <p i18n>@if (a) { {a, plural, other {one}} } <b>{a, select, other {two<br>}}</b></p>
  `,
})
export class LegacyIdsNested {
  a: any;
}
