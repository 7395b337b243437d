import {Component} from '@angular/core';

@Component({
  template: `<p i18n="m|d">
    Two  <b>{{ a }}</b>
  </p>`,
})
export class Sample {
  a: any;
}
