import {Component} from '@angular/core';

@Component({
  template: `
    <b (click)="total"></b> @if (true) { {{ total }} }
    @let total = this.total + 1;
  `,
})
export class Page {
  total = 0;
}
