import {Component} from '@angular/core';

@Component({
  template: `
    <ng-template let-row><b (click)=" row.id = 1"></b></ng-template>
    @if (count; as shown) { <b (click)="this.count++"></b> }
  `,
})
export class Page {
  count = 1;
}
