import {Component} from '@angular/core';

@Component({
  template: `
    {{ [user, key]?.length }} {{ rows[find()?.index]?.name }}
  `,
})
export class SafeLegacyLiterals {
  user: any;
  key: any;
  rows: any;
  find: any;
}
