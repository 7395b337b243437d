import {Component} from '@angular/core';

@Component({
  template: `
    <ng-template let-row><b (click)=" row = 1"></b></ng-template>
    @if (count; as shown) { <b (click)="shown++"></b> }
  `,
})
export class Page {
  count = 1;
}
