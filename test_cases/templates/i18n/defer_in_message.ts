import {Component} from '@angular/core';

@Component({
  template: `
    <p i18n>Before @defer (when a) { loaded {{ a }} } @placeholder { <b>soon</b> } after</p>
  `,
})
export class DeferInMessage {
  a: any;
}
