import {Component} from '@angular/core';

@Component({
  template: `
    <a [title]="user?.name" [id]="user?.links?.[0].id" [lang]="find?.(1)"></a>
  `,
})
export class SafeSecondBinding {
  user: any;
  find: any;
}
