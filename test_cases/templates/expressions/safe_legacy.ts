import {Component} from '@angular/core';

@Component({
  template: `
    <a [title]="user?.name" [id]="find()?.links?.[key()]?.id"></a> {{ find()?.a + find()?.b }}
  `,
})
export class SafeLegacy {
  user: any;
  find: any;
  key: any;
}
